import { ExecutionError } from "@estuary/amm-client";
import type { BridgeAdapter } from "../adapter.ts";
import { BridgeError } from "../errors.ts";
import { ahead } from "./attempt.ts";
import type { AddressKind } from "./inspector.ts";
import { isKeylessOnNear, KEYLESS } from "./keyless.ts";

/** These come into being when they are first paid. */
const IMPLICIT_ACCOUNT = /^(?:[0-9a-f]{64}|0[xs][0-9a-f]{40})$/;

/** Asking is surer than the account's code hash, which does not show every kind of global contract. */
async function codeOf({ rpc }: BridgeAdapter, accountId: string): Promise<"none" | "token" | "other"> {
  try {
    return typeof (await rpc.view(accountId, "ft_total_supply")) === "string" ? "token" : "other";
  } catch (error) {
    if (!(error instanceof ExecutionError)) throw error;
    return error.code === "NO_CONTRACT" ? "none" : "other";
  }
}

/**
 * The kind of a NEAR account. One that the user holds is only asked whether it exists.
 * @throws BridgeError `BAD_RECIPIENT` if nobody could spend what it is paid.
 */
export async function inspectNearAccount(
  adapter: BridgeAdapter,
  accountId: string,
  isOwn: boolean,
): Promise<AddressKind> {
  const { rpc, network } = adapter;
  const refuse = (problem: string): never => {
    throw new BridgeError("BAD_RECIPIENT", problem);
  };
  if ([network.near.bridge, network.near.exchange, network.near.wnear].includes(accountId)) {
    refuse(`${accountId} is a contract of the token, the bridge or the exchange. Tokens paid to it would be lost.`);
  }
  if (!isOwn && isKeylessOnNear(accountId)) refuse(`${accountId} cannot receive this on NEAR: ${KEYLESS}.`);

  const details = isOwn
    ? undefined
    : { code: ahead(codeOf(adapter, accountId)), keys: ahead(rpc.accessKeys(accountId)) };
  if (!(await rpc.account(accountId))) {
    if (IMPLICIT_ACCOUNT.test(accountId)) return "unused";
    // Tokens take any well-formed name as a holder, and somebody else could create it later.
    refuse(`The NEAR account ${accountId} does not exist. Check its spelling and the network.`);
  }
  if (!details) return "key";
  const code = await details.code;
  // Multisigs, DAOs and the accounts of EVM wallets are all contracts with no key of their own.
  if (code === "other") return "wallet";
  const hasKey = (await details.keys).some(({ fullAccess }) => fullAccess);
  // Whoever holds the key of a token's account can still move what it is paid.
  if (code === "token") return hasKey ? "contract" : "token";
  if (hasKey || accountId.startsWith("0x")) return "key";
  return refuse(`${accountId} cannot receive this on NEAR: it has neither a key nor a contract that could spend it.`);
}
