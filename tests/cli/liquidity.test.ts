// Liquidity from any chain, against one `estuary dev`. Each test leaves no position behind.
import { createApiClient } from "@estuary/server/api";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { createTerminal } from "./test/estuary.ts";
import { rangesSuite } from "./test/ranges.ts";

const terminal = createTerminal();
const { run, json, refusal } = terminal;
/** The index first has two days of seeded history to read. */
const PATIENCE = { timeout: 240_000, interval: 250 };
/** Off the curve, as a program's derived addresses are, so no key has it. */
const PROGRAMS = "sol:5Q544fKrFoe6tsEbD7S8EmxGTJYAKtTVhAW5Q5pge4j1";
let api;

const balance = async (token) => BigInt((await json("token balance", token)).amount);
const positionsOf = async (owner) => (await json("liquidity list --owner", owner)).positions;

beforeAll(async () => {
  const started = JSON.parse((await terminal.start("dev --port 0 --json")).line);
  api = createApiClient(started.url);
}, 600_000);
afterAll(terminal.close);

it("an Ethereum user zaps, is listed and indexed, and leaves into a token on Base", async () => {
  const { quote, status, sourceTx } = await json("liquidity zap 0 1000 eth:USDC");
  const { owner, shares } = quote;
  expect(status).toMatchObject({ state: "delivered", position: { poolId: 0, owner, shares } });
  expect((await json("liquidity list")).positionsElsewhere).toMatchObject([{ poolId: 0, owner, shares }]);
  await vi.waitFor(async () => {
    expect((await api.getLiquidity({ account: owner })).items).toMatchObject([{ kind: "added", shares }]);
    const { items } = await api.getTransfers({ account: owner });
    expect(items.find(({ sourceTx: hash }) => hash === sourceTx)).toMatchObject({ state: "delivered" });
  }, PATIENCE);

  const problems = await Promise.all([
    refusal("liquidity remove 0 all"),
    refusal("liquidity remove 0 all --into sol:USDC --owner", owner),
    refusal(`liquidity remove 0 all --into eth:USDC --to 0x${"12".repeat(20)} --owner`, owner),
    refusal("liquidity remove 0 all --into eth:USDC --min 1000 --owner", owner),
    refusal("liquidity remove 0 999 --owner", owner),
  ]);
  expect(problems).toEqual([
    expect.stringContaining("give --owner"),
    expect.stringContaining("pays only its owner's own address"),
    expect.stringContaining("pays only its owner's own address"),
    expect.stringContaining("above what the pools give"),
    expect.stringContaining("more shares than"),
  ]);

  const before = await balance("base:USDC");
  const left = await json("liquidity remove 0 all --into base:USDC --owner", owner);
  expect(left.status.state).toBe("delivered");
  expect((await balance("base:USDC")) - before).toBe(BigInt(left.quote.payouts[0].amount));
  expect(BigInt(left.quote.payouts[0].amount)).toBeGreaterThan(995_000_000n);
  expect(await positionsOf(owner)).toEqual([]);
}, 300_000);

it("a token that is not the pool's is zapped as quoted, and in a pause each token still goes home", async () => {
  const { quote, status } = await json(
    "liquidity zap 5 0.2 eth:WETH --owner",
    (await json("quote 1 sol:SOL NEAR")).sender,
  );
  expect(status.position.shares).toBe(quote.shares);
  const tokens = ["sol:SOL", "sol:USDC"];
  const before = await Promise.all(tokens.map(balance));

  await json("admin pause");
  try {
    expect(await refusal("liquidity remove 5 all --into sol:USDC --owner", quote.owner)).toContain("Trading is paused");
    const left = await json("liquidity remove 5 all --owner", quote.owner);
    expect(left.status).toMatchObject({ state: "delivered", outputs: [{}, {}] });
    const gained = (await Promise.all(tokens.map(balance))).map((after, i) => `${after - before[i]}`);
    expect(gained).toEqual(left.quote.payouts.map(({ amount }) => amount));
  } finally {
    await json("admin resume");
  }
}, 300_000);

it("a NEAR user zaps into a stable pool in one transaction, and leaves into a token on Solana", async () => {
  const { quote, status, transactions } = await json("liquidity zap 1 20 NEAR");
  expect([transactions.length, status.position.shares]).toEqual([1, quote.shares]);
  const before = await balance("sol:USDC");
  const left = await json("liquidity remove 1 all --into sol:USDC");
  expect((await balance("sol:USDC")) - before).toBe(BigInt(left.quote.payouts[0].amount));
  expect(await positionsOf(quote.owner)).toEqual([]);
}, 300_000);

it("an owner who cannot sign is told so first, and is sent home by anyone after its date", async () => {
  expect(await refusal("liquidity zap 5 100 sol:USDC --owner", PROGRAMS)).toContain("cannot sign to leave");
  const { quote } = await json("liquidity zap 5 100 sol:USDC --home-after 1s --owner", PROGRAMS);
  expect(quote.warnings.map(({ code }) => code)).toContain("OWNER_CANNOT_SIGN");
  expect(await refusal("liquidity remove 5 all --owner", PROGRAMS)).toContain("liquidity send-home");
  const { status } = await vi.waitFor(() => json("liquidity send-home 5 --owner", quote.owner), PATIENCE);
  expect(status).toMatchObject({ state: "delivered", outputs: [{ owner: quote.owner }, { owner: quote.owner }] });
  expect(await positionsOf(quote.owner)).toEqual([]);
}, 300_000);

it("a zap that could not work is refused, with its cause, before anything is sent", async () => {
  const problems = await Promise.all(
    [
      "99 10 eth:USDC",
      "2 0.1 eth:USDC",
      "0 10 eth:USDC --min-shares 5",
      "0 10 NEAR --home-after 1d",
      "0 10 NEAR --owner nobody.test.near",
    ].map((rest) => refusal("liquidity zap", rest)),
  );
  expect(problems).toEqual([
    expect.stringContaining("has no pool 99"),
    expect.stringContaining("would not cover the position's record"),
    expect.stringContaining("more than the pool gives"),
    expect.stringContaining("is not sent home"),
    expect.stringContaining("nobody.test.near does not exist"),
  ]);
  const { stdout } = await run("liquidity zap 0 10 base:USDC --dry-run");
  expect(stdout).toMatch(/Position's record +0\.15 USDC[\s\S]*If missed +9\.94 USDC\S* is refunded on Base/);
});

describe("in concentrated pools", () => rangesSuite(terminal, () => api));
