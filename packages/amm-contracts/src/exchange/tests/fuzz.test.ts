// Random operations, several in flight at once. `npm run fuzz` makes 100,000; FUZZ_OPERATIONS and FUZZ_SEED vary it.
import { invariant } from "@estuary/amm-math";
import { afterAll, beforeAll, expect, test } from "vitest";
import { E18, NEAR, PUPPET_WASM } from "../../../test/chain.ts";
import { startExchange } from "../../../test/exchange.ts";
import { operations } from "../../../test/fuzz/operations.ts";
import { seededRandom } from "../../../test/random.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/index.ts";

const OPERATIONS = Number(process.env.FUZZ_OPERATIONS ?? (import.meta.env.MODE === "long" ? 100_000 : 1_000));
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const ROUNDS_PER_FULL_AUDIT = 40;

const ROUNDS_PER_REPORT = 1_000;

let w, cast;

beforeAll(async () => {
  w = await startExchange({ wnear_id: "wrap.near", protocol_share_bps: 2000 });
  const sponsored = { sponsorFee: 10n ** 14n };
  const tokens = [
    await w.token("a.near", sponsored),
    await w.token("flaky.near", { ...sponsored, code: PUPPET_WASM }),
    await w.token("wrap.near", { ...sponsored, code: PUPPET_WASM }),
    await w.token("unlisted.near", { listed: false }),
  ];
  const [a, flaky, wnear, unlisted] = tokens;
  const depth = 20n * E18;
  await w.pool([a, flaky], [depth, depth]);
  await w.pool([wnear, unlisted], [depth, depth], { fee: 0 });
  await w.pool(tokens, [depth, depth, depth, depth], { fee: 4, amp: 50 });
  for (const token of [a, flaky, wnear]) await w.route(token, "eth", 10n ** 15n);
  await w.route(a, "sol", 10n ** 15n, 9);
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR / 5n });

  const users = await Promise.all([0, 1, 2, 3, 4].map((i) => w.account(`user${i}.near`)));
  const receiver = await w.puppet("receiver.near");
  for (const user of [...users, w.owner]) {
    await w.join(user);
    for (const token of tokens) await w.deposit(user, token, 1000n * E18);
  }
  for (const token of tokens) for (const holder of [...users, w.bridge]) await w.give(token, holder, 10n ** 30n);
  await w.admin("set_referrer", { account_id: users[0], share_bps: 3000 });
  cast = { users, tokens, flaky, receiver };
});
afterAll(() => w?.stop());

const mathOf = ({ pool_kind, amounts, decimals, amp }) =>
  pool_kind === "SIMPLE_POOL"
    ? { kind: "simple", reserves: amounts.map(BigInt) }
    : { kind: "stable", reserves: amounts.map(BigInt), decimals, amp: BigInt(amp) };

function expectValuePerShareKept(before, after) {
  const [was, is] = [BigInt(before.shares_total_supply), BigInt(after.shares_total_supply)];
  // A step of a ramp changes D with no trade, and the two cannot be told apart within one round.
  if (was === 0n || before.amp !== after.amp) return;
  const [old, current] = [invariant(mathOf(before)), invariant(mathOf(after))];
  // K grows with the square of the supply. D grows with the supply, and is rounded down.
  const kept =
    after.pool_kind === "SIMPLE_POOL" ? current * was * was >= old * is * is : (current + 1n) * was > old * is;
  expect(kept, JSON.stringify({ before, after })).toBe(true);
}

async function expectSharesSumToSupply(pools) {
  const holders = [...cast.users, cast.receiver, w.lp, w.exchange];
  const positions = (await Promise.all(holders.map((account_id) => w.get("get_positions", { account_id })))).flat();
  for (const { id, shares_total_supply } of pools) {
    const held = positions.reduce((sum, { pool_id, shares }) => (pool_id === id ? sum + BigInt(shares) : sum), 0n);
    expect(held).toBe(BigInt(shares_total_supply));
  }
}

/** The NEAR that is not staked covers everything that anyone could withdraw or has prepaid. */
async function expectNearCovered(config) {
  const balances = await Promise.all(
    [...cast.users, w.owner, w.lp].map((account_id) => w.get("storage_balance_of", { account_id })),
  );
  const prepaid = (await w.get("get_tokens")).reduce((sum, token) => sum + token.prepaid_claims, 0);
  const owed = [config.sponsor_budget, config.operator_balance, ...balances.map(({ available }) => available)].reduce(
    (sum, part) => sum + BigInt(part),
    0n,
  );
  const free = (await w.nearBalance(w.exchange)) - storageCost(await w.storageUsage(w.exchange));
  expect(free).toBeGreaterThanOrEqual(owed + storageCost(prepaid * STORAGE_BYTES.claim));
}

async function readState() {
  const [pools, orders, config, now] = await Promise.all([
    w.get("get_pool_states"),
    w.get("get_orders"),
    w.get("get_config"),
    w.now(),
  ]);
  return { pools, orders, config, now };
}

test(`${OPERATIONS} random operations keep the books (seed ${SEED})`, {
  timeout: (OPERATIONS + 3_000) * 300,
}, async () => {
  const random = seededRandom(SEED);
  const state = await readState();
  const { byUser, byBridge, byOwner, byWorld } = operations(w, cast, random, state);
  const pauses = [];
  const neverWorked = new Set([byUser, byBridge, byOwner, byWorld].flatMap(Object.keys));

  async function perform(table, signer) {
    const name = random.pick(Object.keys(table));
    const outcome = await table[name](signer);
    const failures = outcome
      .receiptsOf(w.exchange)
      .flatMap(({ status }) => (status.Failure ? [JSON.stringify(status)] : []));
    for (const failure of failures) expect(failure, name).toMatch(/ERR_[A-Z_]+: |Exceeded the prepaid gas/);
    if (outcome.succeeded && failures.length === 0) neverWorked.delete(name);
    return outcome;
  }

  // How transactions interleave is up to the node, so a run goes on a little if some operation has not worked yet.
  const goesOn = (done) => done < OPERATIONS || (neverWorked.size > 0 && done < OPERATIONS + 3_000);
  for (let round = 1, done = 0; goesOn(done); round++) {
    // One transaction per signer, so that none has to retry for its nonce.
    const turns = [...cast.users.map((user) => [byUser, user]), [byBridge], [byOwner], [byWorld]].filter(() =>
      random.chance(0.85),
    );
    const outcomes = await Promise.all(turns.map(([table, signer]) => perform(table, signer)));
    done += outcomes.length;

    const next = await readState();
    for (const pool of state.pools) expectValuePerShareKept(pool, next.pools[pool.id]);
    await Promise.all([w.auditTokens(), expectSharesSumToSupply(next.pools)]);
    if (round % ROUNDS_PER_FULL_AUDIT === 0) await Promise.all([w.audit(), expectNearCovered(next.config)]);

    if (round % ROUNDS_PER_REPORT === 0) console.log(`${done} operations`);

    // A pause outlives its round half the time, so that most rounds still trade.
    pauses.push(...outcomes.flatMap((outcome) => outcome.events("pause_changed")));
    if (random.chance(0.5)) for (const { token_id } of pauses.splice(0)) await w.admin("resume", { token_id });
    if (random.chance(0.1)) await w.wait(200);
    Object.assign(state, next, { now: await w.now() });
  }
  await w.audit();
  expect([...neverWorked]).toEqual([]);
});
