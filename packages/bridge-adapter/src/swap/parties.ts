import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { parseAddress, parseRecipient, parseTokenAddress } from "../address.ts";
import { chainConfigOf } from "../network.ts";
import { type BridgedToken, resolveToken } from "../tokens.ts";
import type { SwapRequest } from "./types.ts";

/** A request's addresses, well formed and in canonical form. */
export interface Addresses {
  tokenIn: ChainAddress;
  tokenOut: ChainAddress;
  sender?: ChainAddress;
  recipient?: ChainAddress;
  refundTo?: ChainAddress;
  own: ChainAddress[];
}

/** The same, with the tokens as the bridge knows them. */
export interface Parties extends Addresses {
  from: BridgedToken;
  to: BridgedToken;
}

export function readAddresses(adapter: BridgeAdapter, request: SwapRequest): Addresses {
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
  const own = (request.ownAddresses ?? []).map((text) => parseAddress(text));
  return { tokenIn, tokenOut, sender, recipient, refundTo, own };
}

export async function readParties(adapter: BridgeAdapter, addresses: Addresses): Promise<Parties> {
  const { tokenIn, tokenOut } = addresses;
  const [from, to] = await Promise.all([resolveToken(adapter, tokenIn), resolveToken(adapter, tokenOut)]);
  return { ...addresses, from, to };
}
