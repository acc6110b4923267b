import { describe, expect, test } from "vitest";
import { runBody } from "../../../test/vm.ts";
import { type Data, n, register, returnNumber, returnRegister } from "../../../test/wat.ts";

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const promise = (d: Data, to = "other.near") => `(call $promise_batch_create ${d.bytes(to)})`;

describe("environment", () => {
  test.each([
    ["current_account_id", "self.near"],
    ["signer_account_id", "signer.near"],
    ["predecessor_account_id", "caller.near"],
    ["refund_to_account_id", "refund.near"],
    ["chain_id", "localnet"],
    ["input", "arguments"],
  ])("%s", (name, text) => {
    expect(runBody(() => `(call $${name} ${n(0)}) ${returnRegister()}`, { input: "arguments" }).value.toString()).toBe(
      text,
    );
  });

  test.each([
    ["(call $block_index)", 7n],
    ["(call $block_timestamp)", 42n],
    ["(call $epoch_height)", 3n],
    ["(call $storage_usage)", 100n],
    ["(call $prepaid_gas)", 10n ** 14n],
    [`(call $register_len ${n(5)})`, -1n],
    [`(block (result i64) (call $account_balance ${n(16)}) (i64.load (i32.const 16)))`, 100n],
    [`(block (result i64) (call $validator_total_stake ${n(16)}) (i64.load (i32.const 16)))`, 5n],
  ])("%s", (expression, value) => {
    expect(runBody(() => returnNumber(expression)).number).toBe(value);
  });

  test("input pays for the register and not for its bytes", () => {
    expect(runBody(() => `(call $input ${n(0)})`, { input: "abc" }).paid).toEqual({ base: 1, write_register_base: 1 });
  });

  test.each([
    "signer_account_id",
    "signer_account_pk",
    "predecessor_account_id",
    "promise_batch_action_create_account",
    "promise_return",
  ])("%s is not allowed in a view", (name) => {
    expect(runBody(() => `(call $${name} ${n(0)})`, { view: true }).error).toBe(
      `HostError(ProhibitedInView { method_name: "${name}" })`,
    );
  });
});

describe("logs", () => {
  test("are paid for by the byte, and by the read when they end in a zero", () => {
    const common = { base: 1, utf8_decoding_base: 1, utf8_decoding_byte: 3, log_base: 1, log_byte: 3 };
    expect(runBody((d) => `(call $log_utf8 ${d.bytes("é!")})`).paid).toEqual({
      ...common,
      read_memory_base: 1,
      read_memory_byte: 3,
    });
    expect(runBody((d) => `(call $log_utf8 ${n(-1, d.at("é!\0"))})`).paid).toEqual({
      ...common,
      read_memory_base: 4,
      read_memory_byte: 4,
    });
  });

  test("keep their text, a byte-order mark included", () => {
    const { call } = runBody(
      (d) => `(call $log_utf8 ${d.bytes("\ufeffa")}) (call $log_utf16 ${d.bytes(utf16("b😀"))})`,
    );
    expect(call.logs).toEqual(["\ufeffa", "b😀"]);
  });

  test("abort logs and panics", () => {
    const { call, outcome } = runBody((d) => {
      const text = (value: string) =>
        `(i32.const ${d.at(Buffer.concat([Buffer.of(2 * value.length, 0, 0, 0), utf16(value)])) + 4})`;
      return `(call $abort ${text("no")} ${text("a.ts")} (i32.const 3) (i32.const 4))`;
    });
    expect(call.logs).toEqual(['ABORT: no, filename: "a.ts" line: 3 col: 4']);
    expect(outcome).toEqual({ ExecutionError: 'Smart contract panicked: no, filename: "a.ts" line: 3 col: 4' });
  });
});

