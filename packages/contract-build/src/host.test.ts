import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { call, callJson, instructionsOf, useNode, useProjects } from "../test/support.ts";

const { buildFixture, buildSource } = useProjects();
const { deploy } = useNode();
const NEAR = 10n ** 24n;
const GAS = 10 ** 13;
const big = (value) => ({ big: `${value}` });
const hex = (text) => ({ hex: text });
const utf8 = (text) => hex(Buffer.from(text).toString("hex"));
const used = new Set();
let contract;

beforeAll(async () => {
  contract = await deploy(await buildFixture("host.js"));
});

async function run(steps, options = {}) {
  for (const [name] of steps) used.add(name);
  const result = await call(contract, "steps", { steps }, options);
  const index = result.logs.findIndex((log) => log.startsWith("["));
  return { ...result, values: index < 0 ? undefined : JSON.parse(result.logs.splice(index, 1)[0]) };
}

/** What each step leaves in register 1. */
async function registers(...steps) {
  const { values } = await run(
    steps.flatMap((step) => [
      [...step, 1],
      ["read_register", 1],
    ]),
  );
  return values.filter((_, index) => index % 2 === 1);
}

describe("env", () => {
  afterAll(() => {
    const builder = readFileSync(createRequire(import.meta.url).resolve("near-sdk-js/builder/builder.c"), "utf8");
    const offered = [...builder.matchAll(/JS_SetPropertyStr\(ctx, env, "(\w+)"/g)].map(([, name]) => name);
    expect(
      offered.filter((name) => !used.has(name)),
      "functions of the SDK's env without a test",
    ).toEqual([]);
  });

  it("keeps registers", async () => {
    const last = big(2n ** 64n - 2n);
    const { values } = await run([
      ...[
        ["read_register", 5],
        ["register_len", 5],
        ["write_register", last, hex("00ff80")],
      ],
      ...[
        ["register_len", last],
        ["read_register", last],
        ["write_register", 2, hex("")],
        ["read_register", 2],
      ],
    ]);
    expect(values).toEqual([null, big(2n ** 64n - 1n), null, big(3), hex("00ff80"), null, hex("")]);
  });

  it("reads the context", async () => {
    const names = [
      "current_account_id",
      "signer_account_id",
      "predecessor_account_id",
      "signer_account_pk",
      "random_seed",
      "input",
    ];
    const [current, signer, predecessor, key, seed, input] = await registers(...names.map((name) => [name]));
    expect([current, signer, predecessor]).toEqual(Array(3).fill(utf8(contract.accountId)));
    expect(key.hex).toBe(`00${Buffer.from((await contract.getKey()).getPublicKey().data).toString("hex")}`);
    expect(seed.hex).toHaveLength(64);
    expect(Buffer.from(input.hex, "hex").toString()).toMatch(/^\{"steps":\[\["current_account_id"/);
  });

  it("returns numbers as bigints", async () => {
    const names = [
      "attached_deposit",
      "prepaid_gas",
      "account_locked_balance",
      "storage_usage",
      "used_gas",
      "account_balance",
    ];
    const steps = [...names, "block_index", "block_timestamp", "epoch_height", "validator_total_stake"].map((name) => [
      name,
    ]);
    const { values } = await run([...steps, ["validator_stake", "nobody.near"]], { attachedDeposit: 2n ** 64n + 5n });
    const [deposit, prepaid, locked, usage, spent, balance, height, time, epoch, stake, none] = values.map((value) =>
      BigInt(value.big),
    );
    const account = await contract.accountView();
    expect([deposit, prepaid, locked, usage, none]).toEqual([
      2n ** 64n + 5n,
      300n * 10n ** 12n,
      0n,
      BigInt(account.storage_usage),
      0n,
    ]);
    expect(Number(spent) / 1e12).toBeLessThan(10);
    expect(Number(balance) / Number(account.amount)).toBeCloseTo(1, 2);
    expect(Math.abs(Number(time) / 1e6 - Date.now())).toBeLessThan(86_400_000);
    expect([spent > 0n, height > 0n, epoch < height, stake >= 0n]).toEqual([true, true, true, true]);
  });

  it("hashes, recovers keys and works on alt_bn128", async () => {
    const generator = `01${"00".repeat(31)}02${"00".repeat(31)}`;
    const digests = await registers(
      ...["sha256", "ripemd160", "keccak256", "keccak512"].map((name) => [name, hex("")]),
      ["alt_bn128_g1_sum", hex(`00${generator}`)],
      ["alt_bn128_g1_multiexp", hex(`${generator}01${"00".repeat(31)}`)],
    );
    expect(digests.map((digest) => digest.hex.slice(0, 8))).toEqual([
      "e3b0c442",
      "9c1185a5",
      "c5d24601",
      "0eab42de",
      "01000000",
      "01000000",
    ]);
    expect(digests.slice(4)).toEqual([hex(generator), hex(generator)]);

    // With private key 1, nonce 1 and hash 1: r is the generator's x, s is r + 1, and the key is the generator.
    const x = "79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798";
    const { values } = await run([
      ["ecrecover", hex(`${"00".repeat(31)}01`), hex(`${x}${x.slice(0, -1)}9`), 0, 1, 1],
      ["read_register", 1],
      ["alt_bn128_pairing_check", hex("")],
    ]);
    expect([values[0], values[1].hex.slice(0, 64), values[2]]).toEqual([big(1), x, big(1)]);
  });

  it("stores binary keys and values", async () => {
    const key = hex("00ff");
    const { values } = await run([
      ...[
        ["storage_write", key, hex("0080"), 1],
        ["storage_write", key, hex(""), 1],
        ["read_register", 1],
      ],
      ...[
        ["storage_read", key, 1],
        ["read_register", 1],
        ["storage_remove", key, 1],
        ["storage_has_key", key],
      ],
    ]);
    expect(values).toEqual([big(0), big(1), hex("0080"), big(1), hex(""), big(1), big(0)]);
  });

  it("converts text without loss", async () => {
    const text = "a\0é水😀 and more than eight";
    const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const { values } = await run([
      ["utf8_string_to_uint8array", text],
      ["utf8_string_to_uint8array", "1234567é"],
      ["uint8array_to_utf8_string", utf8(text)],
      ["uint8array_to_utf8_string", hex("0001ff")],
      ["latin1_string_to_uint8array", everyByte.toString("latin1")],
      ["uint8array_to_latin1_string", hex(everyByte.toString("hex"))],
    ]);
    expect(values).toEqual([
      utf8(text),
      utf8("1234567é"),
      text,
      "\0\x01\ufffd",
      hex(everyByte.toString("hex")),
      everyByte.toString("latin1"),
    ]);
  });

  it("logs, returns and panics", async () => {
    const { logs, bytes } = await run([
      ["log", "a\0é😀"],
      ["log", 333],
      ["log_utf8", utf8("水")],
      ["log_utf16", hex("346c")],
      ["value_return", hex("00ff")],
    ]);
    expect([logs, bytes.toString("hex")]).toEqual([["a\0é😀", "333", "水", "水"], "00ff"]);
    expect((await run([["panic", "é"]])).error).toBe("Smart contract panicked: é");
    expect((await run([["panic"]])).error).toBe("Smart contract panicked: explicit guest panic");
    expect((await run([["panic_utf8", utf8("水")]])).error).toBe("Smart contract panicked: 水");
    expect((await run([["log_utf8", hex("ff")]])).error).toBe("String encoding is bad UTF-8 sequence.");
  });

  it("throws on a wrong argument, before the host sees it", async () => {
    const amounts = [big(2n ** 128n), big(2n ** 200n), -1, 1e24];
    const { values } = await run([
      ["storage_write", hex("00"), "text", 0],
      ["value_return"],
      ["latin1_string_to_uint8array", "水"],
      ...amounts.map((amount) => ["promise_batch_action_transfer", 0, amount]),
      ...[big(2n ** 64n), big(-1), ...amounts].map((gas) => ["promise_create", "a.near", "m", hex(""), 0, gas]),
    ]);
    expect(values.map(({ threw }) => threw)).toEqual([
      "TypeError: Expect Uint8Array for value",
      "TypeError: Expect Uint8Array for value",
      "TypeError: Expect Latin-1 for text",
      ...amounts.map(() => "TypeError: Expect Uint128 for amount"),
      ...Array(amounts.length + 2).fill("TypeError: Expect Uint64 for gas"),
    ]);
  });

  it("sends nothing for a negative bigint amount", async () => {
    const self = contract.accountId;
    const steps = [-1n, -(2n ** 70n)].map((amount) => [
      "promise_create",
      self,
      "report",
      utf8("got"),
      big(amount),
      GAS,
    ]);
    expect((await run(steps)).logs).toEqual(Array(2).fill(`got 0 from ${self}`));
  });

  it("joins promises and reads their results", async () => {
    const self = contract.accountId;
    const inner = [
      ["promise_results_count"],
      ["promise_result", 1, 1],
      ["read_register", 1],
      ["promise_result", 2, 1],
      ["value_return", hex("07")],
    ];
    const { logs, bytes } = await run([
      ["promise_create", self, "report", utf8("first"), big(2n ** 70n + 1n), GAS],
      ["promise_create", self, "echo", hex("00ff"), 0, big(GAS)],
      ["promise_create", self, "absent", hex(""), 0, GAS],
      ["promise_and", big(0), 1, 2],
      ["promise_then", 3, self, "steps", utf8(JSON.stringify({ steps: inner })), 0, GAS],
      ["promise_return", 4],
    ]);
    for (const [name] of inner) used.add(name);
    expect(logs).toEqual([
      `first ${2n ** 70n + 1n} from ${self}`,
      JSON.stringify([big(3), big(1), hex("00ff"), big(2), null]),
    ]);
    expect(bytes.toString("hex")).toBe("07");
  });

  it("runs every batch action", async () => {
    const child = contract.getAccount(`child.${contract.accountId}`);
    const [kept, limited, deleted] = ["11", "22", "33"].map((byte) => hex(`00${byte.repeat(32)}`));
    // A module with one empty method, "m".
    const code = "0061736d010000000104016000000302010007050101 6d0000 0a040102000b".replaceAll(" ", "");
    const { error } = await run([
      ["promise_batch_create", child.accountId],
      ["promise_batch_action_create_account", 0],
      ["promise_batch_action_transfer", 0, big(3n * NEAR)],
      ["promise_batch_action_add_key_with_full_access", 0, kept, 0],
      ["promise_batch_action_add_key_with_function_call", 0, limited, 0, big(NEAR), "other.near", "a,b"],
      ["promise_batch_action_add_key_with_full_access", 0, deleted, 0],
      ["promise_batch_action_delete_key", 0, deleted],
      ["promise_batch_action_deploy_contract", 0, hex(code)],
      ["promise_batch_action_function_call", 0, "m", hex(""), 0, GAS],
      ["promise_batch_then", 0, contract.accountId],
      ["promise_batch_action_function_call_weight", 1, "report", utf8("bytes"), 0, 0, 1],
      ["promise_return", 0],
    ]);
    expect(error).toBeUndefined();
    const { keys } = await child.viewAccessKeys(child.accountId);
    expect(keys.map(({ access_key }) => access_key.permission)).toEqual([
      "FullAccess",
      { FunctionCall: { allowance: `${NEAR}`, receiver_id: "other.near", method_names: ["a", "b"] } },
    ]);
    expect(Number((await child.accountView()).amount) / 1e24).toBeCloseTo(3, 2);

    const brief = `brief.${contract.accountId}`;
    const creation = [
      ["promise_batch_create", brief],
      ["promise_batch_action_create_account", 0],
      ["promise_return", 0],
    ];
    expect(
      (await run([...creation, ["promise_batch_action_delete_account", 0, contract.accountId]])).error,
    ).toBeUndefined();
    expect(await contract.getAccount(brief).exists()).toBe(false);
    const basePoint = hex(`0058${"66".repeat(31)}`);
    expect((await run([...creation, ["promise_batch_action_stake", 0, big(NEAR), basePoint]])).error).toContain(
      `"stake":"${NEAR}"`,
    );
  });

  it("yields and resumes", async () => {
    const { values } = await run([["promise_yield_resume", hex("00".repeat(32)), hex("")]]);
    expect(values).toEqual([big(0)]);
    const yielding = await deploy(
      await buildSource(`
        import { encode, near } from "near-sdk-js";
        export function start() {
          near.promiseReturn(env.promise_yield_create("finish", encode("asked"), 10n ** 13n, 0n, 1));
          near.log(env.promise_yield_resume(env.read_register(1), encode("answered")));
        }
        export const finish = () => near.valueReturn(near.input() + " " + near.promiseResult(0));`),
    );
    const { bytes, logs } = await call(yielding, "start");
    expect([bytes.toString(), logs]).toEqual(["asked answered", ["1"]]);
  });
});

describe("the SDK's functions that are native here", () => {
  it("keep storage as the SDK's own do", async () => {
    const value = "\0é😀";
    expect(await callJson(contract, "sdk_storage", { key: "水\0", value })).toEqual([
      ...[null, false, false, true, "old", value, true, value, true, value, false, null, false, "\xff", "\ufffd"],
      ...[contract.accountId, contract.accountId],
    ]);
  });

  it("pass text arguments to promises as UTF-8", async () => {
    expect((await call(contract, "sdk_promises")).logs).toEqual(
      [1, 2, 3, 4].map((n) => `é${n} ${n} from ${contract.accountId}`),
    );
  });

  it("move values over 1 MB, and bytes at no cost in instructions", async () => {
    const value = Buffer.from("0123456é\0".repeat(120_000));
    const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");
    expect(instructionsOf(await call(contract, "store_large", value))).toBeLessThan(10_000);
    expect(digest((await call(contract, "load_large")).bytes)).toBe(digest(value));
    expect(digest((await call(contract, "load_large_text")).bytes)).toBe(digest(value));
  });
});

describe("a call that goes wrong", () => {
  it.each([
    ["throw_error", "Smart contract panicked: a\0é水😀"],
    ["throw_text", "Smart contract panicked: plain"],
    ["throw_object", "Smart contract panicked: described"],
    ["throw_unprintable", "Smart contract panicked: uncaught exception"],
    ["throw_in_message", "Smart contract panicked: uncaught exception"],
    ["read_null", "Smart contract panicked: cannot read property 'field' of null"],
    ["reject_late", "Smart contract panicked: late"],
    ["reject_unawaited", "Smart contract panicked: ignored"],
    ["never_settle", "Smart contract panicked: the method's promise never settled"],
    ["exhaust_memory", "Smart contract panicked: out of memory"],
    ["allocate_too_much", "Smart contract panicked: out of memory"],
    ["overflow_stack", expect.stringMatching(/outside the bounds|WebAssembly trap/)],
  ])("%s aborts and keeps no write", async (method, error) => {
    expect((await call(contract, method, Buffer.alloc(method === "exhaust_memory" ? 600_000 : 0))).error).toEqual(
      error,
    );
    expect((await run([["storage_has_key", utf8("written")]])).values).toEqual([big(0)]);
  });

  it("goes on if a rejection is handled later", async () => {
    expect(await callJson(contract, "recover")).toBe("handled");
  });
});
