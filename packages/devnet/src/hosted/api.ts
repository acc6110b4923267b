// The routes of Omni Bridge's hosted API that quote a fee and find a transfer.
import type { ChainAddress } from "@estuary/amm-contracts";
import { type HttpService, sendJson, serve } from "../http.ts";
import type { Prices } from "./prices.ts";
import { type Records, STAGES, type TransferRecord } from "./records.ts";

type Reply = [status: number, body: unknown];

function quoteFee(prices: Prices, query: URLSearchParams): Reply {
  const read = (name: string): ChainAddress => (query.get(name) ?? "") as ChainAddress;
  const transfer = { sender: read("sender"), recipient: read("recipient"), token: read("token") };
  const quote = Object.values(transfer).every((address) => /^[a-z]+:./.test(address)) && prices.quote(transfer);
  if (!quote) return [400, { error: "sender, recipient and token must each be chain:address, on the devnet's chains" }];
  const transferred_token_fee = quote.token === null ? null : `${quote.token}`;
  return [
    200,
    { native_token_fee: `${quote.native}`, transferred_token_fee, usd_fee: quote.dollars, insufficient_utxo: false },
  ];
}

function statusesOf(record: TransferRecord): string[] {
  return Object.entries(STAGES).flatMap(([stage, status]) => (record[stage as keyof typeof STAGES] ? status : []));
}

function answer(prices: Prices, records: Records, target: string): Reply {
  const [path, search] = target.split("?");
  const query = new URLSearchParams(search);
  const record = records.find(query.get("origin_chain") ?? "", query.get("origin_nonce") ?? "");
  if (path === "/api/v3/transfer-fee") return quoteFee(prices, query);
  if (path === "/api/v3/transfer-fee/allowlisted-tokens") {
    return [200, { allowlisted_tokens: Object.fromEntries([...prices.allowlist].map((id) => [id, `near:${id}`])) }];
  }
  if (path === "/api/v3/transfers/transfer" && record) return [200, [record]];
  if (path === "/api/v3/transfers/transfer/status" && record) return [200, statusesOf(record)];
  return [404, { error: "Not found" }];
}

export function serveBridgeApi(prices: Prices, records: Records, port: number): Promise<HttpService> {
  return serve("the Bridge API", port, (request, response) => {
    // Public and read-only, like the real one, which pages call directly.
    response.setHeader("access-control-allow-origin", "*");
    const reply: Reply =
      request.method === "GET" ? answer(prices, records, request.url ?? "") : [405, { error: "GET only" }];
    sendJson(response, ...reply);
  });
}
