import { keccak256, numberToHex, parseTransaction } from "viem";
import { expect, test } from "vitest";
import { localised, Refusal, serve } from "../../test/local-service.ts";
import { testnet } from "../presets.ts";
import { evmKeySigner } from "./key-signer.ts";

const { chainId, bridge } = testnet.evm.eth;
const transaction = { chain: "eth", chainId, to: bridge.toLowerCase(), data: "0x", value: 1n };

/** `interfere` runs before each submission, and may add to the pool as somebody else would. */
async function signerOn(interfere = () => {}, overrides = {}) {
  const pool = [];
  const node = await serve({
    eth_chainId: () => numberToHex(chainId),
    eth_getTransactionCount: () => numberToHex(pool.length),
    eth_estimateGas: () => "0x5208",
    eth_getBlockByNumber: () => ({ baseFeePerGas: "0x7" }),
    eth_maxPriorityFeePerGas: () => "0x1",
    eth_getTransactionByHash: ([hash]) => (pool.includes(hash) ? { hash } : null),
    eth_sendRawTransaction([raw]) {
      interfere(pool, keccak256(raw));
      if ((parseTransaction(raw).nonce ?? 0) < pool.length)
        throw new Refusal({ code: -32000, message: "nonce too low" });
      pool.push(keccak256(raw));
      return pool.at(-1);
    },
    ...overrides,
  });
  return { pool, signer: evmKeySigner(localised(testnet, node.url), `0x${"01".repeat(32)}`) };
}

test("overlapping sends take successive nonces", async () => {
  const { pool, signer } = await signerOn();
  expect(await Promise.all([1, 2, 3].map(() => signer.sendTransaction(transaction)))).toEqual(pool);
});

test("a nonce that another process took is replaced", async () => {
  const { pool, signer } = await signerOn((sent) => sent.length === 0 && sent.push("another's"));
  const hash = await signer.sendTransaction(transaction);
  expect(pool).toEqual(["another's", hash]);
});

test("a transaction whose answer was lost is not signed again", async () => {
  const { pool, signer } = await signerOn((sent, hash) => {
    if (sent.length > 0) return;
    sent.push(hash);
    throw new Refusal({ status: 502 });
  });
  expect([await signer.sendTransaction(transaction)]).toEqual(pool);
});

const BEHIND = { eth_getTransactionByHash: () => null };

/** The node takes the first transaction, and answers with this. */
const takingFirst = (reply) => (sent, hash) => {
  if (sent.length > 0) return;
  sent.push(hash);
  throw new Refusal(reply);
};

test.each([{ status: 502 }, { code: -32000, message: "context deadline exceeded" }])(
  "after %j, a node that is behind does not make it pay twice or report a failure",
  async (reply) => {
    const { pool, signer } = await signerOn(takingFirst(reply), BEHIND);
    const error = await signer.sendTransaction(transaction).catch((thrown) => thrown);
    expect(pool).toHaveLength(1);
    expect(error).toMatchObject({ code: "PENDING", hash: pool[0] });
  },
);

test("a transaction that the sequencer already has is sent, though no node can show it", async () => {
  const { pool, signer } = await signerOn(takingFirst({ code: -32000, message: "already known" }), BEHIND);
  expect([await signer.sendTransaction(transaction)]).toEqual(pool);
});

test("a plain refusal is reported as one", async () => {
  const { signer } = await signerOn(() => {
    throw new Refusal({ code: -32000, message: "insufficient funds for gas * price + value" });
  });
  await expect(signer.sendTransaction(transaction)).rejects.toMatchObject({ code: "INSUFFICIENT_GAS" });
});
