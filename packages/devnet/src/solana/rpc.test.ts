import * as spl from "@solana/spl-token";
import {
  AddressLookupTableProgram,
  ComputeBudgetProgram,
  SystemProgram,
  sendAndConfirmTransaction,
  Transaction,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { type Fixture, startFixture, type Wallet } from "./test/fixture.ts";

let chain: Fixture;
let connection: Fixture["connection"];
let alice: Wallet;
let bob: Wallet;

beforeAll(async () => {
  chain = await startFixture({ finalityMs: 50 });
  connection = chain.connection;
  [alice, bob] = [await chain.wallet(), await chain.wallet()];
});
afterEach(() => vi.restoreAllMocks());
afterAll(() => chain.node.stop());

const pay = (lamports, to = bob) => SystemProgram.transfer({ fromPubkey: alice.key, toPubkey: to.key, lamports });
const post = (body) => fetch(chain.node.rpcUrl, { method: "POST", body });
const call = async (method, ...params) =>
  (await post(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }))).json();

async function signed(...instructions) {
  const transaction = new Transaction(await connection.getLatestBlockhash()).add(...instructions);
  transaction.sign(alice.keypair);
  return transaction;
}

test("sendAndConfirmTransaction hears of finality over the websocket", async () => {
  const transaction = new Transaction().add(pay(1));
  const signature = await sendAndConfirmTransaction(connection, transaction, [alice.keypair], {
    commitment: "finalized",
  });
  const { value } = await connection.getSignatureStatus(signature);
  expect(value).toMatchObject({ confirmationStatus: "finalized", confirmations: null, err: null });
});

test.each([spl.TOKEN_PROGRAM_ID, spl.TOKEN_2022_PROGRAM_ID])("@solana/spl-token works with %s", async (program) => {
  const rest = [undefined, program];
  const mint = await spl.createMint(connection, alice.keypair, alice.key, null, 3, undefined, ...rest);
  const open = ({ key }) =>
    spl.getOrCreateAssociatedTokenAccount(connection, alice.keypair, mint, key, false, undefined, ...rest);
  const [from, to] = [(await open(alice)).address, (await open(bob)).address];
  await spl.mintTo(connection, alice.keypair, mint, from, alice.keypair, 5000, [], ...rest);
  const signature = await spl.transfer(connection, alice.keypair, from, to, alice.keypair, 1500, [], ...rest);

  expect((await spl.getAccount(connection, from, ...rest)).amount).toBe(3500n);
  const { value } = await connection.getParsedTokenAccountsByOwner(bob.key, { mint });
  expect(value.map(({ account }) => account.data.parsed.info.tokenAmount.uiAmountString)).toEqual(["1.5"]);
  const { meta } = await connection.getTransaction(signature);
  expect(meta.postTokenBalances.find(({ owner }) => owner === bob.id).uiTokenAmount.amount).toBe("1500");
});

test("a closed account is gone", async () => {
  const account = await spl.createWrappedNativeAccount(connection, alice.keypair, alice.key, 1000);
  await spl.closeAccount(connection, alice.keypair, account, alice.key, alice.keypair);
  expect(await connection.getAccountInfo(account)).toBeNull();
});

test("the quoted fee is the fee charged, priority included", async () => {
  const instructions = [ComputeBudgetProgram.setComputeUnitPrice({ microLamports: 1_000_001 }), pay(2)];
  const { value } = await connection.getFeeForMessage((await signed(...instructions)).compileMessage());
  expect([value, (await chain.land(instructions, alice)).meta.fee]).toEqual([11_001, 11_001]);
});

test("a failure costs nothing under preflight, and its fee without", async () => {
  const before = await connection.getBalance(alice.key);
  await expect(connection.sendRawTransaction((await signed(pay(1e15))).serialize())).rejects.toThrow(
    /Instruction 0: custom program error: 0x1[\s\S]*insufficient lamports/,
  );
  expect(await connection.getBalance(alice.key)).toBe(before);
  const { meta } = await chain.land([pay(1, await chain.wallet(0n))], alice);
  expect(meta.err).toEqual({ InsufficientFundsForRent: { account_index: 1 } });
  expect(await connection.getBalance(alice.key)).toBe(before - 5000);
});

test("a simulation shows accounts and changes none", async () => {
  const before = await connection.getBalance(bob.key);
  const transaction = new VersionedTransaction((await signed(pay(7))).compileMessage());
  const accounts = { encoding: "base64", addresses: [bob.id] };
  const { value } = await connection.simulateTransaction(transaction, { replaceRecentBlockhash: true, accounts });
  expect(value).toMatchObject({ err: null, accounts: [{ lamports: before + 7 }] });
  expect(await connection.getBalance(bob.key)).toBe(before);
});

