// Other people's released contracts, which stay outside the repository. Each test is skipped without its variable.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../test/vm.ts";

const { NEAR_SDK_JS_BENCHMARK_DIR: benchmarks, REF_EXCHANGE_WASM: ref, OMNI_BRIDGE_WASM: omni } = process.env;

/** Calls methods in turn on one account's storage. */
function deploy(path: string) {
  const [code, storage] = [readFileSync(path), new Map()];
  return (method: string, args: unknown = {}) => {
    const result = run(code, { method, input: JSON.stringify(args), storage, gas: 3e14, predecessorId: "self.near" });
    expect(result.error).toBeUndefined();
    return result;
  };
}

describe.skipIf(!benchmarks)("near-sdk-js's Rust benchmarks (needs NEAR_SDK_JS_BENCHMARK_DIR)", () => {
  const benchmark = (name: string) => deploy(join(benchmarks ?? "", `${name}.wasm`));

  test.each([
    ["lowlevel_minimal", "empty", 8],
    ["lowlevel_api", "lowlevel_storage_write", 38],
    ["highlevel_minimal", "empty", 669],
  ])("%s %s takes %i ops", (name, method, ops) => {
    expect(benchmark(name)(method).ops).toBe(ops);
  });

  test("expensive_calc", () => {
    const call = benchmark("expensive_calc");
    const results = [20_000, 10_000, 100].map((n) => call("expensive", { n }));
    expect(results.map(({ value, ops }) => [`${value}`, ops])).toEqual([
      ["-10000", 403_395],
      ["-5000", 203_473],
      ["-50", 5346],
    ]);
  });

  test("highlevel_collection", () => {
    const call = benchmark("highlevel_collection");
    const results = ["ab", "bc", "cd"].map(([key = "", value = ""]) =>
      call("set", { key: key.repeat(100), value: value.repeat(100) }),
    );
    expect(results[2]?.ops).toBe(22_493);
  });
});

test.skipIf(!ref)("Ref Finance's exchange runs (needs REF_EXCHANGE_WASM)", () => {
  const call = deploy(ref ?? "");
  call("new", {
    owner_id: "owner.near",
    boost_farm_id: "a.near",
    burrowland_id: "b.near",
    exchange_fee: 4,
    referral_fee: 1,
  });
  expect(JSON.parse(`${call("metadata").value}`)).toMatchObject({ owner: "owner.near", pool_count: 0 });
});

test.skipIf(!omni)("Omni Bridge runs (needs OMNI_BRIDGE_WASM)", () => {
  const call = deploy(omni ?? "");
  call("new", { mpc_signer: "mpc.near", wnear_account_id: "wrap.near" });
  call("add_factory", { address: `eth:0x${"ab".repeat(20)}` });
  expect(`${call("get_mpc_account").value}`).toBe('"mpc.near"');
});
