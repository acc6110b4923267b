// One run of the fuzzer: a new exchange, random operations between any two receipts, and then everyone leaves.
import { expect } from "vitest";
import { E18, NEAR, PUPPET_WASM, YOCTO } from "../chain.ts";
import { startExchange } from "../exchange.ts";
import { seededRandom } from "../random.ts";
import { startSteppedChain } from "../stepped-chain.ts";
import { windDown } from "../wind-down.ts";
import { abroad } from "./abroad.ts";
import { adversaries, ROUTE_FEE, SPONSOR_FEE } from "./adversaries.ts";
import { auctions } from "./auctions.ts";
import { expectBooksKept, expectValuePerShareKept } from "./books.ts";
import { concentrated } from "./concentrated.ts";
import { operations } from "./operations.ts";
import { Promises } from "./promises.ts";
import { traders } from "./traders.ts";

const TIMELOCK = 600;
const OPERATIONS_PER_READING = 8;
const OPERATIONS_PER_AUDIT = 120;
const ADDRESS_THERE = { returns: `"eth:0x${"7".repeat(40)}"` };

async function setUp(code) {
  const init = {
    wnear_id: "wrap.near",
    protocol_share_bps: 2000,
    timelock_seconds: TIMELOCK,
    guardians: ["guardian.near"],
  };
  const w = await startExchange(init, { chain: startSteppedChain(), code });
  const promises = new Promises(w);
  const sponsored = { sponsorFee: SPONSOR_FEE };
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
  const routes = [...[a, flaky, wnear].map(({ accountId }) => [accountId, "eth"]), [a.accountId, "sol"]];
  for (const [token, chain] of routes) await w.route(token, chain, ROUTE_FEE, chain === "sol" ? 9 : 0);
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR / 10n });

  const names = ["stranger", "guardian", "user0", "user1", "user2", "user3"];
  const [stranger, guardian, ...users] = await Promise.all(names.map((name) => w.account(`${name}.near`)));
  const receiver = await w.puppet("receiver.near");
  for (const user of [...users, w.owner]) {
    await w.join(user);
    for (const token of tokens) await w.deposit(user, token, 1000n * E18);
  }
  for (const token of tokens)
    for (const holder of [...users, stranger, w.bridge]) await w.give(token, holder, 10n ** 31n);
  for (const token_id of [":0", ":1", ":2"])
    await w.call(w.lp, w.exchange, "mft_register", { token_id, account_id: receiver }, { deposit: NEAR });
  await w.admin("set_referrer", { account_id: users[0], share_bps: 3000 });
  if ((await w.get("get_config")).state_version > 1) await w.admin("set_fee_setter", { account_id: stranger });
  return { w, promises, cast: { users, tokens, routes, flaky, receiver, stranger, guardian } };
}

async function readState(w) {
  const [pools, orders, config] = [
    await w.get("get_pool_states"),
    await w.get("get_orders"),
    await w.get("get_config"),
  ];
  return { pools, orders, config, now: await w.now() };
}

/**
 * @param worked Gains the name of each operation that is offered, as false, and true once it has succeeded.
 * @param code The exchange's wasm, if not this build's.
 * @returns The kinds of broken promise, each with an example.
 */
