import { generateKey } from "near-kit";
import { expect, it, onTestFinished, vi } from "vitest";
import { createNearRpc } from "./index.ts";
import { createKeySigner } from "./near-kit.ts";

const payment = { signerId: "a.near", receiverId: "b.near", actions: [{ type: "Transfer", deposit: 1n }] };

/** Sends through a node that gives the first `refusals` submissions this `InvalidTxError`. */
async function sendWith(InvalidTxError, refusals) {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const clock = setInterval(() => vi.advanceTimersByTime(1_000), 1);
  onTestFinished(() => {
    clearInterval(clock);
    vi.useRealTimers();
  });
  const submitted = [];
  const refusal = (name, data) => ({ error: { name: "HANDLER_ERROR", cause: { name, info: {} }, data } });
  const replies = {
    query: () => ({ result: { nonce: 1 } }),
    block: () => ({ result: { header: { height: 1, hash: "1".repeat(32), timestamp_nanosec: "0", gas_price: "1" } } }),
    send_tx: (params) =>
      submitted.push(params.signed_tx_base64) > refusals
        ? { result: { final_execution_status: "INCLUDED" } }
        : refusal("INVALID_TRANSACTION", { TxExecutionError: { InvalidTxError } }),
    tx: () =>
      submitted.length > refusals ? { result: { status: { SuccessValue: "" } } } : refusal("UNKNOWN_TRANSACTION"),
  };
  const rpc = createNearRpc({
    url: "http://localhost",
    async fetch(_, init) {
      const { method, params } = JSON.parse(init.body);
      return Response.json(replies[method](params));
    },
  });
  const signer = createKeySigner({ rpc, accountId: "a.near", secretKey: generateKey().secretKey });
  return { submitted, result: await signer.signAndSend(payment).catch((error) => error) };
}

it("offers a congested shard the same bytes until it takes them", async () => {
  const { submitted, result } = await sendWith({ ShardCongested: { shard_id: 2, congestion_level: 0.9 } }, 2);
  expect(result).toEqual({ status: { SuccessValue: "" } });
  expect(submitted).toEqual(Array(3).fill(submitted[0]));
});

it("does not say that nothing ran when the shard stays stuck", async () => {
  const { result } = await sendWith({ ShardStuck: { shard_id: 2, missed_chunks: 5 } }, Number.POSITIVE_INFINITY);
  expect(result).toMatchObject({ code: "PENDING", hash: expect.any(String) });
});
