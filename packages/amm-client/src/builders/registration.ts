import { STORAGE_BYTES, storageCost } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import { checkAccountId } from "../checks.ts";
import { RequestError } from "../errors.ts";
import type { NearRpc } from "../near/rpc.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { type Exchange, viewExchange } from "../views/exchange.ts";
import { getRegistrationCost, isRegistered } from "../views/token.ts";
import { callContract, callExchange, type Signed } from "./call.ts";

/** 0.25 NEAR, two hundred times the usual price. A token names its own price and keeps the money. */
const MAX_REGISTRATION_COST = 250_000_000_000_000_000_000_000n;

/** These come into being when they are first paid. */
const IMPLICIT_ACCOUNT = /^(?:[0-9a-f]{64}|0[xs][0-9a-f]{40})$/;

/** Tokens accept any well-formed name as a holder, so a typing mistake would lose what is sent. */
export async function checkRecipient(rpc: NearRpc, accountId: string): Promise<[]> {
  checkAccountId(accountId, "recipient");
  if (IMPLICIT_ACCOUNT.test(accountId) || (await rpc.account(accountId))) return [];
  throw new RequestError(
    "UNKNOWN_ACCOUNT",
    `The recipient ${accountId} does not exist. Check its spelling and the network.`,
  );
}

export interface RegistrationRequest extends Signed {
  contractId: string;
  /** Default: the signer. */
  forAccountId?: string;
}

/** A NEP-145 registration, or nothing if the account has one. */
export async function buildRegistration(rpc: NearRpc, request: RegistrationRequest): Promise<UnsignedTransaction[]> {
  const { accountId, contractId, forAccountId = accountId } = request;
  checkAccountId(contractId, "contract");
  checkAccountId(forAccountId, "account");
  if (await isRegistered(rpc, contractId, forAccountId)) return [];

  const deposit = await getRegistrationCost(rpc, contractId);
  if (deposit > MAX_REGISTRATION_COST) {
    const price = `${formatAmount(deposit, 24)} NEAR to register an account`;
    throw new RequestError(
      "FEE_TOO_HIGH",
      `${contractId} asks ${price}, far above the usual 0.00125. Avoid this token.`,
    );
  }
  const args = { account_id: forAccountId, registration_only: true };
  const description = `Register ${forAccountId} on ${contractId}`;
  return [callContract(accountId, contractId, "storage_deposit", args, { deposit, description })];
}

/** Registers `forAccountId` on each of the tokens that needs it. */
export async function registerOnTokens(
  rpc: NearRpc,
  accountId: string,
  tokenIds: string[],
  forAccountId: string,
): Promise<UnsignedTransaction[]> {
  const each = tokenIds.map((contractId) => buildRegistration(rpc, { accountId, contractId, forAccountId }));
  return (await Promise.all(each)).flat();
}

/** Makes sure that the account can hold deposits of these tokens in the exchange. */
export async function openDeposits(
  exchange: Exchange,
  accountId: string,
  tokenIds: string[],
): Promise<UnsignedTransaction[]> {
  const args = { account_id: accountId };
  const [storage, held] = await Promise.all([
    viewExchange(exchange, "storage_balance_of", args),
    viewExchange(exchange, "get_user_whitelisted_tokens", args),
  ]);
  const missing = tokenIds.filter((tokenId) => !held.includes(tokenId));
  const bytes = (storage ? 0 : STORAGE_BYTES.account) + missing.length * STORAGE_BYTES.deposit;
  const deposit = storageCost(bytes) - BigInt(storage?.available ?? 0);

  const steps: UnsignedTransaction[] = [];
  if (deposit > 0n) {
    steps.push(
      callExchange(
        exchange,
        accountId,
        "storage_deposit",
        {},
        { deposit, description: "Pay for storage on the exchange" },
      ),
    );
  }
  if (missing.length > 0) {
    const description = `Open deposits of ${missing.join(", ")}`;
    steps.push(callExchange(exchange, accountId, "register_tokens", { token_ids: missing }, { description }));
  }
  return steps;
}
