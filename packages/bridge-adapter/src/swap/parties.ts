import { type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { parseAddress, parseRecipient, parseTokenAddress } from "../address.ts";
import { BridgeError } from "../errors.ts";
import { chainConfigOf } from "../network.ts";
import { type BridgedToken, resolveToken } from "../tokens.ts";
import type { SwapRequest } from "./types.ts";

/** These come into being when they are first paid. */
const IMPLICIT_ACCOUNT = /^(?:[0-9a-f]{64}|0[xs][0-9a-f]{40})$/;

/** A request's tokens and accounts, checked and in canonical form. */
export interface Parties {
  from: BridgedToken;
  to: BridgedToken;
  sender?: ChainAddress;
  recipient?: ChainAddress;
  refundTo?: ChainAddress;
}

export async function readParties(adapter: BridgeAdapter, request: SwapRequest): Promise<Parties> {
  const tokenIn = parseTokenAddress(request.tokenIn);
  const tokenOut = parseTokenAddress(request.tokenOut);
  const [source, destination] = [chainOf(tokenIn), chainOf(tokenOut)];
  const sender = request.sender === undefined ? undefined : parseAddress(request.sender, source);
  const defaultRecipient = source === destination ? sender : undefined;
  const recipient = request.recipient === undefined ? defaultRecipient : parseRecipient(request.recipient, destination);
  const refundText = request.refundTo;
  const refundTo =
    refundText === undefined
      ? sender
      : parseRecipient(refundText, refundText.includes(":") ? undefined : source, "refund address");
  const refundChain = refundTo ? chainOf(refundTo) : "near";
  if (refundChain !== "near") chainConfigOf(adapter.network, refundChain);
  const [from, to] = await Promise.all([resolveToken(adapter, tokenIn), resolveToken(adapter, tokenOut)]);
  return { from, to, sender, recipient, refundTo };
}

/** Refuses an address at which this amount of the token, which is on the same chain, would be lost. */
export async function checkPayee(
  adapter: BridgeAdapter,
  payee: ChainAddress,
  token: ChainAddress,
  amount: bigint,
): Promise<void> {
  const chain = chainOf(payee);
  if (chain !== "near") return (await adapter.port(chain)).checkRecipient(payee, token, amount);
  const { bridge, exchange, wnear } = adapter.network.near;
  const accountId = localAddressOf(payee);
  if (payee === token || [bridge, exchange, wnear].includes(accountId)) {
    throw new BridgeError(
      "BAD_RECIPIENT",
      `${accountId} is a contract of the token, the bridge or the exchange. Tokens paid to it would be lost.`,
    );
  }
  // Tokens take any well-formed name as a holder, and somebody else could create it later.
  if (!IMPLICIT_ACCOUNT.test(accountId) && !(await adapter.rpc.account(accountId))) {
    throw new BridgeError(
      "BAD_RECIPIENT",
      `The NEAR account ${accountId} does not exist. Check its spelling and the network.`,
    );
  }
}
