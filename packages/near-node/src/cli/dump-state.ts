import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { Store } from "../chain/store.ts";
import { fromBinary, toBase64 } from "../protocol/bytes.ts";
import type { Json } from "../protocol/types.ts";
import { accessKeyView, accountView } from "../rpc/views.ts";
import { codeOf } from "../runtime/accounts.ts";
import { ACCOUNTS, dataOf, keysOf, type StateReader } from "../runtime/state.ts";
import { readGenesis, writeJson } from "./home.ts";

function* recordsOf(state: StateReader): Generator<Json> {
  for (const [account_id, account] of state.entries(ACCOUNTS)) {
    const { storage_paid_at: _unused, ...view } = accountView(account);
    yield { Account: { account_id, account: { ...view, version: "V1" } } };
    const code = account.contract?.by === "local" && codeOf(state, account.contract);
    if (code) yield { Contract: { account_id, code: toBase64(code.bytes) } };
    for (const [public_key, key] of state.entries(keysOf(account_id))) {
      if (!key.gas) yield { AccessKey: { account_id, public_key, access_key: accessKeyView(key) } };
    }
    for (const [key, value] of state.entries(dataOf(account_id))) {
      yield { Data: { account_id, data_key: toBase64(fromBinary(key)), value: toBase64(value) } };
    }
  }
}

/**
 * Writes the latest state as the genesis of a chain that goes on from it. The node may be running.
 * Receipts in flight, gas keys and global contracts have no records here, and are left out.
 * @param stream Write a home directory with the records in a file of their own, rather than one `output.json`.
 */
export function dumpState(home: string, stream: boolean): void {
  const { config } = readGenesis(home);
  const latest = Store.peek(join(home, "data"));
  if (!latest) throw new Error(`${home} has no blocks yet. Run the node first.`);
  const records = [...recordsOf(latest.state)];
  // Nonces must stay below a million times the height.
  const genesis = {
    ...config,
    seconds_behind: 0,
    genesis_height: latest.head.height + 1,
    total_supply: `${latest.head.totalSupply}`,
  };
  if (!stream) {
    writeJson(join(home, "output.json"), { ...genesis, records });
    return;
  }
  const output = join(home, "output");
  mkdirSync(output, { recursive: true });
  writeJson(join(output, "genesis.json"), { ...genesis, records: [] });
  writeJson(join(output, "records.json"), records);
  for (const name of ["config.json", "node_key.json", "validator_key.json"])
    copyFileSync(join(home, name), join(output, name));
}
