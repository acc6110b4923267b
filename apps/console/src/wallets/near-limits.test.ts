import { functionCall } from "@estuary/amm-client";
import { expect, it } from "vitest";
import { findLimit } from "./near-limits.ts";

const code = Uint8Array.of(0, 97, 115, 109);
const create = [{ type: "CreateAccount" }, { type: "Transfer", deposit: 1n }];
const TRANSACTIONS = {
  call: [functionCall("pause", {}, 1n)],
  deploy: [...create, { type: "DeployContract", code }],
  refer: [...create, { type: "UseGlobalContract", codeHash: "1" }],
  publish: [{ type: "DeployGlobalContract", code }],
  upgrade: [functionCall("apply_upgrade", code, 1n)],
  lock: [{ type: "DeleteKey", publicKey: "ed25519:1" }],
};

it.each([
  ["meteor-wallet", ""],
  ["constructor", ""],
  ["mynearwallet", "deploy publish upgrade"],
  ["intear-wallet", "upgrade"],
  ["ledger", "refer publish"],
  // It would sign what is left of a deployment, and an empty transaction for a lock.
  ["okx-wallet", "deploy refer publish upgrade lock"],
])("%s is kept from: %s", (id, expected) => {
  const refused = Object.entries(TRANSACTIONS).filter(([, actions]) => findLimit({ id, name: id }, [{ actions }]));
  expect(refused.map(([name]) => name).join(" ")).toBe(expected);
});