test("a wrong signature, a replay and a made-up blockhash move nothing", async () => {
  const before = await connection.getBalance(bob.key);
  const wire = (await signed(pay(10))).serialize();
  const tampered = Buffer.from(wire).fill(11, wire.length - 8, wire.length - 7);
  await expect(connection.sendRawTransaction(tampered)).rejects.toThrow(/signature verification failure/);
  await connection.sendRawTransaction(tampered, { skipPreflight: true });

  await connection.sendRawTransaction(wire);
  await expect(connection.sendRawTransaction(wire)).rejects.toThrow(/already been processed/);
  await connection.sendRawTransaction(wire, { skipPreflight: true });

  const invented = new Transaction({ blockhash: bob.id, lastValidBlockHeight: 1 }).add(pay(10));
  invented.sign(alice.keypair);
  await expect(connection.sendRawTransaction(invented.serialize())).rejects.toThrow(/Blockhash not found/);
  expect(await connection.getBalance(bob.key)).toBe(before + 10);
});

test("a version 0 transaction bridges through a lookup table", async () => {
  const instructions = await chain.builder.buildTransfer({ params: chain.params(alice) }, alice.key);
  const owners = { authority: alice.key, payer: alice.key };
  const [create, lookupTable] = AddressLookupTableProgram.createLookupTable({
    ...owners,
    recentSlot: await connection.getSlot(),
  });
  const addresses = instructions[0].keys.map(({ pubkey }) => pubkey);
  const extend = AddressLookupTableProgram.extendLookupTable({
    ...owners,
    lookupTable,
    addresses: [...addresses, bob.key],
  });
  expect((await chain.land([create, extend], alice)).meta.err).toBeNull();

  const { value: table } = await connection.getAddressLookupTable(lookupTable);
  async function send(instructions) {
    const recentBlockhash = (await connection.getLatestBlockhash()).blockhash;
    const message = new TransactionMessage({ payerKey: alice.key, recentBlockhash, instructions });
    const transaction = new VersionedTransaction(message.compileToV0Message([table]));
    transaction.sign([alice.keypair]);
    return connection.sendTransaction(transaction);
  }
  const paid = await connection.getTransaction(await send([pay(3)]), { maxSupportedTransactionVersion: 0 });
  expect(paid).toMatchObject({ version: 0, meta: { err: null, loadedAddresses: { writable: [bob.key] } } });

  const signature = await send([...instructions, ...instructions]);
  await expect(connection.getTransaction(signature)).rejects.toMatchObject({ code: -32015 });
  const { events } = await chain.port.getTransaction(signature);
  expect(events.map((event) => [event.originNonce, event.proof.sequence])).toEqual([
    [1n, 1n],
    [2n, 2n],
  ]);
});

test("signatures are paged newest first", async () => {
  const carol = await chain.wallet(0n);
  const sent = [];
  for (let n = 0; n < 4; n++) sent.unshift(await connection.requestAirdrop(carol.key, 1e9));
  const page = async (options) =>
    (await connection.getSignaturesForAddress(carol.key, options)).map(({ signature }) => signature);
  const unknown = "1".repeat(64);
  expect(await page({ limit: 3 })).toEqual(sent.slice(0, 3));
  expect(await page({ before: sent[0], until: sent[3] })).toEqual(sent.slice(1, 3));
  expect(await page({ before: unknown })).toEqual([]);
  expect(await page({ until: unknown })).toEqual(sent);
  await expect(page({ limit: 1001 })).rejects.toMatchObject({ code: -32602 });
  await expect(page({ minContextSlot: 1e12 })).rejects.toMatchObject({ code: -32016 });
});

test("bad requests get JSON-RPC errors, and browsers get CORS", async () => {
  expect((await (await post("{")).json()).error.code).toBe(-32700);
  expect((await (await post("[".repeat(20_000) + "]".repeat(20_000))).json())[0].error.code).toBe(-32600);
  expect((await post(" ".repeat(60_000))).status).toBe(413);
  expect((await call("constructor")).error.code).toBe(-32601);
  expect((await call("getBalance", "nope")).error).toEqual({
    code: -32602,
    message: expect.stringContaining("32 bytes"),
  });
  expect((await call("sendTransaction", "AAAA", { encoding: "base64" })).error.code).toBe(-32602);
  expect((await call("sendTransaction", "A".repeat(2000), { encoding: "base64" })).error.message).toMatch(/too large/);
  expect((await call("getTransaction", "1".repeat(64), { commitment: "processed" })).error.code).toBe(-32602);
  expect((await call("getBalance", bob.id, null)).result.value).toBeGreaterThan(0);
  const preflight = await fetch(chain.node.rpcUrl, { method: "OPTIONS" });
  expect(preflight.headers.get("access-control-allow-origin")).toBe("*");
});

test("a blockhash expires after 150 blocks, but not because the chain's time was advanced", async () => {
  const [first, second] = [await signed(pay(20)), await signed(pay(21))];
  await chain.node.advanceTime(86_400);
  const { blockTime } = await connection.getTransaction(await connection.sendRawTransaction(first.serialize()));
  expect(blockTime).toBeGreaterThan(Date.now() / 1000 + 80_000);

  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 151 * 400);
  expect(await connection.getBlockHeight()).toBeGreaterThan(second.lastValidBlockHeight);
  await expect(connection.sendRawTransaction(second.serialize())).rejects.toThrow(/Blockhash not found/);
});
