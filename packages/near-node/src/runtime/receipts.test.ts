import { beforeEach, describe, expect, test } from "vitest";
import { APP } from "../../test/contracts.ts";
import { call, World } from "../../test/world.ts";

let world: World;
beforeEach(() => {
  world = new World();
});
const app = (...args: Parameters<typeof call>) => world.send("alice.near", "app.near", [call(...args)]);
const number = (value: number) => Buffer.from(BigInt64Array.of(BigInt(value)).buffer).toString("latin1");

test("the signer pays only for burnt gas, and the contract earns 30% of what its code burnt", () => {
  const [alice, contract] = [world.balance("alice.near"), world.balance("app.near")];
  expect(app("echo", "hi")).toBe("hi");
  const [conversion, execution, refund] = world.outcomes;
  const codeGas = Object.values(execution?.profile?.host ?? {}).reduce((total, gas) => total + gas);
  expect(conversion?.gasBurnt).toBe(108_059_500_000 + 200_000_000_000 + 6 * 47_683_715);
  expect(execution?.gasBurnt).toBe(108_059_500_000 + 780_000_000_000 + 6 * 2_235_934 + codeGas);
  expect(refund).toMatchObject({ executorId: "alice.near", tokensBurnt: 0n });
  expect(alice - world.balance("alice.near")).toBe(
    BigInt((conversion?.gasBurnt ?? 0) + (execution?.gasBurnt ?? 0)) * 10n ** 8n,
  );
  expect(world.balance("app.near") - contract).toBe(((BigInt(codeGas) * 3n) / 10n) * 10n ** 8n);
});

test("a failure undoes the whole batch and its promises, and keeps its logs", () => {
  const result = world.send("alice.near", "app.near", [call("set", "first"), call("fail", "second", 5n)]);
  expect(result).toEqual({ FunctionCallError: { ExecutionError: "Smart contract panicked: boom" } });
  expect(world.outcomes[1]).toMatchObject({
    logs: ["about to fail"],
    status: { Failure: { ActionError: { index: 1 } } },
  });
  expect(world.stored("app.near")).toBeUndefined();
  expect(world.outcomes.map(({ executorId }) => executorId)).not.toContain("peer.near");
});

test("a failed call's deposit returns to the contract that sent it, and its callback still runs", () => {
  const before = world.balance("app.near");
  expect(app("pay_and_fail")).toBe("");
  expect(world.logs()).toEqual(["about to fail", "failed"]);
  // Rewards are whole multiples of the gas price.
  expect((world.balance("app.near") - before) % 10n ** 8n).toBe(0n);
});

test("joined results keep their order, and a returned promise stands in for its sender", () => {
  app("join");
  expect(world.logs().slice(-3)).toEqual(["forwarded", "failed", "third"]);
});

test("another transaction can run between a call and its callback", () => {
  const ask = world.tx("alice.near", "app.near", [call("ask")]);
  world.block(ask);
  world.block(world.tx("peer.near", "app.near", [call("set", "in between")]));
  world.settle();
  expect([world.result(ask.hash), world.logs()]).toEqual(["in between", ["answer"]]);
});

test("a transaction to the signer's own account runs in its own block", () => {
  const [own, other] = [
    world.tx("app.near", "app.near", [call("echo", "own")]),
    world.tx("alice.near", "app.near", [call("echo")]),
  ];
  world.block(own, other);
  expect([world.result(own.hash), world.result(other.hash)]).toEqual(["own", undefined]);
});

test("receipts wait for the next block once a block's gas is spent", () => {
  const burns = ["alice.near", "peer.near"].flatMap((signer) =>
    [1n, 2n].map((nonce) => world.tx(signer, "app.near", [call("burn", "", 0n, 10n ** 15n)], { nonce })),
  );
  world.block(...burns);
  world.block();
  expect(burns.map(({ hash }) => world.result(hash))).toEqual(["", "", undefined, undefined]);
  world.settle();
  expect(burns.map(({ hash }) => world.result(hash))).toEqual(["", "", "", ""]);
});

test("a contract can create, deploy and call another in one batch", () => {
  expect(app("spawn", APP)).toBe("born");
  expect(world.account("child.app.near")?.storageUsage).toBe(100 + APP.length);
});

test("a promise that no transaction could carry fails its maker", () => {
  expect(app("no_gas")).toEqual({ NewReceiptValidationError: { ActionsValidation: "FunctionCallZeroAttachedGas" } });
});

test("a contract that cannot stake for what it stores is rolled back", () => {
  app("spawn", APP);
  expect(world.send("alice.near", "child.app.near", [call("set", "x".repeat(100_000))])).toMatchObject({
    LackBalanceForState: { account_id: "child.app.near" },
  });
  expect(world.stored("child.app.near")).toBeUndefined();
});

describe("yield", () => {
  const wait = () => {
    const tx = world.tx("alice.near", "app.near", [call("wait")]);
    world.block(tx);
    world.settle();
    return { hash: tx.hash, id: world.stored("app.near") };
  };

  test("is resumed once, and only by its own account", () => {
    const { hash, id } = wait();
    expect(world.send("alice.near", "peer.near", [call("resume", id)])).toBe(number(0));
    expect(world.result(hash)).toBeUndefined();
    expect([app("resume", id), app("resume", id)]).toEqual([number(1), number(0)]);
    expect(world.logs()).toEqual(["resumed"]);
    expect(world.result(hash)).toBeDefined();
  });

  test("fails after 200 blocks", () => {
    const { id } = wait();
    // It was made at height 3.
    while (world.height < 203) world.block();
    expect(world.logs()).toEqual([]);
    world.block();
    expect([world.logs(), app("resume", id)]).toEqual([["failed"], number(0)]);
  });

  test("may be given an id, which is free again after resuming", () => {
    expect([app("wait_named"), app("wait_named"), app("resume_named"), app("wait_named")]).toEqual(
      [0, -1, 1, 0].map(number),
    );
    expect(world.logs()).toEqual(["resumed"]);
  });
});
