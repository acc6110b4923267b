import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { SCHEMA_VERSION } from "near-abi";
import { beforeAll, describe, expect, test } from "vitest";
import { version } from "../package.json" with { type: "json" };
import { readRelease } from "../scripts/release.ts";
import { E18, EXCHANGE_WASM, NEAR, TOKEN_WASM, toJson } from "../test/chain.ts";
import { codeHashOf, startExchange } from "../test/exchange.ts";
import { startSteppedChain } from "../test/stepped-chain.ts";
import { EXCHANGE_ABI_PATH, TOKEN_ABI_PATH } from "./wasm.ts";

let w, a, b, samples;

beforeAll(async () => {
  w = await startExchange({}, { chain: await startSteppedChain() });
  [a, b] = [await w.token("a.near"), await w.token("b.near")];
  await w.pool([a, b], [1000n * E18, 1000n * E18], { amp: 100 });
  await w.route(a, "eth", 5n);
  await w.call(
    w.lp,
    w.exchange,
    "add_concentrated_pool",
    { tokens: [a, b], fee: 30, sqrt_price: 2n ** 96n },
    { deposit: NEAR },
  );
  for (const token of [a, b]) await w.deposit(w.lp, token, E18);
  const range = { pool_id: 1_000_000, lower_tick: -600, upper_tick: 600, amounts: [E18, E18] };
  await w.call(w.lp, w.exchange, "open_range", range, { deposit: NEAR });
  const message = await w.order({ refundTo: "near:lp.near" });
  const amounts = { amount: "1000", amount_in: "1000", amount_out: "1000", shares: "1000", amounts: ["1000", "1000"] };
  const ids = { pool_id: 0, pool_ids: [0], token_id: "a.near", token_in: "a.near", token_out: "b.near" };
  samples = { ...amounts, ...ids, account_id: "lp.near", owner: "near:lp.near", message };
});

describe.each([
  ["exchange", EXCHANGE_ABI_PATH, EXCHANGE_WASM, () => w.exchange],
  ["token", TOKEN_ABI_PATH, TOKEN_WASM, () => a],
])("the %s's ABI", (_name, path, wasm, contract) => {
  const abi = JSON.parse(readFileSync(path, "utf8"));
  const { functions, root_schema } = abi.body;
  const having = (modifier) => functions.filter(({ modifiers = [] }) => modifiers.includes(modifier));

  /** An object may have no field that its schema lacks. */
  function faultsOf(schema, value) {
    const closed = (_key, part) =>
      part?.properties && part.required ? { ...part, additionalProperties: false } : part;
    const validate = new Ajv().compile(JSON.parse(JSON.stringify({ ...root_schema, allOf: [schema] }), closed));
    return validate(value) ? [] : validate.errors;
  }

  test("is of this build, and gives the types of every method but the private ones", () => {
    expect(abi).toMatchObject({ schema_version: SCHEMA_VERSION, metadata: { version, wasm_hash: codeHashOf(wasm) } });
    const undeclared = functions
      .filter(({ doc, params, result }) => !doc && !params && !result)
      .map(({ name }) => name);
    const withNothingToSay = ["cancel_upgrade", ...having("private").map(({ name }) => name)];
    expect(
      undeclared.filter((name) => !withNothingToSay.includes(name)),
      "Declare it in src/interface",
    ).toEqual([]);
    expect(having("init").map(({ name }) => name)).toContain("new");
  });

  test("describes what the views take and give", async () => {
    const views = functions.filter(({ kind }) => kind === "view");
    const answered = [];
    for (const { name, params, result } of views) {
      const needed = (params?.args ?? []).filter(({ type_schema }) => faultsOf(type_schema, null).length > 0);
      const given = {
        ...samples,
        ...(name.startsWith("mft_") && { token_id: ":0" }),
        ...(/tick/.test(name) && { pool_id: 1_000_000 }),
      };
      const args = Object.fromEntries(needed.map((arg) => [arg.name, given[arg.name] ?? 0]));
      if (needed.some((arg) => faultsOf(arg.type_schema, args[arg.name]).length > 0)) continue;
      // A view may refuse the samples for what they name, but never for a missing or ill-typed argument.
      const answer = await w.view(contract(), name, args).catch((error) => error);
      if (answer instanceof Error) {
        expect(answer.message, name).toMatch(/ERR_(?!BAD_ARGUMENT)/);
      } else {
        expect(faultsOf(result.type_schema, answer), `${name}: ${toJson(answer)}`).toEqual([]);
        answered.push(name);
      }
    }
    expect(answered.length).toBeGreaterThan(0.85 * views.length);
  });

  test("marks as payable and as private just the calls that are", async () => {
    for (const { name, modifiers = [] } of functions.filter(({ kind }) => kind === "call")) {
      if (modifiers.includes("init")) continue;
      const refusal = (await w.send(w.bridge, contract(), name, {}, { deposit: 1n })).failures.join();
      expect(/private/i.test(refusal), `${name}: ${refusal}`).toBe(modifiers.includes("private"));
      if (!modifiers.includes("private"))
        expect(/not payable/i.test(refusal), name).toBe(!modifiers.includes("payable"));
    }
  });

  test("has source metadata, which names no source outside a release", async () => {
    const metadata = await w.view(contract(), "contract_source_metadata");
    expect(metadata).toMatchObject({
      version,
      standards: expect.arrayContaining([{ standard: "nep330", version: "1.3.0" }]),
    });
    expect(metadata.build_info?.source_code_snapshot).toBe(process.env.ESTUARY_SOURCE || undefined);
  });
});

test.each([
  [{ ESTUARY_SOURCE: "https://example.org/estuary" }, "must be git+https"],
  [{ ESTUARY_SOURCE: `git+https://me:secret@example.org/estuary?rev=${"a".repeat(40)}` }, "no password"],
  [{ ESTUARY_SOURCE: `git+https://example.org/estuary?rev=${"a".repeat(40)}`, ESTUARY_IMAGE: "node:20" }, "pinned"],
  [{ ESTUARY_SOURCE: `git+https://example.org/estuary?rev=${"a".repeat(40)}` }, /but this is|not a git repository/],
])("a release is refused with %j", (settings, message) => {
  expect(() => readRelease(settings)).toThrow(message);
});
