import { base58 } from "@scure/base";
import { beforeEach, describe, expect, test } from "vitest";
import { APP } from "../../test/contracts.ts";
import { call, KEY, NEAR, World } from "../../test/world.ts";
import { hashOf } from "../protocol/bytes.ts";
import { generateKeyPair } from "../protocol/keys.ts";
import type { AccessKey, Action } from "../protocol/types.ts";
import { getKey } from "./access-keys.ts";
import { checkActions } from "./validate.ts";

let world: World;
beforeEach(() => {
  world = new World();
});

const { publicKey } = generateKeyPair();
const create: Action = { kind: "CreateAccount" };
const transfer = (deposit: bigint): Action => ({ kind: "Transfer", deposit });
const addKey = (key: Partial<AccessKey> = {}): Action => ({
  kind: "AddKey",
  publicKey,
  accessKey: { nonce: 0n, permission: "FullAccess", ...key },
});
const deleteAccount = (beneficiaryId = "peer.near"): Action => ({ kind: "DeleteAccount", beneficiaryId });
const stake = (amount: bigint): Action => ({ kind: "Stake", stake: amount, publicKey });
const alice = (...actions: Action[]) => world.send("alice.near", "alice.near", actions);
const nameOf = (result: unknown) => (typeof result === "string" ? result : Object.keys(Object(result))[0]);

test("a new account costs 0.007 NEAR, may hold nothing, and its key starts at the height's nonce", () => {
  world.send("alice.near", "sub.alice.near", [create, addKey()]);
  expect(world.account("sub.alice.near")).toMatchObject({ amount: 0n, storageUsage: 182 });
  expect(getKey(world.state, "sub.alice.near", publicKey)?.nonce).toBe(2_000_000n);
  expect(world.outcomes[1]?.tokensBurnt).toBe(7n * 10n ** 21n + (108_059_500_000n + 101_765_125_000n) * 10n ** 8n);
});

test.each<[string, string, Action[]]>([
  ["AccountAlreadyExists", "app.near", [create]],
  ["CreateAccountNotAllowed", "bob.near", [create]],
  ["CreateAccountNotAllowed", "a.b.alice.near", [create]],
  ["CreateAccountOnlyByRegistrar", "bob", [create]],
  ["OnlyImplicitAccountCreationAllowed", "ab".repeat(32), [create]],
  ["AccountDoesNotExist", "bob.near", [transfer(NEAR)]],
  ["AccountDoesNotExist", "ab".repeat(32), [transfer(NEAR), addKey()]],
  ["ActorNoPermission", "app.near", [addKey()]],
  ["ActorNoPermission", "app.near", [deleteAccount()]],
  ["AddKeyAlreadyExists", "alice.near", [addKey(), addKey()]],
  ["DeleteKeyDoesNotExist", "alice.near", [{ kind: "DeleteKey", publicKey }]],
  ["LackBalanceForState", "sub.alice.near", [create, { kind: "DeployContract", code: APP }]],
  ["FunctionCallError", "alice.near", [call("echo")]],
  ["TriesToUnstake", "alice.near", [stake(0n)]],
  ["InsufficientStake", "alice.near", [stake(799n * NEAR)]],
  ["TriesToStake", "alice.near", [stake(20_000n * NEAR)]],
  ["DeleteAccountStaking", "alice.near", [stake(800n * NEAR), deleteAccount()]],
  [
    "GlobalContractDoesNotExist",
    "alice.near",
    [{ kind: "UseGlobalContract", contract: { by: "account", id: "app.near" } }],
  ],
  ["GasKeyDoesNotExist", "app.near", [{ kind: "TransferToGasKey", publicKey: KEY, deposit: NEAR }]],
])("%s on %s", (name, receiver, actions) => {
  expect(nameOf(world.send("alice.near", receiver, actions))).toBe(name);
  expect(world.balance("alice.near")).toBeGreaterThan(10_000n * NEAR - NEAR / 100n);
});

test("a transfer creates an implicit account that its key controls", () => {
  const id = Buffer.from(base58.decode(publicKey.slice(8))).toString("hex");
  world.send("alice.near", id, [transfer(NEAR)]);
  expect(world.send(id, "alice.near", [transfer(1n)], { publicKey })).toBe("");
});

