import { ATTACHED_GAS, MAX_ARGUMENTS_LENGTH, MAX_SYMBOL_LENGTH } from "@estuary/amm-contracts";
import { checkAccountId, checkAmount, checkInteger } from "../checks.ts";
import { RequestError } from "../errors.ts";
import type { NearRpc } from "../near/rpc.ts";
import { functionCall, type UnsignedTransaction } from "../near/transaction.ts";
import { callContract, plan, type Signed } from "./call.ts";
import { checkWalletBalance } from "./funding.ts";
import { createContractAccount, type NewContract } from "./new-contract.ts";
import { buildRegistration, checkRecipient } from "./registration.ts";

/** With more, 128 bits hold less than one whole token. */
export const MAX_NEW_TOKEN_DECIMALS = 38;

export interface CreateTokenRequest extends NewContract {
  /** A direct sub-account of the signer. */
  tokenId: string;
  metadata: { name: string; symbol: string; decimals: number /** A data URL. */; icon?: string };
  /** In raw units. It cannot change later. */
  totalSupply: bigint;
  /** Gets the whole supply. Default: the signer. */
  ownerId?: string;
}

export interface TokenTransferRequest extends Signed {
  tokenId: string;
  receiverId: string;
  amount: bigint;
}

export async function buildCreateToken(rpc: NearRpc, request: CreateTokenRequest): Promise<UnsignedTransaction[]> {
  const { accountId, tokenId, totalSupply, ownerId = accountId } = request;
  const { decimals, icon } = request.metadata;
  const name = request.metadata.name.trim();
  const symbol = request.metadata.symbol.trim();
  if (name === "") throw new RequestError("BAD_ARGUMENT", "The token needs a name.");
  if (symbol === "" || symbol.length > MAX_SYMBOL_LENGTH) {
    throw new RequestError("BAD_ARGUMENT", `The token's symbol must have 1 to ${MAX_SYMBOL_LENGTH} characters.`);
  }
  if (icon && !icon.startsWith("data:image/"))
    throw new RequestError("BAD_ARGUMENT", "The icon must be a data:image/… URL.");
  checkInteger(decimals, 0, MAX_NEW_TOKEN_DECIMALS, "number of decimals");
  checkAmount(totalSupply, "total supply");

  const metadata = { spec: "ft-1.0.0", name, symbol, decimals, icon: icon || null };
  const args = { owner_id: ownerId, total_supply: totalSupply.toString(), metadata };
  if (JSON.stringify(args).length > MAX_ARGUMENTS_LENGTH) {
    throw new RequestError(
      "TOO_LARGE",
      `The token's metadata must fit in ${MAX_ARGUMENTS_LENGTH} characters. Use a smaller icon.`,
    );
  }
  const init = functionCall("new", args, ATTACHED_GAS.deposit);
  const target = { contractId: tokenId, init, spareBalance: 0n, description: `Create the token ${tokenId}` };
  return plan(createContractAccount(rpc, request, target), ownerId === accountId ? [] : checkRecipient(rpc, ownerId));
}

/** An `ft_transfer`, registering the receiver if need be. */
export async function buildTokenTransfer(rpc: NearRpc, request: TokenTransferRequest): Promise<UnsignedTransaction[]> {
  const { accountId, tokenId, receiverId, amount } = request;
  checkAccountId(tokenId, "token");
  checkAmount(amount);
  await checkRecipient(rpc, receiverId);
  const args = { receiver_id: receiverId, amount: amount.toString() };
  return plan(
    checkWalletBalance(rpc, tokenId, accountId, amount),
    buildRegistration(rpc, { accountId, contractId: tokenId, forAccountId: receiverId }),
    callContract(accountId, tokenId, "ft_transfer", args, { description: `Send ${tokenId} to ${receiverId}` }),
  );
}