export async function fuzzRun(seed, count, worked, code) {
  const { w, promises, cast } = await setUp(code);
  const random = seededRandom(seed);
  const { chance, pick } = random;
  const state = await readState(w);
  const general = operations(w, cast, random, state);
  const trading = traders(w, cast, random, state, { ...general, promises });
  const { byTrader, deliverAll } = trading;
  const signers = state.config.state_version > 1 && abroad(w, cast, random, state, { ...general, promises, trading });
  if (signers) await signers.setUp();
  const ranged = signers && concentrated(w, cast, random, state, { ...general, promises, trading });
  if (ranged) await ranged.setUp();
  const launches =
    state.config.state_version > 1 && (await auctions(w, cast, random, { ...general, ...trading, promises }));
  const hostile = adversaries(w, cast, random, state, { ...general, promises });
  const holders = [...cast.users, cast.receiver, w.lp, w.owner];
  const tables = [
    ...Array(6).fill(general.byUser),
    ...Array(9).fill(byTrader),
    ...(signers ? Array(7).fill(signers.byOwnerAbroad) : []),
    ...(ranged ? Array(7).fill(ranged.byProvider) : []),
    ...(launches ? Array(6).fill(launches.byAuctioneers) : []),
    ...Array(3).fill(hostile.byStranger),
    ...Array(2).fill(hostile.byKeeper),
    ...Array(2).fill(hostile.byOwner),
    ...Array(2).fill(hostile.byOwnerAtOnce),
    ...[general.byOwner, general.byBridge, general.byWorld],
  ];
  for (const name of tables.flatMap(Object.keys)) worked.set(name, worked.get(name) ?? false);

  function judge(name, outcome) {
    if (!outcome) return;
    const failures = outcome
      .receiptsOf(w.exchange)
      .flatMap(({ status }) => (status.Failure ? [JSON.stringify(status)] : []));
    for (const failure of failures) expect(failure, name).toMatch(/ERR_[A-Z_]+: |Exceeded the prepaid gas/);
    if (outcome.succeeded && failures.length === 0) worked.set(name, true);
  }

  // A guardian compares each recovery's measure with the chain. Past that, it has the timelock's own limit.
  async function guard() {
    for (const token_id of promises.falseRecoveries)
      await w.send(cast.guardian, w.exchange, "cancel_recovery", { token_id }, YOCTO);
    promises.falseRecoveries.clear();
  }

  const endings = [];
  async function operate() {
    const table = pick(tables);
    const name = pick(Object.keys(table));
    const act = () => table[name](pick(cast.users));
    const atOnce = table === hostile.byOwnerAtOnce || table === general.byWorld || name === "sendWithNoHook";
    if (atOnce || chance(0.2)) return judge(name, await act());
    const { transaction, ending } = await w.held(act);
    endings.push(ending.then((outcome) => judge(name, outcome)));
    // Half of them overtake whatever is waiting.
    if (transaction && chance(0.5)) w.runtime.step(transaction);
  }

  async function settle() {
    await deliverAll();
    w.runtime.settle();
    await Promise.all(endings.splice(0));
    await guard();
  }

  async function setBridgeKnowsTokens(knows) {
    promises.bridgeKnowsTokens = knows;
    await w.script(w.bridge, "get_token_address", knows ? ADDRESS_THERE : null);
  }

  if (chance(0.8)) await w.wait(TIMELOCK);
  for (let done = 1; done <= count; done++) {
    await operate();
    for (let steps = random.int(2 + w.runtime.pending.length); steps > 0 && w.runtime.step(); steps--) {
      await hostile.ambush();
    }
    if (done % OPERATIONS_PER_READING === 0) {
      const next = await readState(w);
      for (const pool of state.pools) expectValuePerShareKept(pool, next.pools[pool.id]);
      Object.assign(state, next);
      // A pause often outlives its operation, but most of a run must still trade.
      if (chance(0.7)) await resume(w, cast.tokens, state.config);
      await w.wait(random.int(20));
    }
    if (done % OPERATIONS_PER_AUDIT === 0) {
      await settle();
      await expectBooksKept(w, holders, await readState(w));
      await setBridgeKnowsTokens(chance(0.9));
      if (chance(0.7)) await w.wait(TIMELOCK);
    }
  }

  await settle();
  await setBridgeKnowsTokens(true);
  await hostile.lastMoves();
  await w.script(cast.flaky, "ft_transfer", null);
  await w.script(w.bridge, "ft_on_transfer", null);
  if (launches) await launches.leave();
  if (signers) await signers.leaveAll();
  if (ranged) await ranged.leaveAll();
  const stuck = await windDown(w, holders);
  if (signers) signers.settlePieces();
  promises.check(stuck);
  // An auction can leave its issuer shares.
  await expectBooksKept(w, [...holders, cast.stranger], await readState(w));
  return promises.findings;
}

async function resume(w, tokens, { paused }) {
  if (paused) await w.admin("resume");
  for (const token of await w.get("get_tokens", { limit: tokens.length })) {
    if (token.paused) await w.admin("resume", { token_id: token.token_id });
  }
}
