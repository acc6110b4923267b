// The network and keys of the running `estuary dev`. A real program has its own, or a wallet.
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { createBridgeAdapter, parseNetwork, type Signers } from "@estuary/bridge-adapter";
import { evmKeySigner } from "@estuary/bridge-adapter/evm";

const folder = join(process.env.ESTUARY_HOME || join(homedir(), ".estuary"), "devnet");
const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();

export const adapter = createBridgeAdapter(parseNetwork(JSON.parse(read("config.json")).network));

export function signersOf(role: "trader" | "issuer"): Required<Pick<Signers, "near" | "evm">> {
  const { account_id: accountId, private_key: secretKey } = JSON.parse(read(`keys/${role}.near.json`));
  return {
    near: createKeySigner({ rpc: adapter.rpc, accountId, secretKey }),
    evm: evmKeySigner(adapter.network, read(`keys/${role}.evm.txt`) as `0x${string}`),
  };
}
