import http from "node:http";
import https from "node:https";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";

/** Below the five seconds after which Node's servers close an idle connection. */
const KEEP_ALIVE = { keepAlive: true, timeout: 4_000 };
const AGENTS = { http: new http.Agent(KEEP_ALIVE), https: new https.Agent(KEEP_ALIVE) };

const unzip = promisify(gunzip);

/**
 * As much of `fetch` as NEAR's transport uses. The real one builds web streams for every request, which was a quarter
 * of a quote's work. A redirect is left to it.
 */
export const directFetch = ((url: string, init: RequestInit) =>
  new Promise<object>((resolve, reject) => {
    const [client, agent] = /^https:/i.test(url) ? [https, AGENTS.https] : [http, AGENTS.http];
    // Some providers turn away a request with no user agent.
    const headers = { "user-agent": "node", "accept-encoding": "gzip", ...(init.headers as Record<string, string>) };
    const request = client.request(url, { method: init.method, headers, agent, signal: init.signal ?? undefined });
    request.on("error", reject).end(init.body);
    request.on("response", (answer) => {
      const chunks: Buffer[] = [];
      answer.on("error", reject).on("data", (chunk: Buffer) => chunks.push(chunk));
      answer.on("end", () => {
        const { statusCode: status = 0, statusMessage: statusText } = answer;
        if (status >= 300 && status < 400) return resolve(fetch(url, init));
        const headers = { get: (name: string) => answer.headers[name] ?? null };
        const body = Buffer.concat(chunks);
        const arrayBuffer = async (): Promise<Buffer> =>
          headers.get("content-encoding") === "gzip" ? unzip(body) : body;
        resolve({ status, statusText, headers, arrayBuffer });
      });
    });
  })) as typeof fetch;
