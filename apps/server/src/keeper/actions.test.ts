import { EventEmitter } from "node:events";
import { expect, it, onTestFinished, vi } from "vitest";
import { createActionSubmitter } from "./actions.ts";

const DAY_MS = 86_400_000;
const SUCCEEDED = { outcome: { executor_id: "amm.near", logs: [], status: { SuccessValue: "" }, tokens_burnt: "1" } };

/** Beside an exchange that would send any range home but number 404. */
function openSubmitter() {
  const sent = [];
  const view = async (_contractId, method, args) => {
    if (!method.startsWith("preview_")) return null;
    return args.position_id === 404 ? { ok: false, code: "SLIPPAGE", detail: "no" } : { ok: true, payouts: [] };
  };
  const adapter = {
    network: { near: { exchange: "amm.near", bridge: "bridge.near" }, pollIntervalMs: 1_000 },
    exchange: () => ({ rpc: { view }, exchangeId: "amm.near" }),
    bridge: { getRequiredBalance: async () => 1n },
  };
  const signer = {
    accountId: "keeper.near",
    async signAndSend(transaction) {
      const hash = `tx${sent.push(transaction)}`;
      return { transaction: { hash }, transaction_outcome: SUCCEEDED, receipts_outcome: [SUCCEEDED] };
    },
  };
  const context = { adapter, hints: new EventEmitter(), log: { info() {} }, scrub: String };
  const submit = createActionSubmitter(context, signer, { spend: (_key, _most, pay) => pay() });
  return {
    sent,
    sendHome: (position_id, client) => submit({ method: "send_range_home", args: { position_id } }, client),
  };
}

it("submits 50 actions a day for one client, and counts none that the exchange would refuse", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const { sent, sendHome } = openSubmitter();
  await expect(sendHome(404, "alice")).rejects.toMatchObject({ code: "BAD_REQUEST" });
  for (let position = 0; position < 50; position++) await sendHome(position, "alice");

  vi.advanceTimersByTime(DAY_MS - 60_000);
  await expect(sendHome(50, "alice")).rejects.toMatchObject({
    status: 429,
    retryAfterSeconds: 60,
    message: "This server submits 50 actions a day for one client. Any NEAR account can submit it instead.",
  });
  expect(sent).toHaveLength(50);
  expect(await sendHome(50, "bob")).toEqual({ txHash: "tx51" });

  vi.advanceTimersByTime(60_001);
  expect(await sendHome(51, "alice")).toEqual({ txHash: "tx52" });
});

it("submits 10 a day on one position, whoever asks and however its number is written", async () => {
  const { sent, sendHome } = openSubmitter();
  for (let client = 0; client < 10; client++) await sendHome(7, `client ${client}`);
  const refusal = { status: 429, message: expect.stringContaining("10 actions a day on one position") };
  await expect(sendHome("07", "another")).rejects.toMatchObject(refusal);
  await sendHome(8, "another");
  expect(sent).toHaveLength(11);
});
