// Views of any NEP-141 token. Its answers are checked, since anyone can deploy one.
import { storageCost, type TokenMetadata } from "@estuary/amm-contracts";
import { RequestError } from "../errors.ts";
import { ExecutionError } from "../near/errors.ts";
import type { NearRpc } from "../near/rpc.ts";

/** NEAR asks no stake of accounts up to this size. */
const FREE_STORAGE_BYTES = 770;

function notAToken(tokenId: string, reason: string, cause?: unknown): RequestError {
  return new RequestError("NOT_A_TOKEN", `${tokenId} is not a NEP-141 token: ${reason}.`, { cause });
}

function lacksMethod(error: unknown): boolean {
  return error instanceof ExecutionError && error.code === "NO_METHOD";
}

async function viewToken(rpc: NearRpc, tokenId: string, method: string, args?: object): Promise<unknown> {
  try {
    return await rpc.view(tokenId, method, args);
  } catch (error) {
    throw lacksMethod(error) ? notAToken(tokenId, `it has no ${method}`, error) : error;
  }
}

function readAmount(value: unknown, tokenId: string, what: string): bigint {
  if (typeof value === "string" && /^\d{1,39}$/.test(value)) return BigInt(value);
  throw notAToken(tokenId, `its ${what} is not an amount`);
}

/** The name, symbol and icon are whatever the token says: show them only as text or as an image. */
export async function getTokenMetadata(rpc: NearRpc, tokenId: string): Promise<TokenMetadata> {
  const metadata = (await viewToken(rpc, tokenId, "ft_metadata")) as Partial<TokenMetadata> | null | undefined;
  const { name, symbol, decimals, icon, spec } = metadata ?? {};
  if (typeof name !== "string" || typeof symbol !== "string") throw notAToken(tokenId, "it has no name or symbol");
  if (typeof decimals !== "number" || !Number.isInteger(decimals) || decimals < 0 || decimals > 255) {
    throw notAToken(tokenId, "its decimals are not a number from 0 to 255");
  }
  const text = (value: unknown): string | null => (typeof value === "string" ? value : null);
  return {
    spec: text(spec) ?? "",
    name,
    symbol,
    decimals,
    icon: text(icon),
    reference: text(metadata?.reference),
    reference_hash: text(metadata?.reference_hash),
  };
}

export async function getTokenBalance(rpc: NearRpc, tokenId: string, accountId: string): Promise<bigint> {
  return readAmount(await viewToken(rpc, tokenId, "ft_balance_of", { account_id: accountId }), tokenId, "balance");
}

/** Whether the account has NEP-145 storage there. A contract without that standard needs no registration. */
export async function isRegistered(rpc: NearRpc, contractId: string, accountId: string): Promise<boolean> {
  try {
    return Boolean(await rpc.view(contractId, "storage_balance_of", { account_id: accountId }));
  } catch (error) {
    if (lacksMethod(error)) return true;
    throw error;
  }
}

/** YoctoNEAR to register one account. */
export async function getRegistrationCost(rpc: NearRpc, contractId: string): Promise<bigint> {
  const bounds = (await viewToken(rpc, contractId, "storage_balance_bounds")) as { min?: unknown } | null | undefined;
  return readAmount(bounds?.min, contractId, "storage price");
}

/** YoctoNEAR that the account can spend, after what its storage holds. Zero if it does not exist. */
export async function getNearBalance(rpc: NearRpc, accountId: string): Promise<bigint> {
  const account = await rpc.account(accountId);
  if (!account) return 0n;
  const held = account.storageBytes > FREE_STORAGE_BYTES ? storageCost(account.storageBytes) - account.locked : 0n;
  if (held <= 0n) return account.balance;
  return account.balance > held ? account.balance - held : 0n;
}
