// Test wallets and top-ups for the console, and for no other page.
import type { IncomingMessage } from "node:http";
import { type ChainAddress, parseChainAddress } from "@estuary/amm-contracts";
import type { Devnet } from "./devnet.ts";
import { DevnetError } from "./errors.ts";
import { type HttpService, sendJson, serve } from "./http.ts";

export interface FaucetOptions {
  /** The console's origins, such as "http://127.0.0.1:5173". */
  origins: string[];
  /** A free one by default. */
  port?: number;
}

type Source = Pick<Devnet, "accounts" | "unregisteredTokens" | "fund">;

const MAX_BODY_BYTES = 1_024;
/** The relayer's key belongs to the server alone. */
const WALLETS = ["trader", "issuer", "provider", "operator"] as const;

function toOrigin(text: string): string {
  if (URL.canParse(text) && /^https?:$/.test(new URL(text).protocol)) return new URL(text).origin;
  throw new DevnetError("BAD_ARGUMENT", `"${text}" is not an origin, such as http://127.0.0.1:5173.`);
}

/** A page whose own name was made to resolve to loopback still sends that name. */
function namesThisServer({ headers, socket }: IncomingMessage): boolean {
  return ["127.0.0.1", "localhost"].some((name) => headers.host === `${name}:${socket.localPort}`);
}

async function readAddress(request: IncomingMessage): Promise<ChainAddress> {
  let body = Buffer.alloc(0);
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    body = Buffer.concat([body, chunk]);
    if (body.length > MAX_BODY_BYTES) throw new DevnetError("BAD_ARGUMENT", `The limit is ${MAX_BODY_BYTES} bytes.`);
  }
  let address: ChainAddress | null;
  try {
    address = parseChainAddress(JSON.parse(body.toString()).address.trim());
  } catch {
    throw new DevnetError("BAD_ARGUMENT", 'Send JSON such as {"address":"eth:0x…"}.');
  }
  if (address) return address;
  throw new DevnetError(
    "BAD_ARGUMENT",
    "The address must be valid and name its chain: near:…, eth:0x…, base:0x… or sol:….",
  );
}

async function answer(source: Source, request: IncomingMessage): Promise<object | undefined> {
  const route = `${request.method} ${request.url}`;
  if (route === "GET /wallets") {
    const wallets = WALLETS.map((name) => {
      const { near, evm, sol } = source.accounts[name];
      return { name, near, evm, sol: { ...sol, secretKey: [...sol.secretKey] } };
    });
    return { wallets, unregisteredTokens: source.unregisteredTokens };
  }
  if (route !== "POST /fund") return undefined;
  const grants = await source.fund(await readAddress(request));
  return { funded: grants.map((grant) => ({ ...grant, amount: `${grant.amount}` })) };
}

export async function serveFaucet(source: Source, { origins, port = 0 }: FaucetOptions): Promise<HttpService> {
  const allowed = origins.map(toOrigin);
  return serve("the faucet", port, async (request, response) => {
    const { origin = "" } = request.headers;
    response.setHeader("vary", "origin");
    if (!allowed.includes(origin) || !namesThisServer(request)) {
      return sendJson(response, 403, { error: "Only this devnet's console may use its faucet." });
    }
    response.setHeader("access-control-allow-origin", origin);
    if (request.method === "OPTIONS") {
      return void response.writeHead(204, { "access-control-allow-headers": "content-type" }).end();
    }

    try {
      const body = await answer(source, request);
      sendJson(response, body ? 200 : 404, body ?? { error: "The routes are GET /wallets and POST /fund." });
    } catch (error) {
      const refused = error instanceof DevnetError && error.code === "BAD_ARGUMENT";
      // The request's body may be unread.
      response.setHeader("connection", "close");
      sendJson(response, refused ? 400 : 500, { error: (error as Error).message });
    }
  });
}
