import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { createNearRpc } from "@estuary/amm-client";
import { expect, it, onTestFinished } from "vitest";
import { directFetch } from "./direct-fetch.ts";

async function connect(answer, options = {}) {
  const server = createServer(async (request, response) => answer(response, request, await json(request)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/old`;
  return createNearRpc({ url, fetch: directFetch, retries: 0, ...options });
}

it("carries a request and its answer, through a redirect too", async () => {
  const rpc = await connect((response, { url }, { params }) =>
    url === "/old" && params.moved
      ? response.writeHead(307, { location: "/new" }).end()
      : response.end(JSON.stringify({ result: [url, params.word] })),
  );
  expect(await rpc.request("echo", { word: "é".repeat(100_000) })).toEqual(["/old", "é".repeat(100_000)]);
  expect(await rpc.request("echo", { word: "a", moved: true })).toEqual(["/new", "a"]);
});

it("asks for an answer to be compressed, and unpacks it", async () => {
  const rpc = await connect((response, { headers }) =>
    response
      .setHeader("content-encoding", "gzip")
      .end(gzipSync(JSON.stringify({ result: headers["accept-encoding"] }))),
  );
  expect(await rpc.request("echo", {})).toBe("gzip");
});

it.each([
  ["RATE_LIMITED", (response) => response.writeHead(429, { "retry-after": "1" }).end(), 60_000],
  ["UNREACHABLE", (response) => response.destroy(), 60_000],
  ["UNREACHABLE", (response) => response.write("{", () => response.destroy()), 60_000],
  ["UNREACHABLE", (response) => response.setHeader("content-encoding", "gzip").end("{}"), 60_000],
  ["TIMEOUT", (response) => response.write("{"), 200],
])("ends in %s as fetch would (%#)", async (code, answer, timeoutMs) => {
  await expect((await connect(answer, { timeoutMs })).block()).rejects.toMatchObject({ code });
});
