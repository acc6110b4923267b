// Owners on other chains, who sign as their wallets would.
import { createHash, createPrivateKey, createPublicKey, sign } from "node:crypto";
import { base58 } from "@scure/base";
import { privateKeyToAccount } from "viem/accounts";
import { actionText, leavePoolAction } from "../src/interface/index.ts";

const secretOf = (name) => createHash("sha256").update(name).digest();
/** What PKCS #8 puts before an Ed25519 seed. */
const SEED_HEADER = Buffer.from("302e020100300506032b657004220420", "hex");

export function evmWallet(name, chain = "eth") {
  const account = privateKeyToAccount(`0x${secretOf(name).toString("hex")}`);
  return { address: `${chain}:${account.address.toLowerCase()}`, sign: (message) => account.signMessage({ message }) };
}

export function solanaWallet(name) {
  const secret = createPrivateKey({ key: Buffer.concat([SEED_HEADER, secretOf(name)]), format: "der", type: "pkcs8" });
  const key = createPublicKey(secret).export({ format: "der", type: "spki" }).subarray(-32);
  return {
    address: `sol:${base58.encode(key)}`,
    key,
    sign: async (message) => sign(null, Buffer.from(message), secret).toString("hex"),
  };
}

/** The `signed` argument. @param changes To the text's context, for a signature that was made for something else. */
export async function signAction(w, wallet, action, changes = {}) {
  const context = {
    exchangeId: w.exchange.accountId,
    networkId: (await w.get("get_config")).network_id,
    owner: wallet.address,
    validUntil: (await w.now()) + 600,
    ...changes,
  };
  return { valid_until: context.validUntil, signature: await wallet.sign(actionText(action, context)) };
}

/** The arguments of `leave_pool`, signed for the position as it stands, if there is one. By default all of it leaves. */
export async function signLeave(w, wallet, { pool_id = 0, home_at, ...more } = {}, changes = {}) {
  const held = await w.get("get_held_positions", { owner: wallet.address });
  const position = held.find((each) => each.pool_id === pool_id && each.home_at === (home_at ?? null));
  if (!position) return undefined;
  const { shares, nonce } = position;
  const { token_account_ids } = await w.get("get_pool", { pool_id });
  const args = { pool_id, home_at, shares, owner: wallet.address, ...more };
  return { ...args, signed: await signAction(w, wallet, leavePoolAction(args, token_account_ids, nonce), changes) };
}
