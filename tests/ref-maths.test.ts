// The pool maths against Ref Finance's released exchange, to the unit.
import { readFileSync } from "node:fs";
import { addLiquidity, removeLiquidity, sharesForAmounts, swapExactIn, swapExactOut } from "@estuary/amm-math";
import { startWorker } from "@estuary/near-node/testing";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";

const wasmPath = process.env.REF_EXCHANGE_WASM;
if (!wasmPath) console.info("Skipping the comparison with Ref Finance's maths: REF_EXCHANGE_WASM is not set.");

const NEAR = 10n ** 24n;

// Ref rounds the imbalance fee's rate down to whole basis points and we do not, so these fees give whole rates.
const POOLS = [
  { decimals: [24, 6], whole: [70_000n, 210_000n], feeBps: 30 },
  { decimals: [18, 18], whole: [5n, 9_000_000n], feeBps: 0 },
  { decimals: [18, 18], whole: [1_000_000n, 1_200_000n], feeBps: 6, amp: 240 },
  { decimals: [18, 18], whole: [9_000n, 700_000n], feeBps: 30, amp: 1 },
  { decimals: [6, 18, 8], whole: [3_000_000n, 2_000_000n, 500_000n], feeBps: 8, amp: 10 },
  { decimals: [18, 6, 18, 12], whole: [40_000n, 50_000n, 3_000n, 90_000n], feeBps: 3, amp: 5000 },
];

describe.skipIf(!wasmPath)("Ref Finance's exchange", () => {
  let node;
  let ref;
  let tokens;

  const call = (method, args, attachedDeposit = NEAR) =>
    node.root.call(ref, method, args, { attachedDeposit, gas: 300n * 10n ** 12n });

  beforeAll(async () => {
    vi.stubEnv("NEAR_NO_LOGS", "1");
    vi.stubEnv("NEAR_WORKSPACES_NO_LOGS", "1");
    node = await startWorker();
    ref = await node.createAccount("ref.near", { code: readFileSync(wasmPath) });
    tokens = await Promise.all([0, 1, 2, 3].map((i) => node.createAccount(`token${i}.near`)));
    const owner_id = node.root.accountId;
    await call(
      "new",
      { owner_id, boost_farm_id: owner_id, burrowland_id: owner_id, exchange_fee: 0, referral_fee: 0 },
      0n,
    );
    await call("storage_deposit", {});
    await call("extend_whitelisted_tokens", { tokens: tokens.map((token) => token.accountId) }, 1n);
    // Nothing is withdrawn, so the tokens need no contracts.
    await Promise.all(
      tokens.map((token) =>
        token.call(ref, "ft_on_transfer", { sender_id: owner_id, amount: `${10n ** 36n}`, msg: "" }),
      ),
    );
  });
  afterAll(() => node?.stop());

  it.each(POOLS)(
    "agrees on a pool of $decimals decimals with amplification $amp",
    async ({ decimals, whole, feeBps, amp }) => {
      const ids = decimals.map((_, i) => tokens[i].accountId);
      const reserves = whole.map((count, i) => count * 10n ** BigInt(decimals[i]) + 12_345n);
      const pool_id = await call(amp ? "add_stable_swap_pool" : "add_simple_pool", {
        tokens: ids,
        fee: feeBps,
        decimals,
        amp_factor: amp,
      });
      const shares = BigInt(
        await call(amp ? "add_stable_liquidity" : "add_liquidity", {
          pool_id,
          amounts: reserves.map(String),
          min_shares: "0",
        }),
      );

      const pool = { kind: amp ? "stable" : "simple", reserves, feeBps, shares, decimals, amp: BigInt(amp ?? 0) };
      const first = addLiquidity({ ...pool, reserves: reserves.map(() => 0n), shares: 0n }, reserves);
      expect(first.shares + first.lockedShares).toBe(shares);

      const view = (method, args) => ref.view(method, { pool_id, ...args });
      const fractions = fc.array(fc.noBias(fc.bigInt(10n ** 15n, 6n * 10n ** 19n)), { minLength: 4, maxLength: 4 });
      const property = fc.asyncProperty(
        fractions,
        fc.shuffledSubarray([...ids.keys()], { minLength: 2 }),
        async (parts, [i, j]) => {
          const amounts = reserves.map((reserve, k) => (reserve * parts[k]) / 10n ** 20n);
          const pair = { token_in: ids[i], token_out: ids[j] };
          expect(`${swapExactIn(pool, i, j, amounts[i], 5000).amountOut}`).toBe(
            await view("get_return", { ...pair, amount_in: `${amounts[i]}` }),
          );
          const burnt = (shares * parts[0]) / 10n ** 20n;
          expect(removeLiquidity(pool, burnt).map(String)).toEqual(
            await view("predict_remove_liquidity", { shares: `${burnt}` }),
          );

          const wire = { amounts: amounts.map(String) };
          const deposit = addLiquidity(pool, amounts);
          if (amp) {
            expect(`${deposit.shares}`).toBe(await view("predict_add_stable_liquidity", wire));
            // Ref rounds the shares to burn down, against the pool.
            const roundedUp =
              sharesForAmounts(pool, amounts) - BigInt(await view("predict_remove_liquidity_by_tokens", wire));
            expect([0n, 1n]).toContain(roundedUp);
          } else {
            expect({ need_amounts: deposit.amounts.map(String), mint_shares: `${deposit.shares}` }).toEqual(
              await view("predict_add_simple_liquidity", wire),
            );
            expect(`${swapExactOut(pool, i, j, amounts[j], 5000).amountIn}`).toBe(
              await view("get_return_by_output", { ...pair, amount_out: `${amounts[j]}` }),
            );
          }
        },
      );
      await fc.assert(property, { seed: 11, numRuns: Number(process.env.MATH_RUNS ?? 15), endOnFailure: true });
    },
  );
});
