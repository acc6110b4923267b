import {
  BridgeError,
  isOutage,
  parseTransactionHash,
  type TransferStatus,
  trackTransfer,
} from "@estuary/bridge-adapter";
import { z } from "zod";
import { transferStatusSchema } from "../api/responses.ts";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";
import { natural } from "./parameters.ts";
import { Refusal } from "./refusal.ts";
import { type Route, route } from "./route.ts";

/** Each look-up makes a dozen requests to nodes that the relayer needs too. */
const MAX_LOOK_UPS = 16;
const MAX_CACHE_MS = 2_000;
const MAX_CACHED = 10_000;

/** Tracks by hash. Requests for one transfer share a look-up, and its answer for one poll interval. */
function createTracker(
  context: Context,
  stallAfterSeconds: number,
): (hash: string, index?: number) => Promise<TransferStatus> {
  const { adapter, hints, scrub } = context;
  const cacheMs = Math.min(MAX_CACHE_MS, adapter.network.pollIntervalMs);
  const answers = new Map<string, Promise<TransferStatus>>();
  let running = 0;

  function lookUp(text: string, transferIndex: number | undefined): Promise<TransferStatus> {
    const { hash } = parseTransactionHash(text);
    const key = `${hash} ${transferIndex}`;
    const known = answers.get(key);
    if (known) return known;
    if (running >= MAX_LOOK_UPS || answers.size >= MAX_CACHED) {
      throw new Refusal("BUSY", "Too many transfers are being looked up at once. Try again in a moment.");
    }
    running++;
    const answer = trackTransfer(adapter, hash, { transferIndex, stallAfterSeconds }).finally(() => {
      running--;
      setTimeout(() => answers.delete(key), cacheMs).unref();
    });
    answers.set(key, answer);
    return answer;
  }

  return async (text, transferIndex) => {
    try {
      const status = await lookUp(text, transferIndex);
      if ((status.transfers ?? [status]).some(({ state }) => state === "pending")) hints.emit("poll");
      if (status.source) hints.emit("tracked", status.source);
      return status;
    } catch (error) {
      const isBadInput = error instanceof BridgeError && ["BAD_HASH", "BAD_OPTION"].includes(error.code);
      if (isBadInput) throw new Refusal("BAD_REQUEST", error.message);
      throw isOutage(error) || error instanceof BridgeError
        ? new Refusal("UNAVAILABLE", reasonOf(error, scrub))
        : error;
    }
  };
}

export function trackingRoute(context: Context, stallAfterSeconds: number): Route {
  const track = createTracker(context, stallAfterSeconds);
  return route({
    path: "/transfers/:hash",
    summary: "One transfer's steps, read from the chains",
    description:
      "Besides the states of a list, a transaction can be `failed`, `unrelated` or `unknown`; each comes with status 200.",
    parameters: {
      hash: z.string().describe("Of its first transaction, on any of the network's chains"),
      index: natural.optional().describe("Which transfer, if that transaction made several"),
    },
    response: transferStatusSchema,
    answer: ({ hash, index }) => track(hash, index),
  });
}
