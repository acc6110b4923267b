import { once } from "node:events";
import { createServer } from "node:http";
import { expect, it, onTestFinished } from "vitest";
import { createNeardataSource } from "./neardata.ts";

it("asks the block source nothing before its Retry-After has passed", async () => {
  const times = [];
  const server = createServer((_, response) => {
    times.push(performance.now());
    response.writeHead(429, { "retry-after": "0.3" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const source = createNeardataSource(`http://127.0.0.1:${server.address().port}`, [], new AbortController().signal);
  for (const _ of [1, 2]) await expect(source.firstHeight()).rejects.toThrow("status 429");
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(300);
});
