import { Near } from "near-kit";

export const kitFor = (rpcUrl: string, accountId: string, secretKey: string) =>
  new Near({ network: { rpcUrl, networkId: "localnet" }, keyStore: { [accountId]: secretKey } });

export async function post(url: string, body: string, contentType = "application/json") {
  return fetch(url, { method: "POST", headers: { "content-type": contentType }, body });
}

/** @returns The whole reply, with its HTTP status. */
export async function request(url: string, method: string, params: unknown) {
  const response = await post(url, JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }));
  return { status: response.status, ...(await response.json()) };
}

export async function rpc(url: string, method: string, params: unknown) {
  const { result, error } = await request(url, method, params);
  if (error) throw new Error(JSON.stringify(error));
  return result;
}

export const base64 = (data: string | Uint8Array) => Buffer.from(data).toString("base64");
