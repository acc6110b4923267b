import { ml_dsa65 } from "@noble/post-quantum/ml-dsa.js";
import { base58 } from "@scure/base";
import { deriveAccountId, generateKey, type Near } from "near-kit";
import { KeyPair, type NearAccount } from "near-workspaces";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { APP } from "../../test/contracts.ts";
import { base64, kitFor, post, request, rpc } from "../../test/rpc.ts";
import { fastForward, patchAccount } from "../control.ts";
import { hashOf, sha256, ZERO_HASH } from "../protocol/bytes.ts";
import { startWorker, type TestWorker } from "../testing.ts";

let node: TestWorker;
let app: NearAccount;
let kit: Near;
const call = (method: string, params: unknown) => rpc(node.rpcUrl, method, params);
const failure = async (method: string, params: unknown) => {
  const { status, error } = await request(node.rpcUrl, method, params);
  return { status, ...error };
};
const view = (method_name: string, at: object = { finality: "optimistic" }) =>
  call("query", { request_type: "call_function", account_id: "app.near", method_name, args_base64: "", ...at });
const text = async (...args: Parameters<typeof view>) => Buffer.from((await view(...args)).result).toString();
const sign = async (method: string, args = "") =>
  (
    await kit.transaction("test.near").functionCall("app.near", method, Buffer.from(args), { gas: "200 Tgas" }).sign()
  ).serialize();
const send = async (method: string, args = "", wait_until = "FINAL") =>
  call("send_tx", { signed_tx_base64: base64(await sign(method, args)), wait_until });

beforeAll(async () => {
  // These tests are of the embedded node, whatever the other suites run on.
  vi.stubEnv("NEAR_SANDBOX_BIN_PATH", "");

  node = await startWorker();
  kit = kitFor(node.rpcUrl, "test.near", node.rootSecretKey);
  app = await node.createAccount("app.near", { code: APP });
  await node.createAccount("peer.near", { code: APP });
});
afterAll(() => node.stop());

describe("clients", () => {
  test("near-workspaces creates, deploys, calls and patches", async () => {
    const alice = await node.root.createSubAccount("alice");
    await alice.batch(alice).deployContract(APP).functionCall("set", { a: 1 }).transact();
    expect(await alice.view("get")).toEqual({ a: 1 });
    await alice.patchState("key", "[2]");
    expect(await alice.view("get")).toEqual([2]);
    await expect(alice.view("fail")).rejects.toThrow("ProhibitedInView");
    expect(await alice.getSubAccount("nobody").exists()).toBe(false);
  });

  test("a secp256k1 key signs", async () => {
    const key = KeyPair.fromRandom("secp256k1");
    const bob = await node.root.createSubAccount("bob", { keyPair: key });
    expect(await bob.call(app, "echo", { by: "bob" })).toEqual({ by: "bob" });
  });

  test("near-kit relays a meta transaction for an account with no NEAR", async () => {
    const key = generateKey();
    await patchAccount(node.rpcUrl, { accountId: "poor.near", publicKey: key.publicKey.toString(), balance: 0n });
    const { signedDelegateAction } = await kitFor(node.rpcUrl, "poor.near", key.secretKey)
      .transaction("poor.near")
      .functionCall("app.near", "set", Buffer.from("relayed"))
      .delegate();
    const relay = () => kit.transaction("test.near").signedDelegateAction(signedDelegateAction).send();
    await relay();
    expect(await text("get")).toBe("relayed");
    await expect(relay()).rejects.toThrow("DelegateActionInvalidNonce");
  });

  test("near-kit creates a deterministic account from a global contract", async () => {
    await kit.transaction("test.near").publishContract(APP).send();
    const init = { code: { accountId: "test.near" }, data: new Map([[Buffer.from("key"), Buffer.from("3")]]) };
    await kit
      .transaction("test.near")
      .stateInit({ ...init, deposit: "1 NEAR" })
      .send();
    expect(await node.root.getAccount(deriveAccountId(init)).view("get")).toBe(3);
  });

  test("a post-quantum key signs a transaction of the second version", async () => {
    const { publicKey, secretKey } = ml_dsa65.keygen(new Uint8Array(32));
    await patchAccount(node.rpcUrl, { accountId: "pq.near", publicKey: `ml-dsa-65:${base58.encode(publicKey)}` });
    const id = Buffer.from("\x07\0\0\0pq.near");
    const { header } = await call("block", { finality: "final" });
    // Version, signer, key, nonce 1, receiver, block, no actions, strict nonce.
    const body = Buffer.concat([
      Buffer.of(1),
      id,
      Buffer.of(2),
      publicKey,
      Buffer.of(0, 1, 0, 0, 0, 0, 0, 0, 0),
      id,
      base58.decode(header.hash),
      Buffer.of(0, 0, 0, 0, 1),
    ]);
    const sent = await call("send_tx", {
      signed_tx_base64: base64(Buffer.concat([body, Buffer.of(2), ml_dsa65.sign(sha256(body), secretKey)])),
    });
    expect(sent).toMatchObject({
      transaction: { nonce_mode: "strict" },
      transaction_outcome: { outcome: { gas_burnt: 208_059_500_000 } },
    });
  });
});

