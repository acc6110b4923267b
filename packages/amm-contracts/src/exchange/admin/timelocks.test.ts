// What the owner must wait for, and what nobody else can keep them from.
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { E18, expectRefusal, NEAR, YOCTO } from "../../../test/chain.ts";
import { hop } from "../../../test/exchange.ts";
import { startScenario, TIMELOCK } from "../../../test/scenario.ts";

let w;

beforeEach(async () => {
  w = await startScenario();
});
afterEach(() => w.auditTokens());

describe("guardians", () => {
  test("one who is removed serves out the timelock, and one who is added serves at once", async () => {
    const guardian = await w.account("guardian.near");
    await w.admin("set_guardians", { guardians: [w.stranger] });
    expect(await w.get("get_config")).toMatchObject({
      guardians: ["stranger.near", "guardian.near"],
      pending_guardians: { guardians: ["stranger.near"], ready_at: (await w.now()) + TIMELOCK },
    });
    expect((await w.as(w.stranger, "pause")).failures).toEqual([]);

    await w.admin("announce_recovery", { token_id: w.a, amount: E18 });
    await w.wait(TIMELOCK - 1);
    await w.admin("set_guardians", { guardians: [w.stranger] });
    expect((await w.as(guardian, "cancel_recovery", { token_id: w.a })).failures).toEqual([]);
    await w.wait(1);
    expectRefusal(await w.as(guardian, "pause"), "FORBIDDEN");
    expect(await w.get("get_config")).toMatchObject({ guardians: ["stranger.near"], pending_guardians: null });
  });
});

describe("a recovery", () => {
  const token = { token_id: "a.near" };
  const present = async () => (await w.get("get_token", token)).recovery.present;
  async function sendWithNoHook(amount) {
    await w.call(w.stranger, w.a, "ft_transfer", { receiver_id: w.exchange, amount }, YOCTO);
    w.surplus.set("a.near", amount);
  }

  test("reaches only what was there when it was announced", async () => {
    await w.admin("announce_recovery", { ...token, amount: E18 });
    await w.wait(TIMELOCK);
    await sendWithNoHook(E18);
    expectRefusal(await w.as(w.owner, "apply_recovery", token), "held 0 more a.near");
    // Measuring again starts the wait again.
    await w.admin("count_recovery", token);
    expectRefusal(await w.as(w.owner, "apply_recovery", token), "TIMELOCK");
  });

  test("counts 2,000 pools over several calls, while they trade", async () => {
    for (let i = 0; i < 2000; i++)
      await w.call(w.stranger, w.exchange, "add_simple_pool", { tokens: [w.a, w.b], fee: 30 }, { deposit: NEAR });
    const last = await w.pool([w.a, w.b], [100n * E18, 100n * E18]);
    await sendWithNoHook(7n * E18);
    const trade = () =>
      Promise.all([0, last].map((id) => w.transfer(w.lp, w.a, E18, { actions: [hop(id, w.a, w.b)] })));
    await w.give(w.a, w.lp, 100n * E18);

    await w.admin("announce_recovery", { ...token, amount: 7n * E18 });
    let calls = 1;
    for (; !(await present()) && calls < 10; calls++) {
      await trade();
      await w.admin("count_recovery", token);
    }
    expect([calls > 1, await present()]).toEqual([true, `${7n * E18}`]);
    await trade();
    await w.wait(TIMELOCK);
    expect((await w.admin("apply_recovery", token)).events("strays_changed")).toMatchObject([{ delta: `${7n * E18}` }]);
  });
});
