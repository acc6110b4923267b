import { getToken } from "@estuary/amm-client";
import { type ChainAddress, parseChainAddress } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "./adapter.ts";
import type { BridgeEvent } from "./chain-port.ts";
import { quoted } from "./errors.ts";

export type InboundCheck = { obstacle: string } | { obstacle?: undefined; nearId: string; recipient: ChainAddress };

/** The bridge reads a recipient with no prefix as one on Ethereum. */
export function readRecipient(text: string): ChainAddress | null {
  return parseChainAddress(text.includes(":") ? text : `eth:${text}`);
}

/** Whether NEAR would take a transfer that has left its chain, and if not, why. */
export async function checkInbound(adapter: BridgeAdapter, event: BridgeEvent<"InitTransfer">): Promise<InboundCheck> {
  const recipient = readRecipient(event.recipient);
  if (!recipient) return { obstacle: `The recipient ${quoted(event.recipient)} is not an address that can be paid.` };
  const nearId = await adapter.bridge.getNearTokenId(event.token);
  if (!nearId)
    return { obstacle: `The bridge does not know the token ${event.token}. Register it, and the transfer can go on.` };
  const { exchange } = adapter.network.near;
  if (
    exchange &&
    recipient === `near:${exchange}` &&
    event.message !== "" &&
    !(await getToken(adapter.exchange(), nearId))
  ) {
    return {
      obstacle: `The exchange does not take ${nearId}. Once it is listed or has a pool, the transfer can go on.`,
    };
  }
  return { nearId, recipient };
}
