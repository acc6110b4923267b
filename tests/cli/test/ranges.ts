// Concentrated pools from the command line. It joins a file that has started `estuary dev`.
import { expect, it, vi } from "vitest";

/** The index first has two days of seeded history to read. */
const PATIENCE = { timeout: 240_000, interval: 250 };
const SLOW = 600_000;

export function rangesSuite({ run, json, refusal }, apiOf) {
  const balance = async (token) => BigInt((await json("token balance", token)).amount);
  const rangesOf = async (...owner) => (await json("liquidity list", ...owner)).ranges;
  async function tradeBothWays() {
    const { quote } = await json("swap 3000 NEAR USDC@eth");
    await json("swap 15000 USDC@eth NEAR");
    return quote;
  }

  it(
    "a NEAR user creates a pool, fills a range, collects its fees and leaves",
    async () => {
      const { poolId } = await json("pools create USDC@sol SOL@sol --concentrated --fee 0.05 --price 0.006667");
      expect(poolId).toBe(1_000_002);
      const { positionId, expected } = await json("liquidity add", poolId, "3000 20 --range 0.006..0.0074");
      const [{ stdout: shown }, { stdout: listed }] = await Promise.all([run("pools", poolId), run("liquidity list")]);
      expect(shown).toMatch(/concentrated, fee 0\.05%[\s\S]*1 USDC@sol = 0\.00666/);
      expect(listed).toMatch(
        new RegExp(`${positionId} +${poolId} +0\\.00[56]\\d*\\.\\.0\\.007[34]\\d* SOL\\S* per USDC@sol +in range`),
      );
      expect(await refusal("liquidity collect", positionId)).toContain("has no fees to collect");

      await json("swap 20 SOL@sol USDC@sol");
      await json("swap 6000 USDC@sol SOL@sol");
      const [{ fees }] = await rangesOf();
      const before = await balance("USDC@sol");
      await json("liquidity collect", positionId);
      expect((await balance("USDC@sol")) - before).toBe(BigInt(fees[0]));
      expect(BigInt(fees[0])).toBeGreaterThan(0n);

      await json("liquidity add", poolId, "100 100 --position", positionId);
      await json("liquidity remove", poolId, "50%");
      await json("liquidity remove", poolId, "all --into USDC@sol");
      expect(await rangesOf()).toEqual([]);
      await vi.waitFor(async () => {
        const { items } = await apiOf().getRanges({ pool: poolId });
        expect(items.map(({ kind }) => kind)).toEqual(["removed", "removed", "added", "collected", "added"]);
        expect(items.at(-1)).toMatchObject({ positionId, amounts: expected.amounts, liquidity: expected.liquidity });
      }, PATIENCE);
      expect(await apiOf().getPool(poolId)).toMatchObject({ kind: "concentrated", feeBps: 5 });
      expect((await apiOf().getCandles(poolId)).items).not.toEqual([]);
      const ids = async (query) => (await apiOf().getPools(query)).items.map(({ id }) => id);
      expect([(await ids()).at(-1), (await ids({ kinds: "all" })).at(-1)]).toEqual([6, poolId]);
    },
    SLOW,
  );

  it(
    "an Ethereum user zaps into a range, and collects and leaves by signature",
    async () => {
      const { quote, status } = await json("liquidity zap 1000000 2 eth:WETH --range 4.8..5.2");
      const { owner } = quote;
      const { positionId } = status.position;
      expect(await rangesOf("--owner", owner)).toMatchObject([
        { id: positionId, liquidity: quote.shares, inRange: true },
      ]);
      expect((await tradeBothWays()).trade.routes.some(({ hops }) => hops[0].poolId === 1_000_000)).toBe(true);

      const collected = await json("liquidity collect", positionId, "--into base:USDC");
      expect(collected.status.state).toBe("delivered");
      const before = await balance("eth:USDC");
      const left = await json("liquidity remove 1000000 all --owner", owner);
      expect(left.status).toMatchObject({ state: "delivered", outputs: [{}, {}] });
      expect((await balance("eth:USDC")) - before).toBe(BigInt(left.quote.payouts[1].amount));

      await json("liquidity zap 1000001 100 eth:USDC --range full --home-after 1s");
      const home = await vi.waitFor(() => json("liquidity send-home 1000001 --owner", owner), PATIENCE);
      expect(home.status.state).toBe("delivered");
      expect(await rangesOf("--owner", owner)).toEqual([]);
    },
    SLOW,
  );

  it(
    "a mistake about a range or a price is named",
    async () => {
      const cases = [
        ["pools create NEAR USDC@eth --concentrated", "go together"],
        ["pools create NEAR USDC@eth --concentrated --price 0", "above zero"],
        ["liquidity add 1000000 1 5", "Give --range <low>..<high>, in USDC"],
        ["liquidity add 1000000 1 5 --range 6..4", "below its high price"],
        ["liquidity add 1000000 1 5 --range 4...6", "Write the range as"],
        ["liquidity add 1000000 0 5 --range 6..7", "too little of a token"],
        ["liquidity add 0 1 5 --range 4..6", "pool 0 is not"],
        ["liquidity collect 1", "belongs to near:provider"],
        ["liquidity collect 999", "no position 999"],
      ];
      for (const [command, cause] of cases) expect(await refusal(command), command).toContain(cause);
    },
    SLOW,
  );
}
