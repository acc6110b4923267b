// A sandbox's special powers, over RPC, so that they work on nearcore's sandbox too.
import { setTimeout as sleep } from "node:timers/promises";
import { hashOf, toBase64, ZERO_HASH } from "./protocol/bytes.ts";
import type { Json } from "./protocol/types.ts";

export interface AccountPatch {
  accountId: string;
  /** Becomes a full-access key. */
  publicKey?: string;
  /** yoctoNEAR. 1,000 NEAR by default. */
  balance?: bigint;
  code?: Uint8Array;
}

/** An account's record, and that of a full-access ed25519 or secp256k1 key. */
const [ACCOUNT_BYTES, ED25519_KEY_BYTES, SECP256K1_KEY_BYTES] = [100, 82, 114];

async function rpc<Result>(rpcUrl: string, method: string, params: Json): Promise<Result> {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 0, method, params });
  const response = await fetch(rpcUrl, { method: "POST", headers: { "content-type": "application/json" }, body });
  if (!response.headers.get("content-type")?.includes("json"))
    throw new Error(`${method} failed: ${await response.text()}`);
  const { result, error } = await response.json();
  if (error)
    throw new Error(`${method} failed: ${typeof error.data === "string" ? error.data : JSON.stringify(error)}`);
  return result;
}

/** The embedded node answers a patch when it is final, with two empty blocks after it. nearcore answers sooner. */
async function untilFinal(rpcUrl: string, isDone: (finalHeight: number) => Promise<boolean> | boolean): Promise<void> {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(50)) {
    if (await isDone(await heightAt(rpcUrl, "final"))) return;
  }
  throw new Error(`The node at ${rpcUrl} did not finalise a change within a minute.`);
}

async function heightAt(rpcUrl: string, finality: string): Promise<number> {
  return (await rpc<{ header: { height: number } }>(rpcUrl, "block", { finality })).header.height;
}

/** Creates an account of any name, which no transaction could. Resolves when it can be seen at finality `final`. */
export async function patchAccount(
  rpcUrl: string,
  { accountId, publicKey, balance = 10n ** 27n, code }: AccountPatch,
): Promise<void> {
  const keyBytes = publicKey?.startsWith("secp256k1:") ? SECP256K1_KEY_BYTES : ED25519_KEY_BYTES;
  const account_id = accountId;
  const account = {
    amount: `${balance}`,
    locked: "0",
    code_hash: code ? hashOf(code) : ZERO_HASH,
    storage_usage: ACCOUNT_BYTES + (publicKey ? keyBytes : 0) + (code?.length ?? 0),
  };
  const records: Json[] = [{ Account: { account_id, account } }];
  if (publicKey)
    records.push({
      AccessKey: { account_id, public_key: publicKey, access_key: { nonce: 0, permission: "FullAccess" } },
    });
  if (code) records.push({ Contract: { account_id, code: toBase64(code) } });
  await rpc(rpcUrl, "sandbox_patch_state", { records });

  const patchedBy = await heightAt(rpcUrl, "optimistic");
  await untilFinal(rpcUrl, async (finalHeight) => {
    const view = { request_type: "view_account", account_id, block_id: finalHeight };
    const seen = await rpc<typeof account>(rpcUrl, "query", view).catch(() => undefined);
    return finalHeight > patchedBy || (seen?.amount === account.amount && seen.code_hash === account.code_hash);
  });
}

/** Skips at least this many blocks, and resolves when that is final. On the embedded node, time moves on by a second for each. */
export async function fastForward(rpcUrl: string, blocks: number): Promise<void> {
  const target = (await heightAt(rpcUrl, "optimistic")) + blocks;
  await rpc(rpcUrl, "sandbox_fast_forward", { delta_height: blocks });
  // An empty patch changes nothing, and spares the wait on the embedded node.
  await rpc(rpcUrl, "sandbox_patch_state", { records: [] });
  await untilFinal(rpcUrl, (finalHeight) => finalHeight >= target);
}

/** Makes blocks at a steady interval, as a public network does, or with 0 at once again. Only the embedded node can. */
export async function setBlockTime(rpcUrl: string, milliseconds: number): Promise<void> {
  await rpc(rpcUrl, "estuary_set_block_time", { milliseconds });
}