describe("storage", () => {
  test("a write hands back the old value, and usage follows", () => {
    const storage = new Map([["k", Buffer.from("old")]]);
    const { call, paid, value } = runBody(
      (d) => `(drop (call $storage_write ${d.bytes("k")} ${d.bytes("newer")} ${n(0)})) ${returnRegister()}`,
      { storage },
    );
    expect([value.toString(), Buffer.from(storage.get("k") ?? []).toString(), call.storageUsage]).toEqual([
      "old",
      "newer",
      102,
    ]);
    expect(paid).toMatchObject({
      storage_write_base: 1,
      storage_write_key_byte: 1,
      storage_write_value_byte: 5,
      storage_write_evicted_byte: 3,
      touching_trie_node: 10,
    });
  });

  test("an empty value exists until it is removed", () => {
    const has = (d: Data) => returnNumber(`(call $storage_has_key ${d.bytes("k")})`);
    const storage = new Map();
    const written = runBody((d) => `(drop (call $storage_write ${d.bytes("k")} ${n(0, 0, 0)})) ${has(d)}`, { storage });
    expect([written.number, written.call.storageUsage]).toEqual([1n, 141]);
    expect(runBody((d) => `(drop (call $storage_remove ${d.bytes("k")} ${n(0)})) ${has(d)}`, { storage }).number).toBe(
      0n,
    );
  });

  test("a large value costs a surcharge to read", () => {
    const read = (size: number) =>
      runBody((d) => `(drop (call $storage_read ${d.bytes("k")} ${n(0)}))`, {
        storage: new Map([["k", new Uint8Array(size)]]),
      });
    expect([
      read(4000).paid.storage_large_read_overhead_byte,
      read(4001).paid.storage_large_read_overhead_byte,
    ]).toEqual([undefined, 4001]);
  });
});

describe("promises", () => {
  test("burn their sending fees and reserve their execution", () => {
    const { call } = runBody(
      (d) =>
        `(drop (call $promise_create ${d.bytes("other.near")} ${d.bytes("go")} ${d.bytes("{}")} ${d.amount(30n)} ${n(5e12)}))`,
    );
    expect(call.gas.profile.action).toEqual({
      new_action_receipt: 108_059_500_000,
      function_call_base: 2e11,
      function_call_byte: 4 * 47_683_715,
    });
    expect(call.gas.used - call.gas.burnt).toBe(108_059_500_000 + 78e10 + 4 * 2_235_934 + 5e12);
    expect(call.balance).toBe(70n);
  });

  test("weights share out all the gas that is left, the remainder going to the last", () => {
    const { call } = runBody((d) =>
      [1, 0, 2]
        .map(
          (weight) =>
            `(call $promise_batch_action_function_call_weight ${promise(d)} ${d.bytes("m")} ${n(0, 0)} ${d.amount(0n)} ${n(10, weight)})`,
        )
        .join(""),
    );
    const [first = 0n, unweighted, last = 0n] = call.receipts.map(({ actions: [action] }) =>
      action?.kind === "FunctionCall" ? action.gas - 10n : -1n,
    );
    expect([call.gas.used, unweighted, first]).toEqual([1e14, 0n, (first + last) / 3n]);
  });

  test("a returned value pays for its delivery to each receiver", () => {
    const { call } = runBody((d) => `(call $value_return ${d.bytes("abc")})`, {
      resultReceivers: ["self.near", "other.near"],
    });
    expect(call.gas.profile.action).toEqual({ new_data_receipt_byte: 3 * (3 * 17_212_011 + 47_683_715) });
  });

  test("one yoctoNEAR may be attached from an empty account, but not two", () => {
    const attach = (deposit: bigint) =>
      runBody(
        (d) =>
          `(drop (call $promise_create ${d.bytes("a.near")} ${d.bytes("m")} ${n(0, 0)} ${d.amount(deposit)} ${n(1)}))`,
        { balance: 0n },
      );
    expect([attach(1n).error, attach(2n).error]).toEqual([undefined, "HostError(BalanceExceeded)"]);
  });

  test("keys, stake and state can be promised", () => {
    const { call, error } = runBody((d) => {
      const [p, key] = ["(local.get $p)", d.bytes(new Uint8Array(33))];
      return `(local.set $p ${promise(d)})
        (call $promise_batch_action_add_key_with_function_call ${p} ${key} ${n(0)} ${d.amount(0n)} ${d.bytes("app.near")} ${d.bytes("a,b")})
        (call $promise_batch_action_add_gas_key_with_full_access ${p} ${key} ${n(4)})
        (call $promise_batch_action_transfer_to_gas_key ${p} ${key} ${d.amount(5n)})
        (call $promise_batch_action_stake ${p} ${d.amount(9n)} ${key})
        (call $set_state_init_data_entry ${p} (call $promise_batch_action_state_init_by_account_id ${p} ${d.bytes("code.near")} ${d.amount(1n)}) ${d.bytes("k")} ${d.bytes("v")})`;
    });
    expect([error, call.balance]).toEqual([undefined, 94n]);
    expect(call.receipts[0]?.actions).toMatchObject([
      { accessKey: { permission: { allowance: null, receiverId: "app.near", methodNames: ["a", "b"] } } },
      { accessKey: { permission: "FullAccess", gas: { nonceCount: 4 } } },
      { kind: "TransferToGasKey", deposit: 5n },
      { kind: "Stake", stake: 9n },
      { contract: { by: "account", id: "code.near" }, data: [[Uint8Array.of(107), Uint8Array.of(118)]] },
    ]);
  });
});

