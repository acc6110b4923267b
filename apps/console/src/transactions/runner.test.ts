import { TransactionPendingError } from "@estuary/amm-client";
import { BridgeError } from "@estuary/bridge-adapter";
import { expect, test, vi } from "vitest";
import { createRunner } from "./runner.ts";

const step = (send = async (onSent) => onSent("hash")) => ({ label: "step", chain: "near", send: vi.fn(send) });
const statuses = (runner) => runner.get().steps.map(({ status }) => status);

test("sends each step once, however often it is started", async () => {
  const steps = [step(), step()];
  const runner = createRunner(steps);
  await Promise.all([runner.run(), runner.run()]);
  await runner.run();
  expect(steps.map(({ send }) => send.mock.calls.length)).toEqual([1, 1]);
  expect(runner.get().phase).toBe("done");
});

test("stops at a step that was not sent, and goes on from there", async () => {
  const steps = [step(), step(), step()];
  steps[1].send.mockRejectedValueOnce({ code: 4001 });
  const runner = createRunner(steps);
  await runner.run();
  expect([runner.get().phase, statuses(runner)]).toEqual(["unsent", ["done", "failed", "waiting"]]);
  await runner.run();
  expect(steps.map(({ send }) => send.mock.calls.length)).toEqual([1, 2, 1]);
  expect(runner.get().error).toBeUndefined();
});

test.each([
  ["failed", true, new BridgeError("TRANSACTION_FAILED", "It reverted.")],
  ["unknown", true, new BridgeError("SERVICE_UNAVAILABLE", "The node is down.")],
  ["unknown", false, new TransactionPendingError("hash", undefined)],
])("never repeats a step that ends as %s", async (phase, hasHash, error) => {
  const only = step(async (onSent) => {
    if (hasHash) onSent("hash");
    throw error;
  });
  const runner = createRunner([only]);
  await runner.run();
  await runner.run();
  expect(runner.get().phase).toBe(phase);
  expect(only.send).toHaveBeenCalledOnce();
});

test("asks the wallet for nothing once it is stopped, even during a check", async () => {
  const steps = [step(), { ...step(), check: async () => runner.stop() }];
  const runner = createRunner(steps);
  await runner.run();
  expect(statuses(runner)).toEqual(["done", "waiting"]);
  expect(steps[1].send).not.toHaveBeenCalled();
});