describe("transactions", () => {
  test("report their receipts depth first, with a gas profile", async () => {
    const { transaction } = await send("ask");
    const { receipts_outcome, receipts } = await call("EXPERIMENTAL_tx_status", [transaction.hash, "test.near"]);
    expect(receipts_outcome.map(({ outcome }) => outcome.executor_id)).toEqual([
      "app.near",
      "peer.near",
      "test.near",
      "app.near",
      "test.near",
      "test.near",
    ]);
    expect(receipts.map(({ receipt_id }) => receipt_id)).toEqual(receipts_outcome.map(({ id }) => id));
    expect(receipts_outcome[0].outcome.metadata.gas_profile).toContainEqual({
      cost_category: "WASM_HOST_COST",
      cost: "PROMISE_RETURN",
      gas_used: "560152386",
    });
    expect(await call("EXPERIMENTAL_receipt", { receipt_id: receipts[1].receipt_id })).toEqual(receipts[1]);
  });

  test("answer at the level asked for", async () => {
    for (const level of ["NONE", "INCLUDED", "EXECUTED_OPTIMISTIC", "FINAL"]) {
      expect((await send("echo", "", level)).final_execution_status).toBe(level);
    }
  });

  test("run once however often they are sent", async () => {
    const signed = base64(await sign("echo"));
    const hash = await call("broadcast_tx_async", [signed]);
    const [first, again] = [
      await call("broadcast_tx_commit", [signed]),
      await call("tx", { tx_hash: hash, sender_account_id: "test.near" }),
    ];
    expect(again.receipts_outcome).toEqual(first.receipts_outcome);
  });

  test("are refused in the shape that clients read", async () => {
    const [stale, forged] = [await sign("echo"), await sign("echo")];
    await send("echo");
    expect(await failure("send_tx", { signed_tx_base64: base64(stale) })).toMatchObject({
      status: 200,
      cause: { name: "INVALID_TRANSACTION" },
      data: { TxExecutionError: { InvalidTxError: { InvalidNonce: {} } } },
    });
    const refusal = async (bytes: Uint8Array) => (await failure("send_tx", { signed_tx_base64: base64(bytes) })).data;
    expect(await refusal(forged.with(-20, (forged.at(-20) ?? 0) ^ 1))).toEqual({
      TxExecutionError: { InvalidTxError: "InvalidSignature" },
    });
    expect(await refusal(forged.subarray(0, -1))).toBe("Failed to decode transaction: Unexpected length of input");
    expect(
      (await failure("tx", { tx_hash: ZERO_HASH, sender_account_id: "test.near", wait_until: "NONE" })).cause.name,
    ).toBe("UNKNOWN_TRANSACTION");
  });
});

describe("queries", () => {
  test("see the state of the block that they name", async () => {
    const blockOf = async (value: string) => (await send("set", value)).receipts_outcome[0].block_hash;
    const [first, second] = [await blockOf("first"), await blockOf("second")];
    const { header } = await call("block", { block_id: second });
    expect([
      await text("get", { block_id: first }),
      await text("get", { block_id: header.prev_height }),
      await text("get", { block_id: header.height }),
    ]).toEqual(["first", "first", "second"]);
    const state = await call("query", {
      request_type: "view_state",
      account_id: "app.near",
      prefix_base64: base64("k"),
      block_id: first,
    });
    expect(state.values).toEqual([{ key: base64("key"), value: base64("first") }]);
  });

  test("show large state only in pages", async () => {
    const big = await node.createAccount("big.near", { code: APP });
    await big.call(big, "set", Buffer.alloc(50_000), { gas: 10n ** 14n });
    await big.patchState("a", "1");
    const query = { request_type: "view_state", account_id: "big.near", prefix_base64: "", finality: "final" };
    expect((await failure("query", query)).cause.name).toBe("TOO_LARGE_CONTRACT_STATE");
    const { values, last_key } = await call("query", { ...query, limit: 1 });
    const rest = await call("query", { ...query, after_key_base64: last_key });
    expect([...values, ...rest.values].map(({ key }) => atob(key))).toEqual(["a", "key"]);
  });

  test("fail in nearcore's words", async () => {
    expect(await view("set")).toMatchObject({
      error: 'wasm execution failed with error: HostError(ProhibitedInView { method_name: "storage_write" })',
      logs: [],
    });
    const query = { account_id: "nobody.near", finality: "final" };
    expect(await failure("query", { request_type: "view_account", ...query })).toMatchObject({
      cause: { name: "UNKNOWN_ACCOUNT", info: { requested_account_id: "nobody.near" } },
      data: "account nobody.near does not exist while viewing",
    });
    expect((await call("query", { request_type: "view_access_key", public_key: ZERO_HASH, ...query })).error).toBe(
      `access key ed25519:${ZERO_HASH} does not exist while viewing`,
    );
    expect((await failure("block", [10 ** 9])).cause.name).toBe("UNKNOWN_BLOCK");
    expect((await call("query", ["code/app.near", ""])).hash).toBe(hashOf(APP));
  });
});