test("deleting an account pays the beneficiary and takes its keys and data", () => {
  world.send("app.near", "app.near", [call("set", "x".repeat(10_000))]);
  expect(nameOf(world.send("app.near", "app.near", [deleteAccount()]))).toBe("DeleteAccountWithLargeState");
  world.send("app.near", "app.near", [call("set", "x", 0n, 10n ** 12n), deleteAccount()]);
  expect([world.account("app.near"), world.stored("app.near"), getKey(world.state, "app.near", KEY)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(world.balance("peer.near")).toBeGreaterThan(19_999n * NEAR);
});

test("stake stays locked for three epochs after unstaking", () => {
  alice(stake(1000n * NEAR));
  alice(stake(0n));
  const lockedAt = (height: number) => {
    world.height = height;
    world.block();
    return world.account("alice.near")?.locked;
  };
  expect([lockedAt(1400), lockedAt(1500)]).toEqual([1000n * NEAR, 0n]);
});

test("a global contract is paid for once, and stakes only its name", () => {
  alice({ kind: "DeployGlobalContract", code: APP, by: "hash" });
  expect(world.outcomes[1]?.tokensBurnt).toBeGreaterThan(BigInt(APP.length) * 10n ** 20n);
  expect(alice({ kind: "UseGlobalContract", contract: { by: "hash", id: hashOf(APP) } }, call("echo", "shared"))).toBe(
    "shared",
  );
  expect(world.account("alice.near")?.storageUsage).toBe(182 + 32);
});

describe("transactions", () => {
  test("are refused with the reason", () => {
    const send = (fields: object, deposit = 1n) => world.send("alice.near", "app.near", [transfer(deposit)], fields);
    expect(send({ nonce: 0n })).toEqual({ InvalidNonce: { tx_nonce: 0, ak_nonce: 0 } });
    const refusals = [
      send({ nonce: 2n, strictNonce: true }),
      send({ nonce: 10n ** 9n }),
      send({ signerId: "bob.near" }),
      send({ publicKey }),
      send({}, 10_000n * NEAR),
      send({}, 2n ** 128n - 1n),
    ];
    expect(refusals.map(nameOf)).toEqual([
      "InvalidNonce",
      "NonceTooLarge",
      "SignerDoesNotExist",
      "InvalidAccessKeyError",
      "NotEnoughBalance",
      "CostOverflow",
    ]);
    expect(nameOf(world.send("app.near", "alice.near", [transfer(10_000n * NEAR - NEAR / 1000n)]))).toBe(
      "LackBalanceForState",
    );
  });

  test.each<[string, Action[]]>([
    ["TotalNumberOfActionsExceeded", Array(101).fill(create)],
    ["DeleteActionMustBeFinal", [deleteAccount(), create]],
    ["TotalPrepaidGasExceeded", [call("a", "", 0n, 10n ** 15n), call("a", "", 0n, 1n)]],
    ["FunctionCallMethodNameLengthExceeded", [call("a".repeat(257))]],
    ["UnsuitableStakingKey", [{ kind: "Stake", stake: 1n, publicKey: `secp256k1:${"1".repeat(64)}` }]],
    ["GasKeyInvalidNumNonces", [addKey({ gas: { balance: 0n, nonceCount: 1025, nonces: [] } })]],
    ["AddGasKeyWithNonZeroBalance", [addKey({ gas: { balance: 1n, nonceCount: 1, nonces: [] } })]],
  ])("%s", (name, actions) => {
    expect(nameOf(checkActions(actions, "app.near"))).toBe(name);
  });
});

test("a function-call key makes only its calls, and its allowance falls by what they cost", () => {
  alice(addKey({ permission: { allowance: NEAR / 4n, receiverId: "app.near", methodNames: ["echo"] } }));
  const send = (receiver: string, action: Action) => world.send("alice.near", receiver, [action], { publicKey });
  const refused = [
    send("app.near", transfer(1n)),
    send("app.near", call("echo", "", 1n)),
    send("peer.near", call("echo")),
    send("app.near", call("set")),
    send("app.near", call("echo", "", 0n, 3n * 10n ** 14n)),
  ];
  expect(refused.map((error) => nameOf(Object(error).InvalidAccessKeyError))).toEqual([
    "RequiresFullAccess",
    "DepositWithFunctionCall",
    "ReceiverMismatch",
    "MethodNameMismatch",
    "NotEnoughAllowance",
  ]);

  const before = world.balance("alice.near");
  expect(send("app.near", call("echo", "ok"))).toBe("ok");
  expect(getKey(world.state, "alice.near", publicKey)?.permission).toMatchObject({
    allowance: NEAR / 4n - (before - world.balance("alice.near")),
  });
});

test("a gas key pays for gas from its own balance, on any of its nonces", () => {
  alice(addKey({ gas: { balance: 0n, nonceCount: 2, nonces: [] } }));
  const send = (nonceIndex?: number) =>
    world.send("alice.near", "app.near", [call("echo", "ok", 5n)], { publicKey, nonceIndex });
  expect([send(), send(2), send(0)].map(nameOf)).toEqual([
    "InvalidNonceIndex",
    "InvalidNonceIndex",
    "NotEnoughGasKeyBalance",
  ]);
  alice({ kind: "TransferToGasKey", publicKey, deposit: 2n * NEAR });

  const before = world.balance("alice.near");
  expect([send(1), before - world.balance("alice.near")]).toEqual(["ok", 5n]);
  expect(getKey(world.state, "alice.near", publicKey)?.gas?.nonces).toEqual([1_000_000n, 1_000_001n]);
  expect(nameOf(alice({ kind: "DeleteKey", publicKey }))).toBe("GasKeyBalanceTooHigh");
  expect(alice({ kind: "WithdrawFromGasKey", publicKey, amount: NEAR }, { kind: "DeleteKey", publicKey })).toBe("");
  expect(world.account("alice.near")?.storageUsage).toBe(182);
});
