// Servers that stand in front of the devnet's nodes, and give them the limits of the public ones.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** `intercept(request, ask)` gives a status and a JSON-RPC body, or nothing to let the request through. */
async function startFront(rpcUrl, intercept) {
  const post = (body) => fetch(rpcUrl, { method: "POST", headers: { "content-type": "application/json" }, body });
  const ask = async (method, params) =>
    (await (await post(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }))).json()).result;
  const server = createServer(async (incoming, response) => {
    try {
      const body = await text(incoming);
      const own = await intercept(JSON.parse(body), ask);
      if (own) return response.writeHead(own[0]).end(JSON.stringify({ jsonrpc: "2.0", id: 1, ...own[1] }));
      const answer = await post(body);
      const reply = await answer.text();
      response.writeHead(answer.status).end(reply);
    } catch {
      response.writeHead(502).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() };
}

const ARCHIVE = [403, { error: { code: -32602, message: "Archive requests require a personal token." } }];

/** As PublicNode is reported to: logs for the newest `window` blocks only, and with `limitsReceipts` receipts too. */
export async function startEvmFront(rpcUrl) {
  const limits = { window: Number.POSITIVE_INFINITY, limitsReceipts: false };
  const front = await startFront(rpcUrl, async ({ method, params }, ask) => {
    const isReceipt = method === "eth_getTransactionReceipt" && limits.limitsReceipts;
    if (method !== "eth_getLogs" && !isReceipt) return;
    const block = isReceipt ? (await ask(method, params))?.blockNumber : params[0].fromBlock;
    if (Number(await ask("eth_blockNumber", [])) - Number(block) >= limits.window) return ARCHIVE;
  });
  return { ...front, limits };
}

/**
 * As the Rainbow Bridge's eth2-client does: `get_config` gives `hashes_gc_threshold`, and `block_hash_safe` has nothing
 * for a block that far below the last.
 */
export async function startNearFront(rpcUrl, lightClient) {
  const limits = { keptBlocks: 51_000 };
  const viewed = (bytes) => [200, { result: { result: [...bytes], logs: [] } }];
  const front = await startFront(rpcUrl, async ({ method, params }, ask) => {
    if (method !== "query" || params.account_id !== lightClient) return;
    if (params.method_name === "get_config") {
      return viewed(Buffer.from(JSON.stringify({ hashes_gc_threshold: limits.keptBlocks })));
    }
    if (params.method_name !== "block_hash_safe") return;
    const last = await ask("query", { ...params, method_name: "last_block_number", args_base64: "" });
    const depth =
      Buffer.from(last.result).readBigUInt64LE() - Buffer.from(params.args_base64, "base64").readBigUInt64LE();
    if (depth >= limits.keptBlocks) return viewed([0]);
  });
  return { ...front, limits };
}