const joint = (d: Data, count = 1) => `(drop ${promise(d)}) (local.set $p (call $promise_and ${n(20_000, count)}))`;

test.each<[string, (d: Data) => string]>([
  ["MemoryAccessViolation", () => `(call $value_return ${n(2, 67_108_863)})`],
  ["MemoryAccessViolation", () => `(call $value_return ${n(1, -2)})`],
  ["IntegerOverflow", () => `(call $value_return ${n(-2, 0)})`],
  ["InvalidRegisterId { register_id: 18446744073709551614 }", () => `(call $value_return ${register(-2)})`],
  [
    "MemoryAccessViolation",
    () =>
      `(loop (call $input (local.tee $p (i64.add (local.get $p) ${n(1)}))) (br_if 0 (i64.le_u (local.get $p) ${n(100)})))`,
  ],
  ["BadUTF8", (d) => `(call $log_utf8 ${d.bytes(Uint8Array.of(0xff))})`],
  ["BadUTF16", (d) => `(call $log_utf16 ${d.bytes(utf16("\ud800"))})`],
  ["NumberOfLogsExceeded { limit: 100 }", () => `(loop (call $log_utf8 ${n(0, 0)}) (br 0))`],
  [
    "TotalLogLengthExceeded { length: 16385, limit: 16384 }",
    () => `(call $log_utf8 ${n(16_384, 0)}) (call $panic_utf8 ${n(1, 0)})`,
  ],
  ['GuestPanic { panic_msg: "say \\"no\\"\\n" }', (d) => `(call $panic_utf8 ${d.bytes('say "no"\n')})`],
  ["KeyLengthExceeded { length: 2049, limit: 2048 }", () => `(drop (call $storage_read ${n(2049, 0, 0)}))`],
  [
    "ValueLengthExceeded { length: 4194305, limit: 4194304 }",
    () => `(drop (call $storage_write ${n(1, 0, 4_194_305, 0, 0)}))`,
  ],
  ["ReturnedValueLengthExceeded { length: 4194305, limit: 4194304 }", () => `(call $value_return ${n(4_194_305, 0)})`],
  ['Deprecated { method_name: "storage_iter_prefix" }', () => `(drop (call $storage_iter_prefix ${n(0, 0)}))`],
  ["InvalidAccountId", (d) => `(drop ${promise(d, "Not Valid")})`],
  ["InvalidPromiseIndex { promise_idx: 0 }", () => `(call $promise_return ${n(0)})`],
  ["InvalidPromiseResultIndex { result_idx: 0 }", () => `(drop (call $promise_result ${n(0, 0)}))`],
  ["CannotReturnJointPromise", (d) => `${joint(d)} (call $promise_return (local.get $p))`],
  ["CannotAppendActionToJointPromise", (d) => `${joint(d)} (call $promise_batch_action_create_account (local.get $p))`],
  ["NumberInputDataDependenciesExceeded { number_of_input_data_dependencies: 129, limit: 128 }", (d) => joint(d, 129)],
  [
    "NumberPromisesExceeded { number_of_promises: 1025, limit: 1024 }",
    () => `(loop (drop (call $promise_and ${n(0, 0)})) (br 0))`,
  ],
  ["EmptyMethodName", (d) => `(call $promise_batch_action_function_call ${promise(d)} ${n(0, 0, 0, 0, 0, 1)})`],
  [
    "InvalidMethodName",
    (d) => `(call $promise_batch_action_function_call ${promise(d)} ${d.bytes(Uint8Array.of(0xff))} ${n(0, 0, 0, 1)})`,
  ],
  ["InvalidPublicKey", (d) => `(call $promise_batch_action_delete_key ${promise(d)} ${n(32, 0)})`],
  ["BalanceExceeded", (d) => `(call $promise_batch_action_transfer ${promise(d)} ${d.amount(101n)})`],
  ["DataIdMalformed", () => `(drop (call $promise_yield_resume ${n(31, 0, 0, 0)}))`],
  [
    "YieldPayloadLength { length: 1025, limit: 1024 }",
    () => `(drop (call $promise_yield_resume ${n(32, 0, 1025, 0)}))`,
  ],
])("fails with %s", (error, body) => {
  expect(runBody(body).error).toBe(`HostError(${error})`);
});
