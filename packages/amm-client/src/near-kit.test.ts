import { setBlockTime } from "@estuary/near-node";
import { generateKey, Near } from "near-kit";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { expectRefusal, NEAR, startNetwork } from "../test/deployment.ts";
import { buildTokenTransfer, createNearRpc, getTokenBalance, sendTransaction } from "./index.ts";
import { createKeySigner, toNearKit } from "./near-kit.ts";

let network;
let payee;

const pay = (deposit, signerId = "test.near") => ({
  signerId,
  receiverId: payee.accountId,
  actions: [{ type: "Transfer", deposit }],
});

/** What the payee gains while `work` runs. */
async function received(work) {
  const before = await network.rpc.account(payee.accountId);
  await work();
  return (await network.rpc.account(payee.accountId)).balance - before.balance;
}

/** The root key, over a connection that `intercept` can break. */
function rootSigner(intercept = (_, send) => send(), inFlight = undefined) {
  const { rpcUrl, rootSecretKey } = network.sandbox;
  const rpc = createNearRpc({
    url: rpcUrl,
    backoffMs: 1,
    fetch: (url, init) => intercept(JSON.parse(init.body).method, () => fetch(url, init)),
  });
  return createKeySigner({ rpc, accountId: "test.near", secretKey: rootSecretKey, inFlight });
}

beforeAll(async () => {
  network = await startNetwork();
  payee = await network.createAccount("payee", NEAR);
});
afterAll(() => network?.sandbox.stop());

it("sends each of many overlapping transactions once, also from two signers with one key", async () => {
  const signers = [rootSigner(), rootSigner()];
  const sends = () =>
    Promise.all(Array.from({ length: 16 }, (_, i) => sendTransaction(signers[i % 2], pay(1n << BigInt(i)))));
  expect(await received(sends)).toBe(0xffffn);
});

it("puts overlapping transactions in one block when nonces may be in flight", async () => {
  await setBlockTime(network.sandbox.rpcUrl, 500);
  onTestFinished(() => setBlockTime(network.sandbox.rpcUrl, 0));
  const signer = rootSigner(undefined, 32);
  const outcomes = await Promise.all(Array.from({ length: 24 }, () => sendTransaction(signer, pay(1n))));
  expect(new Set(outcomes.map(({ transaction }) => transaction.hash)).size).toBe(24);
  expect(new Set(outcomes.map(({ transaction_outcome }) => transaction_outcome.block_hash)).size).toBeLessThan(12);
});

it("sends each once when nonces in flight overtake one another, and answers are lost", async () => {
  let submissions = 0;
  const unruly = async (method, send) => {
    if (method !== "send_tx") return send();
    const turn = ++submissions;
    await new Promise((resolve) => setTimeout(resolve, turn % 3 === 1 ? 40 : 0));
    const response = await send();
    if (turn % 7 === 0) throw new Error("The answer was lost.");
    return response;
  };
  const signers = [rootSigner(unruly, 8), rootSigner(undefined, 8)];
  const sends = () =>
    Promise.all(Array.from({ length: 24 }, (_, i) => sendTransaction(signers[i % 2], pay(1n << BigInt(i)))));
  expect(await received(sends)).toBe(0xffffffn);
  expect(() => rootSigner(undefined, 0)).toThrow("inFlight must be a whole number");
});

it("sends two identical transactions twice, also from two signers with one key", async () => {
  expect(
    await received(() => Promise.all([rootSigner(), rootSigner()].map((signer) => sendTransaction(signer, pay(3n))))),
  ).toBe(6n);
});

it("does not pay twice when the answer to a submission is lost", async () => {
  let submissions = 0;
  const signer = rootSigner(async (method, send) => {
    const response = await send();
    if (method === "send_tx" && ++submissions === 1) throw new TypeError("connection reset");
    return response;
  });
  expect(await received(() => sendTransaction(signer, pay(5n)))).toBe(5n);
  expect(submissions).toBe(2);
});

it("gives the hash of a transaction whose fate it cannot learn", async () => {
  const hashes = [];
  const signer = rootSigner((method, send) => (method === "tx" ? Promise.reject(new TypeError("offline")) : send()));
  const error = await sendTransaction(signer, pay(7n), { onSigned: (hash) => hashes.push(hash) }).catch(
    (thrown) => thrown,
  );
  expect(error).toMatchObject({ code: "PENDING", hash: hashes[0] });
  expect((await network.rpc.transaction(error.hash, "test.near")).status).toEqual({ SuccessValue: "" });
  expect(await network.rpc.transaction("1".repeat(32), "test.near")).toBeNull();
});

it("explains why a transaction was not accepted, and carries on", async () => {
  const { rpc } = network;
  await expectRefusal(
    sendTransaction(payee, pay(2n * NEAR, payee.accountId)),
    "NOT_ENOUGH_BALANCE",
    "the account has 1",
  );
  await sendTransaction(payee, pay(1n, payee.accountId));
  await expectRefusal(sendTransaction(payee, pay(1n)), "FORBIDDEN");
  const stranger = createKeySigner({ rpc, accountId: "test.near", secretKey: generateKey().secretKey });
  await expectRefusal(sendTransaction(stranger, pay(1n)), "BAD_KEY");
  expect(() => createKeySigner({ rpc, accountId: "test.near", secretKey: "ed25519:secret0" })).toThrow(
    /^(?!.*secret0)/,
  );
});

it("hands a transaction to a near-kit client", async () => {
  const { rpc, sandbox } = network;
  const tokenId = await network.createToken("coin", 0);
  const near = new Near({
    network: { rpcUrl: sandbox.rpcUrl, networkId: "localnet" },
    privateKey: sandbox.rootSecretKey,
    defaultSignerId: "test.near",
  });
  const [transaction] = await buildTokenTransfer(rpc, {
    accountId: "test.near",
    tokenId,
    receiverId: payee.accountId,
    amount: 9n,
  });
  await toNearKit(near, transaction).send();
  expect(await getTokenBalance(rpc, tokenId, payee.accountId)).toBe(9n);
});
