import type { WebSocket } from "ws";
import { z } from "zod";
import type { Commitment, History } from "../history.ts";
import { answer } from "./json-rpc.ts";
import { CODE, contextOptions, options, parseParams, RpcError, signature } from "./method.ts";

const subscribeParams = z.tuple([signature, options(contextOptions)]);
const unsubscribeParams = z.tuple([z.int()]);

/** Serves `signatureSubscribe` on one socket. A subscription ends with its only notification. */
export function serveSubscriptions(socket: WebSocket, history: History): void {
  const waiting = new Map<number, { signature: string; commitment: Commitment }>();
  let nextId = 1;

  function notify(): void {
    for (const [subscription, wanted] of waiting) {
      const record = history.find(wanted.signature, wanted.commitment);
      if (!record) continue;
      waiting.delete(subscription);
      const result = { context: { slot: record.slot }, value: { err: record.error } };
      socket.send(
        JSON.stringify({ jsonrpc: "2.0", method: "signatureNotification", params: { subscription, result } }),
      );
    }
  }

  function dispatch(method: string, params: unknown): unknown {
    if (method === "signatureSubscribe") {
      const [signature, { commitment }] = parseParams(subscribeParams, params);
      waiting.set(nextId, { signature, commitment });
      return nextId++;
    }
    if (method !== "signatureUnsubscribe") throw new RpcError(CODE.methodNotFound, "Method not found");
    waiting.delete(parseParams(unsubscribeParams, params)[0]);
    return true;
  }

  socket.on("message", async (data) => {
    const reply = await answer(data.toString(), dispatch);
    if (reply) socket.send(reply);
    notify();
  });
  // A socket that breaks also closes.
  socket.on("error", () => {});
  socket.on("close", () => history.off("confirmed", notify).off("finalized", notify));
  history.on("confirmed", notify).on("finalized", notify);
}
