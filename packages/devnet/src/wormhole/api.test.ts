import { keccak256, recoverAddress, toHex } from "viem";
import { afterAll, expect, it } from "vitest";
import { serveWormholeApi } from "./api.ts";
import { createGuardians } from "./guardians.ts";
import { guardianAddresses } from "./vaa.ts";

const guardians = createGuardians();
const api = await serveWormholeApi(guardians, 0);
afterAll(() => api.stop());

const emitter = "0a".repeat(32);
const txHash = `0x${"cd".repeat(32)}`;
const get = async (path) => (await fetch(api.url + path)).json();
guardians.observe({
  txHash,
  emitterChain: 10_004,
  emitter: Buffer.from(emitter, "hex"),
  sequence: 7n,
  timestamp: 0x0102_0304,
  nonce: 5,
  consistencyLevel: 1,
  payload: Uint8Array.of(0xaa, 0xbb),
});

it("serves a version 1 VAA that three guardians signed", async () => {
  const { data } = await get(`/api/v1/vaas/10004/${emitter}/7`);
  const vaa = Buffer.from(data.vaa, "base64");
  const body = vaa.subarray(6 + 3 * 66);
  expect(vaa.toString("hex", 0, 6)).toBe("010000000003");
  expect(body.toString("hex")).toBe(`01020304000000052714${emitter}000000000000000701aabb`);
  for (const index of [0, 1, 2]) {
    const entry = vaa.subarray(6 + index * 66).subarray(0, 66);
    const signer = await recoverAddress({ hash: keccak256(keccak256(body)), signature: toHex(entry.subarray(1)) });
    expect([entry[0], signer.slice(2).toLowerCase()]).toEqual([index, guardianAddresses()[index]]);
  }

  expect(await get(`/v1/signed_vaa/10004/${emitter.toUpperCase()}/7`)).toEqual({ vaaBytes: data.vaa });
  expect((await get(`/api/v1/vaas?txHash=${txHash}`)).data).toEqual([data]);
});

it("has nothing for a message that it has not seen", async () => {
  expect((await fetch(`${api.url}/api/v1/vaas/10004/${emitter}/8`)).status).toBe(404);
  expect((await fetch(`${api.url}/api/v1/vaas/1/short/7`)).status).toBe(404);
  expect((await get("/api/v1/vaas?txHash=unknown")).data).toEqual([]);
});
