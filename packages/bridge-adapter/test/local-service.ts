import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** Thrown by a handler to answer with this status, and with a JSON-RPC error if it has a `code`. */
export class Refusal {
  constructor(public reply) {}
}

/**
 * A loopback server for one test. Handlers are keyed by JSON-RPC method, or by path for GET; a path with no
 * handler is a 404. `calls` records each request's key and arguments.
 */
export async function serve(handlers) {
  const calls = [];
  const server = createServer(async (request, response) => {
    let text = "";
    for await (const chunk of request) text += chunk;
    const url = new URL(request.url, "http://localhost");
    const rpc = text ? JSON.parse(text) : null;
    const [key, args] = rpc ? [rpc.method, rpc.params] : [url.pathname, Object.fromEntries(url.searchParams)];
    const send = (status, body, headers = {}) => response.writeHead(status, headers).end(JSON.stringify(body));
    calls.push({ key, args });
    if (!handlers[key]) return send(404, { code: 5, message: "NOT FOUND" });
    try {
      const result = await handlers[key](args);
      send(200, rpc ? { jsonrpc: "2.0", id: rpc.id, result } : result);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { status, headers, ...body } = error.reply;
      if (body.code) send(status ?? 200, { jsonrpc: "2.0", id: rpc.id, error: body }, headers);
      else send(status, {}, headers);
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const callsTo = (key) => calls.filter((call) => call.key === key).map((call) => call.args);
  return { url: `http://127.0.0.1:${server.address().port}`, calls, callsTo };
}

/** A NEAR node whose contracts' views are these functions. One that returns bytes also gets its arguments as bytes. */
export function nearHandlers(views, borshViews = {}) {
  return {
    block: () => ({
      header: { height: 100, hash: "h", timestamp_nanosec: `${Date.now()}000000`, gas_price: "100000000" },
    }),
    query({ request_type, method_name, args_base64, account_id }) {
      if (request_type === "view_account")
        return { amount: "1", locked: "0", storage_usage: 182, code_hash: "1".repeat(32) };
      if (request_type === "view_access_key_list") return { keys: [] };
      const args = Buffer.from(args_base64, "base64");
      const result =
        borshViews[method_name]?.(args, account_id) ??
        Buffer.from(JSON.stringify(views[method_name](JSON.parse(args.toString()))));
      return { result: [...result], logs: [] };
    },
  };
}

/** A preset with every URL replaced by one local server's, so that no request can leave the machine. */
export function localised(preset, url) {
  return JSON.parse(JSON.stringify(preset), (key, value) =>
    /Url$/.test(key) && key !== "explorerTxUrl" ? url : value,
  );
}
