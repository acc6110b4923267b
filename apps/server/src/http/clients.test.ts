import { EventEmitter } from "node:events";
import { afterEach, describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { createApiClient } from "../api/index.ts";
import { createLogger } from "../log.ts";
import { createMetrics } from "../metrics.ts";
import { createApp } from "./app.ts";
import { listen } from "./listen.ts";
import { route } from "./route.ts";

vi.mock("./routes.ts", () => ({
  declareRoutes: () => ({
    All: [
      route({ path: "/who", summary: "", parameters: {}, response: z.string(), answer: (_, { client }) => client }),
      route({ path: "/sponsor", summary: "", parameters: {}, response: z.object({}), answer: () => ({}) }),
      route({
        method: "POST",
        path: "/echo",
        summary: "",
        parameters: {},
        body: z.object({ word: z.string() }),
        response: z.string(),
        cost: 3,
        answer: (_, { body }) => body.word,
      }),
    ],
  }),
}));

let listener, logs;
afterEach(() => {
  vi.useRealTimers();
  return listener.close();
});

async function start(limits = {}) {
  logs = [];
  const log = createLogger({ write: (line) => logs.push(line) }, (text) => text);
  const context = { log, metrics: createMetrics(), hints: new EventEmitter() };
  listener = await listen("127.0.0.1", 0);
  listener.serve(createApp(context, { ...limits, metricsText: async () => "" }));
}
const ask = (path, init?) => fetch(`${listener.url}/api/v1${path}`, init);
const forwarding = (chain) => ask("/who", { headers: { "x-forwarded-for": chain } });
const post = (body, init?) => ask("/echo", { method: "POST", body, ...init });

describe("the limit per client", () => {
  it("says when to come back, in a way that pages can read, and then lets the client in", async () => {
    await start({ requestsPerMinute: 2 });
    vi.useFakeTimers({ toFake: ["Date"] });
    expect([(await ask("/who")).status, (await ask("/who")).status]).toEqual([200, 200]);
    vi.advanceTimersByTime(15_000);
    const refused = await ask("/who");
    expect([refused.status, (await refused.json()).error.code]).toEqual([429, "RATE_LIMITED"]);
    expect(Object.fromEntries(refused.headers)).toMatchObject({
      "retry-after": "45",
      "access-control-allow-origin": "*",
      "access-control-expose-headers": "retry-after",
    });
    await expect(createApiClient(listener.url).getSponsor()).rejects.toMatchObject({ retryAfterSeconds: 45 });
    vi.advanceTimersByTime(45_000);
    expect((await ask("/who")).status).toBe(200);
  });

  it("counts each client behind a proxy apart, whatever they put in the header", async () => {
    await start({ requestsPerMinute: 1, trustedProxies: ["loopback", "10.0.0.0/8"] });
    expect(await (await forwarding("192.0.2.1, 10.1.1.1")).text()).toBe("192.0.2.1");
    expect((await forwarding("192.0.2.77, 192.0.2.1, 10.1.1.1")).status).toBe(429);
    expect((await forwarding("192.0.2.2")).status).toBe(200);
  });

  it.each([
    ["192.0.2.1:5123", "192.0.2.1"],
    ["::ffff:192.0.2.1", "192.0.2.1"],
    ["[2001:db8:1:2:3::4]:443", "2001:db8:1:2::/64"],
    ["2001:DB8:1:2::9", "2001:db8:1:2::/64"],
    ["<b>", "unknown"],
  ])("takes %s for %s", async (header, client) => {
    await start();
    expect(await (await forwarding(header)).text()).toBe(client);
  });

  it("believes no proxy that it was not told of, and says so once", async () => {
    await start({ requestsPerMinute: 1, trustedProxies: [] });
    expect(await (await forwarding("192.0.2.1")).text()).toBe("127.0.0.1");
    expect([(await forwarding("192.0.2.2")).status, (await forwarding("192.0.2.3")).status]).toEqual([429, 429]);
    expect(logs.filter((line) => line.includes("forwards for others"))).toHaveLength(1);
  });

  it("counts a costly route as several requests", async () => {
    await start({ requestsPerMinute: 4 });
    const statuses = [(await post('{"word":"a"}')).status, (await ask("/who")).status, (await ask("/who")).status];
    expect(statuses).toEqual([200, 200, 429]);
  });

  it("can be turned off", async () => {
    await start({ requestsPerMinute: 0 });
    expect((await ask("/who")).status).toBe(200);
  });
});

describe("pages on other sites", () => {
  it("may use the API, and read its refusals, but not the metrics", async () => {
    await start();
    const headers = { origin: "https://wallet.example", "access-control-request-headers": "content-type" };
    const preflight = await ask("/echo", { method: "OPTIONS", headers });
    expect([preflight.status, preflight.headers.get("access-control-allow-headers")]).toEqual([204, "content-type"]);
    const answers = [preflight, await ask("/who"), await ask("/nothing"), await fetch(`${listener.url}/metrics`)];
    expect(answers.map((one) => one.headers.get("access-control-allow-origin"))).toEqual(["*", "*", "*", null]);
  });
});

describe("a route that takes a body", () => {
  it.each([
    ["{", 400, "must be JSON"],
    ['{"word":1}', 400, "The body's word: "],
    [`{"word":"${"a".repeat(16_384)}"}`, 413, "at most 16384 bytes"],
  ])("refuses a bad one (%#)", async (body, status, message) => {
    await start();
    for (const response of [await post(body), await post(new Blob([body]).stream(), { duplex: "half" })]) {
      const { error } = await response.json();
      expect([response.status, error.message]).toEqual([status, expect.stringContaining(message)]);
    }
  });

  it("takes only POST", async () => {
    await start();
    const response = await ask("/echo");
    expect([response.status, response.headers.get("allow")]).toEqual([405, "POST"]);
  });
});
