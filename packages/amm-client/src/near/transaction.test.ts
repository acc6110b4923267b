import { expect, it } from "vitest";
import { batchTransactions, exportTransactions, functionCall, toWalletTransaction } from "../index.ts";

const TGAS = 10n ** 12n;
const call = (receiverId, name, tgas) => ({
  signerId: "me.near",
  receiverId,
  actions: [functionCall(name, { n: 1 }, tgas * TGAS, 1n)],
  description: name,
});

it("batches neighbours on one contract within the gas limit, and never reorders", () => {
  const steps = [
    call("a", "1", 100n),
    call("a", "2", 200n),
    call("a", "3", 1n),
    call("b", "4", 1n),
    call("a", "5", 1n),
  ];
  expect(batchTransactions(steps).map((batch) => [batch.receiverId, batch.description, batch.actions.length])).toEqual([
    ["a", "1; 2", 2],
    ["a", "3", 1],
    ["b", "4", 1],
    ["a", "5", 1],
  ]);
  expect(steps[0].actions).toHaveLength(1);
});

const code = Uint8Array.of(0, 97, 115, 109);
const everyAction = {
  signerId: "me.near",
  receiverId: "x.me.near",
  actions: [
    { type: "CreateAccount" },
    { type: "Transfer", deposit: 10n ** 24n },
    { type: "AddKey", publicKey: "ed25519:A" },
    { type: "DeployContract", code },
    functionCall("new", { n: 1 }, TGAS),
    functionCall("raw", code, TGAS, 1n),
    { type: "DeleteKey", publicKey: "ed25519:A" },
  ],
};

it("converts to what near-connect takes", () => {
  expect(toWalletTransaction(everyAction).actions).toEqual([
    { type: "CreateAccount" },
    { type: "Transfer", params: { deposit: "1000000000000000000000000" } },
    { type: "AddKey", params: { publicKey: "ed25519:A", accessKey: { permission: "FullAccess" } } },
    { type: "DeployContract", params: { code } },
    { type: "FunctionCall", params: { methodName: "new", args: { n: 1 }, gas: "1000000000000", deposit: "0" } },
    { type: "FunctionCall", params: { methodName: "raw", args: code, gas: "1000000000000", deposit: "1" } },
    { type: "DeleteKey", params: { publicKey: "ed25519:A" } },
  ]);
});

it("keeps version 1 of the export format", () => {
  const actions = [
    { type: "CreateAccount" },
    { type: "Transfer", amount: "1000000000000000000000000" },
    { type: "AddKey", public_key: "ed25519:A" },
    { type: "DeployContract", code: "AGFzbQ==" },
    {
      type: "FunctionCall",
      method_name: "new",
      args: "eyJuIjoxfQ==",
      args_json: { n: 1 },
      gas: "1000000000000",
      deposit: "0",
    },
    { type: "FunctionCall", method_name: "raw", args: "AGFzbQ==", gas: "1000000000000", deposit: "1" },
    { type: "DeleteKey", public_key: "ed25519:A" },
  ];
  expect(JSON.parse(exportTransactions([everyAction]))).toEqual({
    version: 1,
    transactions: [{ signer_id: "me.near", receiver_id: "x.me.near", actions }],
  });
});
