import { createServer } from "node:http";
import { afterEach, describe, expect, it } from "vitest";
import { buildRegistration, createNearRpc, getTokenBalance, getTokenMetadata } from "../index.ts";

let server;

/** A node that gives each request to `answer`, which returns `[status, body, headers]`, or nothing to hang. */
async function connect(answer, options = {}) {
  const requests = [];
  server = createServer(async (request, response) => {
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString());
    requests.push(body);
    const [status, reply, headers] = (await answer(body, requests.length)) ?? [];
    if (status) response.writeHead(status, headers).end(typeof reply === "string" ? reply : JSON.stringify(reply));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/secret-api-key`;
  return { rpc: createNearRpc({ url, backoffMs: 1, ...options }), requests };
}

const viewed = (value) => [200, { result: { result: [...Buffer.from(JSON.stringify(value))] } }];
const refused = (name, info = {}, status = 200) => [
  status,
  { error: { name: "HANDLER_ERROR", cause: { name, info } } },
];
const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());

afterEach(stop);

describe("the transport", () => {
  it("rides out a rate limit, a gateway error and a node's own fault", async () => {
    const replies = [[429, "slow down"], [502, "<html>"], refused("INTERNAL_ERROR", {}, 500), viewed(7)];
    const { rpc } = await connect((_, count) => replies[count - 1]);
    expect(await rpc.view("a.near", "get")).toBe(7);
  });

  it("waits as long as a rate limit asks", async () => {
    const { rpc } = await connect((_, count) => (count === 1 ? [429, "", { "retry-after": "0.3" }] : viewed(1)));
    const start = performance.now();
    await rpc.view("a.near", "get");
    expect(performance.now() - start).toBeGreaterThan(290);
  });

  it.each([
    ["RATE_LIMITED", [429, ""], 3],
    ["BAD_RESPONSE", [503, "down"], 3],
    ["BAD_RESPONSE", [200, "<html>a web page</html>"], 1],
    ["BAD_RESPONSE", [200, "null"], 1],
    ["TIMEOUT", refused("TIMEOUT_ERROR", {}, 408), 3],
    ["REFUSED", refused("PARSE_ERROR", {}, 400), 1],
  ])("ends in %s, without quoting the URL's path (%#)", async (code, reply, attempts) => {
    const { rpc, requests } = await connect(() => reply, { retries: 2 });
    const error = await rpc.block().catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "RpcError", code });
    expect(error.message).not.toContain("secret");
    expect(requests).toHaveLength(attempts);
  });

  it("tells a silent node from one that is not there", async () => {
    const { rpc } = await connect(() => undefined, { timeoutMs: 50, retries: 0 });
    await expect(rpc.block()).rejects.toMatchObject({ code: "TIMEOUT" });
    const offline = createNearRpc({
      url: "http://127.0.0.1",
      retries: 0,
      fetch: () => Promise.reject(new TypeError("fetch failed")),
    });
    await expect(offline.block()).rejects.toMatchObject({ code: "UNREACHABLE" });
    expect(() => createNearRpc({ url: "testnet" })).toThrow("http://");
  });

  it("overlaps requests up to its limit", async () => {
    let open = 0;
    let most = 0;
    const { promise: filled, resolve } = deferred();
    const answer = async () => {
      most = Math.max(most, ++open);
      if (open === 3) resolve();
      await filled;
      open--;
      return viewed(0);
    };
    const { rpc } = await connect(answer, { concurrency: 3 });
    await Promise.all(Array.from({ length: 12 }, () => rpc.view("a.near", "get")));
    expect(most).toBe(3);
  });
});

function deferred() {
  let resolve;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

describe("views", () => {
  it("stay at a pinned block, and wait for a node that lags behind it", async () => {
    const header = { height: 9, hash: "H", timestamp_nanosec: "5999999999", gas_price: "1" };
    const replies = [[200, { result: { header } }], refused("UNKNOWN_BLOCK"), viewed(1)];
    const { rpc, requests } = await connect((_, count) => replies[count - 1]);
    const pinned = await (await rpc.pin()).pin();
    expect(await pinned.view("a.near", "get")).toBe(1);
    expect(await pinned.block()).toEqual({ height: 9, hash: "H", timestamp: 5, gasPrice: 1n });
    expect(requests.map(({ params }) => params.block_id)).toEqual([undefined, "H", "H"]);
  });

  const panic = String.raw`wasm execution failed with error: HostError(GuestPanic { panic_msg: "ERR_UNKNOWN_POOL: no pool \"7\"" })`;
  it.each([
    [[200, { result: { error: panic, logs: [] } }]],
    [refused("CONTRACT_EXECUTION_ERROR", { vm_error: panic })],
  ])("decode a contract's error in either of the node's forms (%#)", async (reply) => {
    const { rpc } = await connect(() => reply);
    const message = 'a.near refused: no pool "7". Check the pool id.';
    await expect(rpc.view("a.near", "get")).rejects.toMatchObject({
      name: "ExecutionError",
      code: "UNKNOWN_POOL",
      message,
    });
  });

  it.each([null, 5, "-1", "0x10", { name: "A", symbol: "A", decimals: "18" }, { name: {}, symbol: "A", decimals: 1 }])(
    "refuse a token that answers %j",
    async (answer) => {
      const { rpc } = await connect(() => viewed(answer));
      await expect(getTokenMetadata(rpc, "a.near")).rejects.toMatchObject({ code: "NOT_A_TOKEN" });
      await expect(getTokenBalance(rpc, "a.near", "b.near")).rejects.toMatchObject({ code: "NOT_A_TOKEN" });
    },
  );

  it("do not let a token name any price for registration", async () => {
    const { rpc } = await connect(({ params }) =>
      viewed(params.method_name === "storage_balance_of" ? null : { min: `${10n ** 25n}` }),
    );
    await expect(buildRegistration(rpc, { accountId: "b.near", contractId: "a.near" })).rejects.toThrow("asks 10 NEAR");
  });
});
