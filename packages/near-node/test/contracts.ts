import { contract, n, register, returnNumber, returnRegister } from "./wat.ts";

/** A contract with a method for each thing that the runtime's tests need. It expects to be at `app.near` and `peer.near`. */
export const APP = contract((d) => {
  const [key, zero, p] = [d.bytes("key"), d.amount(0n), "(local.get $p)"];
  const input = `(call $input ${n(1)})`;
  const call = (method: string, args = "", deposit = 0n) =>
    `(call $promise_create ${d.bytes("peer.near")} ${d.bytes(method)} ${d.bytes(args)} ${d.amount(deposit)} ${n(method === "forward" ? 3e13 : 1e13)})`;
  const thenReport = (promise: string) =>
    `(call $promise_return (call $promise_then ${promise} ${d.bytes("app.near")} ${d.bytes("report")} ${n(0, 0)} ${zero} ${n(1e13)}))`;
  const write = `${input} (drop (call $storage_write ${key} ${register(1)} ${n(2)}))`;
  return {
    echo: `${input} ${returnRegister(1)}`,
    set: write,
    get: `(if (i64.ne (call $storage_read ${key} ${n(0)}) ${n(0)}) (then ${returnRegister()}))`,
    time: returnNumber("(call $block_timestamp)"),
    fail: `${write} (call $log_utf8 ${d.bytes("about to fail")}) (drop ${call("echo")}) (call $panic_utf8 ${d.bytes("boom")})`,
    burn: `(call $gas (i32.const 800000000))`,
    /** Logs each promise result, and returns what is stored now. */
    report: `(loop (if (i64.lt_u ${p} (call $promise_results_count)) (then
        (if (i64.eq (call $promise_result ${p} ${n(0)}) ${n(1)})
          (then (call $read_register ${n(0, 30_000)}) (call $log_utf8 (call $register_len ${n(0)}) ${n(30_000)}))
          (else (call $log_utf8 ${d.bytes("failed")})))
        (local.set $p (i64.add ${p} ${n(1)})) (br 1))))
      (if (i64.ne (call $storage_read ${key} ${n(0)}) ${n(0)}) (then ${returnRegister()}))`,
    forward: `(call $promise_return ${call("echo", "forwarded")})`,
    ask: thenReport(call("echo", "answer")),
    pay_and_fail: thenReport(call("fail", "", 1000n)),
    /** The first of the joined promises finishes last. */
    join: `${[call("forward"), call("fail"), call("echo", "third")].map((promise, index) => `(i64.store (i32.const ${8 * index}) ${promise})`).join("")}
      ${thenReport(`(call $promise_and ${n(0, 3)})`)}`,
    no_gas: `(drop (call $promise_create ${d.bytes("peer.near")} ${d.bytes("echo")} ${n(0, 0)} ${zero} ${n(0)}))`,
    /** Creates `child.app.near` with the input as its code, and calls it in the same batch. */
    spawn: `${input} (local.set $p (call $promise_batch_create ${d.bytes("child.app.near")}))
      (call $promise_batch_action_create_account ${p})
      (call $promise_batch_action_transfer ${p} ${d.amount(10n ** 24n)})
      (call $promise_batch_action_deploy_contract ${p} ${register(1)})
      (call $promise_batch_action_function_call_weight ${p} ${d.bytes("echo")} ${d.bytes("born")} ${zero} ${n(0, 1)})
      (call $promise_return ${p})`,
    wait: `(call $promise_return (call $promise_yield_create ${d.bytes("report")} ${n(0, 0, 1e13, 0, 0)})) (drop (call $storage_write ${key} ${register(0)} ${n(2)}))`,
    /** The input is the yield's id. */
    resume: `${input} ${returnNumber(`(i64.extend_i32_u (call $promise_yield_resume ${register(1)} ${d.bytes("resumed")}))`)}`,
    wait_named: returnNumber(
      `(call $promise_yield_create_with_id ${d.bytes("report")} ${n(0, 0)} ${zero} ${n(1e13, 0, 32, 0)})`,
    ),
    resume_named: returnNumber(
      `(i64.extend_i32_u (call $promise_yield_resume_with_yield_id ${n(32, 0)} ${d.bytes("resumed")}))`,
    ),
  };
});
