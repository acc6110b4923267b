import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/**
 * Stands in front of the node for one test. `intercept(request, forward)` returns the body to answer with, an HTTP
 * status, or a status and headers; undefined forwards the request as it is.
 */
export async function startProxy(rpcUrl, intercept) {
  const server = createServer(async (incoming, response) => {
    const request = await json(incoming);
    const forward = async () => (await fetch(rpcUrl, { method: "POST", body: JSON.stringify(request) })).json();
    const answer = (await intercept(request, forward)) ?? (await forward());
    if (typeof answer === "number") response.writeHead(answer).end();
    else if (Array.isArray(answer)) response.writeHead(...answer).end();
    else response.end(JSON.stringify({ jsonrpc: "2.0", id: request.id, ...answer }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
