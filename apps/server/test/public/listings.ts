import { createRequire } from "node:module";
import * as client from "@estuary/amm-client";
import { parseAmount } from "@estuary/amm-math";
import { getTokenDetails } from "@estuary/bridge-adapter";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { eventually, PATIENCE } from "../waiting.ts";
import { liabilitiesAt, poolsAt, readSwaps } from "./chain-history.ts";
import { NEAR, type Stage, USDC } from "./stage.ts";

const DAY = 86_400;
const RANGED = 1_000_000;
const UNISWAP_SCHEMA = createRequire(import.meta.url)("@uniswap/token-lists/src/tokenlist.schema.json");
const HOSTILE = { name: " \u202e\n", symbol: "<b> U\u001bSDC,with a very lo", decimals: 0 };

const sum = (amounts) => amounts.reduce((total, amount) => total + BigInt(amount), 0n);
const amountOf = (swap, tokenId) => BigInt(swap.token_in === tokenId ? swap.amount_in : swap.amount_out);
const isDust = (swap) => BigInt(swap.amount_in) < 1_000n || BigInt(swap.amount_out) < 1_000n;
const expectClose = (actual, expected) => expect(Number(actual) / expected).toBeCloseTo(1, 9);

export function listingSuite(stage: Stage): void {
  let get, latest, swaps, pools, decimals, ticket, lateHeight, bridgedTrader;

  const raw = (whole, tokenId) => parseAmount(whole, decimals.get(tokenId));
  const whole = (amount, tokenId) => Number(amount) / 10 ** decimals.get(tokenId);
  const swapsOf = (poolId, [base, quote]) =>
    swaps.filter(
      (swap) => swap.pool_id === poolId && [base, quote].every((id) => [swap.token_in, swap.token_out].includes(id)),
    );
  const priceOf = (swap, [base, quote]) => whole(amountOf(swap, quote), quote) / whole(amountOf(swap, base), base);
  const refusalOf = async (url, path) => (await (await fetch(`${url}/api/v1${path}`)).json()).error;

  // The seeded history has only plain swaps.
  beforeAll(async () => {
    const { devnet, run, swap, server, adapter } = stage;
    const { wnear, ethUsdc, solUsdc } = devnet.tokens;
    lateHeight = (await adapter.rpc.block()).height;
    ticket = await stage.launch("ticket", HOSTILE, 500n);
    await swap({ tokenIn: wnear.addresses.near, tokenOut: `near:${ticket.tokenId}`, amountIn: NEAR });
    await swap({ tokenIn: ethUsdc.addresses.near, tokenOut: wnear.addresses.near, amountIn: 20n });
    bridgedTrader = stage.me("eth");
    const hash = await swap({
      tokenIn: ethUsdc.origin,
      tokenOut: solUsdc.addresses.near,
      amountIn: 90n * USDC,
      recipient: stage.me("near"),
    });
    await vi.waitFor(async () => expect((await server.api.getTransfer(hash)).state).toBe("delivered"), PATIENCE);
    await run("provider", client.buildAddLiquidity, { poolId: 1, amounts: [900n * USDC, 0n, 0n, 400n * USDC] });
    const { shares } = (await client.getPositions(adapter.exchange(), devnet.accounts.provider.near.accountId)).find(
      ({ poolId }) => poolId === 1,
    );
    await run("provider", client.buildRemoveLiquidity, { poolId: 1, shares: shares / 1_000n });

    const zapped = await stage.zap(0, 200n * USDC);
    await vi.waitFor(async () => expect((await server.api.getTransfer(zapped)).state).toBe("delivered"), PATIENCE);
    const { tick, tickSpacing } = await client.getConcentratedPool(adapter.exchange(), RANGED);
    const range = { lowerTick: tick - (tick % tickSpacing) - 500, upperTick: tick - (tick % tickSpacing) + 500 };
    const amounts = [200n * NEAR, 1_000n * USDC];
    const opened = await run("provider", client.buildAddRange, { poolId: RANGED, range, amounts });
    const positionId = client.changedRange(opened, adapter.network.near.exchange).position_id;
    for (const [builder, request] of [
      [client.buildAddRange, { amounts }],
      [client.buildCollectFees, {}],
      [client.buildRemoveRange, {}],
    ]) {
      await swap({ tokenIn: wnear.addresses.near, tokenOut: ethUsdc.addresses.near, amountIn: 300n * NEAR });
      await run("provider", builder, { positionId, ...request });
    }

    ({ get } = server);
    latest = await server.caughtUp();
    swaps = await readSwaps(stage, latest.blockNumber);
    pools = await poolsAt(stage, latest.blockNumber);
    decimals = new Map((await client.getTokens(adapter.exchange())).map((token) => [token.token_id, token.decimals]));
  }, 300_000);

  describe("DEX Screener and GeckoTerminal", () => {
    let events;
    const pairs = new Map();

    beforeAll(async () => {
      ({ events } = await get("/dexscreener/events", { fromBlock: 0, toBlock: latest.blockNumber }));
      for (const id of new Set(events.map(({ pairId }) => pairId))) {
        const { pair } = await get("/dexscreener/pair", { id });
        pairs.set(id, { ...pair, poolId: Number(pair.pool?.id ?? id), tokenIds: [pair.asset0Id, pair.asset1Id] });
      }
    });

    it("get each swap once, with its trader and a price, and no dust", () => {
      const listed = events.filter(({ eventType }) => eventType === "swap");
      const traded = swaps.filter((swap) => !isDust(swap) || swap.pool_id === ticket.poolId);
      expect(traded.length).toBeLessThan(swaps.length);
      expect(listed).toHaveLength(traded.length);
      for (const [index, event] of listed.entries()) {
        const [swap, { poolId, tokenIds }] = [traded[index], pairs.get(event.pairId)];
        const side = tokenIds.indexOf(swap.token_in);
        expect(Object.keys(event).filter((key) => key.startsWith("asset"))).toHaveLength(2);
        expect([poolId, event.txnId, event.block, event.maker]).toEqual([
          swap.pool_id,
          swap.tx_hash,
          { blockNumber: swap.height, blockTimestamp: swap.time },
          swap.trader.replace("near:", ""),
        ]);
        expect(raw(event[`asset${side}In`], swap.token_in)).toBe(BigInt(swap.amount_in));
        expect(raw(event[`asset${1 - side}Out`], swap.token_out)).toBe(BigInt(swap.amount_out));
        expectClose(event.priceNative, priceOf(swap, tokenIds));
      }
      expect(listed.map(({ maker }) => maker)).toContain(bridgedTrader);
    });

    it("get the reserves that the chain had, at every block with an event", async () => {
      const heights = [...new Set(events.map(({ block }) => block.blockNumber))];
      expect(heights.length).toBeGreaterThan(35);
      for (const height of heights) {
        const onChain = await poolsAt(stage, height);
        const inBlock = events.filter(({ block }) => block.blockNumber === height);
        const lastByPool = new Map(inBlock.map((event) => [pairs.get(event.pairId).poolId, event]));
        for (const [poolId, { pairId, reserves }] of lastByPool) {
          const [{ tokenIds }, pool] = [pairs.get(pairId), onChain.find(({ id }) => id === poolId)];
          const expected = tokenIds.map((id) => pool.reserves[pool.tokens.indexOf(id)]);
          expect([raw(reserves.asset0, tokenIds[0]), raw(reserves.asset1, tokenIds[1])], `${height}`).toEqual(expected);
        }
      }
    });

    it("get a larger pool as pairs, and a deposit in each pair that it touches", () => {
      expect(pairs.get("1-0-3").pool).toMatchObject({
        assetIds: pools[1].tokens,
        pairIds: ["1-0-1", "1-0-2", "1-0-3", "1-1-2", "1-1-3", "1-2-3"],
      });
      const { txnId } = events.findLast(({ eventType, amount0 }) => eventType === "join" && amount0 === "900");
      const joined = events
        .filter((event) => event.txnId === txnId)
        .map((one) => `${one.pairId} ${one.amount0} ${one.amount1}`);
      expect(joined).toEqual(["1-0-1 900 0", "1-0-2 900 0", "1-0-3 900 400", "1-1-3 0 400", "1-2-3 0 400"]);
      expect(events.filter(({ eventType, pairId }) => eventType === "exit" && pairId.startsWith("1-"))).toHaveLength(6);
    });

    it("get a range's fees as an exit, and joins and exits that account for each change of the reserves", () => {
      const ofRange = events.filter(({ pairId, eventType }) => pairId === `${RANGED}` && eventType !== "swap");
      expect(ofRange.slice(-6).map(({ eventType }) => eventType)).toEqual([
        "join",
        "exit",
        "join",
        "exit",
        "exit",
        "exit",
      ]);
      expect(events.some(({ eventType, maker }) => eventType === "join" && maker === bridgedTrader)).toBe(true);
      const ofPool = events.filter(({ pairId }) => pairId === `${RANGED}`);
      const both = (holder, name) =>
        pairs.get(`${RANGED}`).tokenIds.map((token, side) => raw(holder[name + side], token));
      for (const event of ofRange.slice(-5)) {
        const before = both(ofPool[ofPool.indexOf(event) - 1].reserves, "asset");
        const moved = both(event, "amount").map((amount) => (event.eventType === "join" ? amount : -amount));
        expect(both(event.reserves, "asset")).toEqual(before.map((reserve, side) => reserve + moved[side]));
      }
    });

    it("get events in order, each in a place of its own, however the blocks are divided", async () => {
      const places = events.map(({ block, txnIndex, eventIndex }) => [block.blockNumber, txnIndex, eventIndex]);
      expect(places).toEqual(places.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]));
      expect(new Set(places.map(String)).size).toBe(places.length);
      const [middle] = places[100];
      const halves = [
        await get("/dexscreener/events", { fromBlock: 0, toBlock: middle }),
        await get("/dexscreener/events", { fromBlock: middle + 1, toBlock: latest.blockNumber }),
      ];
      expect(halves.flatMap((half) => half.events)).toEqual(events);
    });

    it("are refused blocks that are not indexed, and pairs and tokens that do not exist", async () => {
      const paths = [
        "events?fromBlock=1&toBlock=999999999",
        "events?fromBlock=2&toBlock=1",
        "pair?id=1",
        "pair?id=0-1-0",
        "asset?id=a.near",
      ];
      const refusals = await Promise.all(paths.map((path) => refusalOf(stage.server.url, `/dexscreener/${path}`)));
      expect(refusals.map(({ code }) => code)).toEqual([
        "BAD_REQUEST",
        "BAD_REQUEST",
        "NOT_FOUND",
        "NOT_FOUND",
        "NOT_FOUND",
      ]);
    });

    it("get a name that is one plain line, and the block in which a pair was made", async () => {
      const label = "<b>_U_SDC,with_a_ver";
      const asset = { id: ticket.tokenId, name: label, symbol: label, decimals: 0, totalSupply: "5000" };
      expect(await get("/dexscreener/asset", { id: ticket.tokenId })).toEqual({ asset });
      const { createdAtBlockNumber: height, feeBps } = pairs.get(`${ticket.poolId}`);
      const has = async (at) => (await poolsAt(stage, at)).some(({ id }) => id === ticket.poolId);
      expect([feeBps, await has(height - 1), await has(height)]).toEqual([100, false, true]);
    });
  });

  it("give CoinGecko both directions of the last 24 hours, the last price, and dollars that can be trusted", async () => {
    const tickers = await get("/coingecko/tickers");
    const now = (await get("/dexscreener/latest-block")).block.blockTimestamp;
    const funded = pools.filter(({ reserves }) => reserves.some((reserve) => reserve > 0n));
    expect(tickers).toHaveLength(
      funded.reduce((count, { tokens }) => count + (tokens.length * (tokens.length - 1)) / 2, 0),
    );
    for (const { pool_id, base_currency, target_currency, base_volume, target_volume, last_price } of tickers) {
      const tokenIds = [base_currency, target_currency];
      const all = swapsOf(Number.parseInt(pool_id, 10), tokenIds);
      const recent = all.filter(({ time }) => time > now - DAY);
      const volumes = tokenIds.map((id) => sum(recent.map((swap) => amountOf(swap, id))));
      expect([raw(base_volume, base_currency), raw(target_volume, target_currency)], pool_id).toEqual(volumes);
      const last = all.findLast((swap) => !isDust(swap));
      if (last) expectClose(last_price, priceOf(last, tokenIds));
    }
    expect(swaps[0].time).toBeLessThan(now - DAY);

    const tickerOf = (id) => tickers.find(({ pool_id }) => pool_id === id);
    expect(tickerOf("0").liquidity_in_usd / ((2 * Number(pools[0].reserves[1])) / 1e6)).toBeCloseTo(1, 1);
    // Its own token has no price, so only its 51 NEAR count.
    expect(tickerOf(`${ticket.poolId}`).liquidity_in_usd / 255).toBeCloseTo(1, 1);
    expect(Number(tickerOf("4-1-2").last_price)).toBeCloseTo(1, 1);
  });

  describe("DefiLlama", () => {
    it("gets what the exchange says its pools hold, now and in the past", async () => {
      const past = swaps[60];
      for (const [query, height] of [
        [{}, latest.blockNumber],
        [{ timestamp: past.time }, past.height],
      ]) {
        const { tvl } = await get("/defillama/tvl", query);
        expect(Object.keys(tvl).length).toBeGreaterThanOrEqual(9);
        for (const [id, held] of Object.entries(tvl))
          expect(held).toBe((await liabilitiesAt(stage, height, id)).reserves);
      }
    });

    it("gets any period's volume and fees, and the revenue that the exchange has kept", async () => {
      const [from, to] = [swaps[20].time, swaps[150].time];
      const [period, all] = [await get("/defillama/totals", { from, to }), await get("/defillama/totals", { from: 0 })];
      for (const { nearId } of Object.values(stage.devnet.tokens)) {
        const sold = swaps.filter((swap) => swap.token_in === nearId && swap.time >= from && swap.time < to);
        const feeOf = (swap) => (Number(swap.amount_in) * pools.find(({ id }) => id === swap.pool_id).feeBps) / 1e4;
        expect(BigInt(period.dailyVolume[nearId])).toBe(sum(sold.map((swap) => swap.amount_in)));
        expect(period.dailyFees[nearId] / sold.reduce((fees, swap) => fees + feeOf(swap), 0)).toBeCloseTo(1, 4);
        expect(sum([period.dailyRevenue[nearId], period.dailySupplySideRevenue[nearId]])).toBe(
          BigInt(period.dailyFees[nearId]),
        );
        expect(all.dailyProtocolRevenue[nearId]).toBe(
          (await liabilitiesAt(stage, latest.blockNumber, nearId)).pool_fees,
        );
      }
    });
  });

  describe("TradingView", () => {
    const history = (query) =>
      get("/udf/history", { symbol: "0", resolution: "60", from: -5, to: latest.blockTimestamp + 1, ...query });

    it.each([
      ["0", 0, [0, 1]],
      ["0-1-0", 0, [1, 0]],
      ["1-0-2", 1, [0, 2]],
      [`${RANGED}`, RANGED, [0, 1]],
    ])("gets the bars of %s at every resolution", async (symbol, poolId, places) => {
      const tokenIds = places.map((place) => pools.find(({ id }) => id === poolId).tokens[place]);
      for (const resolution of (await get("/udf/config")).supported_resolutions) {
        const seconds = resolution === "1D" ? DAY : resolution * 60;
        const startOf = ({ time }) => time - (time % seconds);
        const traded = swapsOf(poolId, tokenIds);
        const bars = await history({ symbol, resolution });
        expect(bars.t).toEqual([...new Set(traded.filter((swap) => !isDust(swap)).map(startOf))]);
        for (const [index, start] of bars.t.entries()) {
          const within = traded.filter((swap) => startOf(swap) === start);
          const prices = within.filter((swap) => !isDust(swap)).map((swap) => priceOf(swap, tokenIds));
          const expected = { o: prices[0], h: Math.max(...prices), l: Math.min(...prices), c: prices.at(-1) };
          for (const [column, price] of Object.entries(expected)) expectClose(bars[column][index], price);
          expectClose(bars.v[index], whole(sum(within.map((swap) => amountOf(swap, tokenIds[0]))), tokenIds[0]));
        }
      }
    });

    it("counts back from before `to`, and is told where the nearest bar is", async () => {
      const { t, v } = await history({ resolution: "240" });
      expect(await history({ resolution: "240", from: t[5], to: t[6], countback: 3 })).toMatchObject({
        t: t.slice(3, 6),
        v: v.slice(3, 6),
      });
      expect(await history({ resolution: "240", from: t[2] + 1, to: t[3] })).toEqual({ s: "no_data", nextTime: t[2] });
      expect(await history({ to: -1 })).toEqual({ s: "no_data" });
      expect(await history({ symbol: "99" })).toEqual({ s: "error", errmsg: "unknown_symbol" });
      expect(await history({ resolution: "7" })).toMatchObject({ s: "error" });
    });

    it("finds pairs, with a look-alike marked and last", async () => {
      const found = await get("/udf/search", { query: "sdc", type: "", exchange: "", limit: 100 });
      expect(found.at(-1).description).toMatch(/^Unlisted: /);
      const { full_name } = found.find(({ symbol }) => symbol === "wNEAR/USDC");
      expect(await get("/udf/symbols", { symbol: full_name })).toMatchObject({ ticker: "0", pricescale: 10_000 });
      expect(Number(await get("/udf/time"))).toBeGreaterThanOrEqual(latest.blockTimestamp);
    });
  });

  describe("token lists", () => {
    it("pass Uniswap's schema, and name tokens as their own chains do", async () => {
      const list = await get("/token-lists/uniswap.json");
      const validate = addFormats(new Ajv()).compile(UNISWAP_SCHEMA);
      expect(validate(list) ? [] : validate.errors).toEqual([]);
      const { evm } = stage.adapter.network;
      const chains = { [evm.eth.chainId]: "eth", [evm.base.chainId]: "base", 501000103: "sol" };
      expect(new Set(list.tokens.map(({ chainId }) => chains[chainId]))).toEqual(new Set(["eth", "base", "sol"]));
      for (const { chainId, address, symbol, decimals } of list.tokens)
        expect(await getTokenDetails(stage.adapter, `${chains[chainId]}:${address}`)).toMatchObject({
          symbol,
          decimals,
        });
    });

    it("hold only listed tokens, and raise their version as the operator adds and removes one", async () => {
      const read = async () => {
        await stage.server.caughtUp();
        const { version, tokens } = await get("/token-lists/all.json");
        return { ...version, has: tokens.some(({ nearId }) => nearId === ticket.tokenId) };
      };
      const operate = (method) =>
        stage.run("operator", client.buildAdminCall, { method, args: { tokens: [ticket.tokenId] } });
      const before = await read();
      expect(before.has).toBe(false);
      await operate("extend_whitelisted_tokens");
      expect(await read()).toMatchObject({ has: true, major: before.major, minor: before.minor + 1 });
      await operate("remove_whitelisted_tokens");
      expect(await read()).toMatchObject({ has: false, major: before.major + 1 });
    });
  });

  it("are the same from an index that began after the pools were filled, which refuses what it cannot know", async () => {
    const late = await stage.serve({ startHeight: lateHeight });
    await late.caughtUp();
    const range = { fromBlock: lateHeight, toBlock: latest.blockNumber };
    const { events } = await late.get("/dexscreener/events", range);
    expect(events).toEqual((await get("/dexscreener/events", range)).events);
    expect(events.map(({ pairId }) => pairId)).toContain("1-0-3");
    const { tvl } = await get("/defillama/tvl");
    await eventually(async () => (await late.get("/defillama/tvl")).tvl).toEqual(tvl);
    expect((await refusalOf(late.url, "/defillama/totals?from=0")).message).toMatch(/index begins at \d+/);
  });
}