test("an indexer finds a transaction, its receipt and its changes in blocks", async () => {
  const { transaction, transaction_outcome, receipts_outcome } = await send("set", "indexed");
  const chunkOf = async (block_id: string) => call("chunk", [(await call("block", { block_id })).chunks[0].chunk_hash]);
  const { id, block_hash: block_id } = receipts_outcome[0];
  expect((await chunkOf(transaction_outcome.block_hash)).transactions).toEqual([transaction]);
  expect((await chunkOf(block_id)).receipts).toMatchObject([{ receipt_id: id }]);
  expect((await call("EXPERIMENTAL_changes_in_block", { block_id })).changes).toContainEqual({
    type: "data_touched",
    account_id: "app.near",
  });
  const { changes } = await call("EXPERIMENTAL_changes", {
    changes_type: "data_changes",
    account_ids: ["app.near"],
    key_prefix_base64: "",
    block_id,
  });
  expect(changes).toEqual([
    {
      cause: { type: "receipt_processing", receipt_hash: id },
      type: "data_update",
      change: { account_id: "app.near", key_base64: base64("key"), value_base64: base64("indexed") },
    },
  ]);

  const { height } = (await call("block", { block_id })).header;
  const { shards } = await (await fetch(`${node.rpcUrl}/v0/block/${height}`)).json();
  expect(shards[0].receipt_execution_outcomes).toMatchObject([
    { tx_hash: transaction.hash, execution_outcome: receipts_outcome[0] },
  ]);
  expect((await fetch(`${node.rpcUrl}/v0/block/${height + 1000}`)).status).toBe(404);
});

test("time follows the clock, and a fast-forward adds a second a block and expires old transactions", async () => {
  const seconds = async () => Number(Buffer.from((await view("time")).result).readBigUInt64LE() / 10n ** 9n);
  const start = Math.floor(Date.now() / 1000);
  const [{ transaction_outcome }, old] = [await send("echo"), await sign("echo")];
  expect(await seconds()).toSatisfy((now) => now >= start && now <= Date.now() / 1000);
  await fastForward(node.rpcUrl, 100_000);
  expect((await seconds()) - 100_000).toSatisfy((now) => now >= start && now <= Date.now() / 1000);
  expect((await failure("send_tx", [base64(old)])).data.TxExecutionError.InvalidTxError).toBe("Expired");
  const { height } = (await call("block", [transaction_outcome.block_hash])).header;
  expect(await (await fetch(`${node.rpcUrl}/v0/block/${height + 50_000}`)).json()).toBeNull();
});

describe("HTTP", () => {
  test("answers health checks and browsers", async () => {
    expect((await (await fetch(`${node.rpcUrl}/status`)).json()).chain_id).toBe("localnet");
    expect((await fetch(`${node.rpcUrl}/health`)).status).toBe(200);
    const { headers } = await fetch(node.rpcUrl, { method: "OPTIONS", headers: { origin: "http://localhost:5173" } });
    expect([headers.get("access-control-allow-origin"), headers.get("access-control-allow-headers")]).toEqual([
      "*",
      "authorization,accept,content-type",
    ]);
    expect((await call("validators", [null])).current_validators).toMatchObject([{ account_id: "test.near" }]);
  });

  test("refuses bad requests with the cause", async () => {
    const statusOf = async (body: string, type?: string) => (await post(node.rpcUrl, body, type)).status;
    expect([
      await statusOf("{"),
      await statusOf("[".repeat(100_000)),
      await statusOf("{}", "text/plain"),
      await statusOf(" ".repeat(10 * 2 ** 20 + 1)),
    ]).toEqual([400, 400, 415, 413]);
    expect(await failure("constructor", {})).toMatchObject({ status: 400, code: -32601 });
    expect((await failure("query", { request_type: "view_account", account_id: "A", finality: "final" })).data).toBe(
      "Failed parsing args: account_id: not a valid account id",
    );
    expect(
      (
        await failure("sandbox_patch_state", {
          records: [{ Data: { account_id: "app.near", data_key: "!", value: "" } }],
        })
      ).data,
    ).toContain("records.0.Data.data_key: not base64");
    expect((await failure("sandbox_fast_forward", { delta_height: 1e15 })).status).toBe(400);
  });
});
