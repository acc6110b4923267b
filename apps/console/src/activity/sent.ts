import type { ChainAddress } from "@estuary/amm-contracts";
import type { Network, SwapQuote } from "@estuary/bridge-adapter";
import { z } from "zod";
import { createSavedStore } from "../data/store.ts";

/** The server lists a transfer only once its source chain is final. Until then, this browser is what remembers it. */
const KEPT_SECONDS = 86_400;

const address = z.string().includes(":") as unknown as z.ZodType<ChainAddress>;
const sentSchema = z.object({
  network: z.string(),
  /** Absent from what was saved before the console could switch exchanges. */
  exchange: z.string().optional(),
  hash: z.string(),
  time: z.number(),
  sender: address,
  tokenIn: address,
  amountIn: z.string().regex(/^\d+$/),
});

export type SentTransfer = z.infer<typeof sentSchema>;

export const sentStore = createSavedStore<SentTransfer[]>("sent", z.array(sentSchema), []);

export function isRecent({ time }: SentTransfer): boolean {
  return Date.now() / 1000 - time < KEPT_SECONDS;
}

type Sending = Pick<SwapQuote, "sender" | "tokenIn" | "amountIn">;

/** The last hash that each swap was given. */
const hashes = new WeakMap<Sending, string>();

/** A later hash for the same quote replaces the earlier, as when a wallet's own gives way to the block's. */
export function rememberSent(network: Network, quote: Sending, hash: string): void {
  const { sender, tokenIn, amountIn } = quote;
  const outdated = [hash, hashes.get(quote)];
  hashes.set(quote, hash);
  if (!sender) return;
  const time = Math.floor(Date.now() / 1000);
  const sent = {
    network: network.name,
    exchange: network.near.exchange,
    hash,
    time,
    sender,
    tokenIn,
    amountIn: String(amountIn),
  };
  sentStore.set([sent, ...sentStore.get().filter((other) => isRecent(other) && !outdated.includes(other.hash))]);
}
