import { expect, onTestFinished, test, vi } from "vitest";
import { Refusal, serve } from "../test/local-service.ts";
import { BridgeError } from "./errors.ts";
import { poll, resilientFetch } from "./http.ts";
import { quietForMs } from "./retry-after.ts";

test("a rate limit and a server's error are waited out", async () => {
  const statuses = [429, 503];
  const service = await serve({
    "/": () => (statuses.length ? Promise.reject(new Refusal({ status: statuses.shift() })) : "ok"),
  });
  expect(await (await resilientFetch(service.url)).json()).toBe("ok");
  expect(service.calls).toHaveLength(3);
});

test("a service that never answers is given up, and its URL's key stays out of the message", async () => {
  const timeout = AbortSignal.timeout.bind(AbortSignal);
  const shortened = vi.spyOn(AbortSignal, "timeout").mockImplementation(() => timeout(20));
  onTestFinished(() => shortened.mockRestore());
  const { url } = await serve({ "/secret": () => new Promise(() => {}) });
  await expect(resilientFetch(`${url}/secret`)).rejects.toMatchObject({
    code: "SERVICE_UNAVAILABLE",
    message: `${new URL(url).host} did not answer in time.`,
  });
});

test("polling outlasts an outage, but not a refusal, its time or a signal", async () => {
  const options = { intervalMs: 1, timeoutMs: 60_000, what: "it" };
  const outage = new BridgeError("SERVICE_UNAVAILABLE", "It is down.");
  expect(
    await poll(vi.fn().mockRejectedValueOnce(outage).mockResolvedValueOnce(null).mockResolvedValue(0), options),
  ).toBe(0);
  await expect(poll(() => Promise.reject(new BridgeError("BAD_NETWORK", "No.")), options)).rejects.toThrow("No.");
  await expect(poll(() => Promise.reject(outage), { ...options, timeoutMs: 5 })).rejects.toThrow(
    "Gave up waiting for it: It is down.",
  );
  await expect(poll(async () => null, { ...options, signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
});

test.each([
  ["seconds", () => "0.4"],
  ["a date", () => new Date(Date.now() + 2_000).toUTCString()],
])("no caller asks again before a Retry-After in %s has passed", async (_, retryAfter) => {
  const times = [];
  const refusal = () => new Refusal({ status: 429, headers: { "retry-after": retryAfter() } });
  const service = await serve({ "/": () => (times.push(performance.now()) === 1 ? Promise.reject(refusal()) : "ok") });
  const first = resilientFetch(service.url);
  await vi.waitFor(() => expect(quietForMs(new URL(service.url).host)).toBeGreaterThan(0), { interval: 5 });
  await Promise.all([first, resilientFetch(service.url)]);
  expect(times).toHaveLength(3);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(400);
});

test("a long Retry-After fails requests for that method unsent, and leaves the other methods alone", async () => {
  const limited = () => Promise.reject(new Refusal({ status: 429, headers: { "retry-after": "60" } }));
  const node = await serve({ getTransaction: limited, getSlot: () => 5 });
  const call = (method) =>
    resilientFetch(node.url, { method: "POST", body: JSON.stringify({ method }) }, { rpcMethod: method });
  for (const _ of [1, 2]) await expect(call("getTransaction")).rejects.toThrow(/limiting requests for another \d+ s/);
  expect((await call("getSlot")).ok).toBe(true);
  expect(node.calls.map(({ key }) => key)).toEqual(["getTransaction", "getSlot"]);
});
