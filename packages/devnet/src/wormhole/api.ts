// The routes of Wormhole's public API (Wormholescan) that return signed messages.
import { type HttpService, sendJson, serve } from "../http.ts";
import type { Guardians, Observation } from "./guardians.ts";
import { signVaa } from "./vaa.ts";

const BY_ID = /^\/(api\/v1\/vaas|v1\/signed_vaa)\/(\d+\/[0-9a-fA-F]{64}\/\d+)$/;
/** The API answers with gRPC's status codes. */
const NOT_FOUND = { code: 5, message: "NOT FOUND" };

async function signed({ body }: Observation): Promise<string> {
  return Buffer.from(await signVaa(body)).toString("base64");
}

async function describe(observation: Observation): Promise<object> {
  const { id, txHash, timestamp } = observation;
  const [emitterChain, emitterAddr, sequence] = id.split("/");
  return {
    id,
    version: 1,
    emitterChain: Number(emitterChain),
    emitterAddr,
    sequence: Number(sequence),
    guardianSetIndex: 0,
    vaa: await signed(observation),
    timestamp: new Date(timestamp * 1000).toISOString(),
    txHash,
  };
}

async function answer(guardians: Guardians, target: string): Promise<object | undefined> {
  const [path = "", query] = target.split("?");
  const txHash = new URLSearchParams(query).get("txHash");
  if (path === "/api/v1/vaas" && txHash) {
    return { data: await Promise.all(guardians.byTransaction(txHash).map(describe)), pagination: { next: "" } };
  }

  const [, route, id] = BY_ID.exec(path) ?? [];
  const observation = id ? guardians.byId(id) : undefined;
  if (!observation) return undefined;
  if (route === "v1/signed_vaa") return { vaaBytes: await signed(observation) };
  return { data: await describe(observation), pagination: { next: "" } };
}

export function serveWormholeApi(guardians: Guardians, port: number): Promise<HttpService> {
  return serve("the Wormhole API", port, async (request, response) => {
    // Public and read-only, like the real one, which pages call directly.
    response.setHeader("access-control-allow-origin", "*");
    const body = request.method === "GET" ? await answer(guardians, request.url ?? "") : undefined;
    sendJson(response, body ? 200 : 404, body ?? NOT_FOUND);
  });
}
