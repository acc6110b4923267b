// For tests of the bridge's outcomes: a receiver whose hook does what it was last told to.
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { near } from "near-sdk-js";
import { check, reply, table } from "./shared/host.ts";

const behaviours = table<{ answer?: unknown; fail?: "panic" | "gas" }>("behaviour");

export function behave(): void {
  behaviours.set("", input.own());
}

export function ft_on_transfer(): void {
  const { answer = "0", fail } = behaviours.get("") ?? {};
  const call = { token: near.predecessorAccountId(), signer: near.signerAccountId(), gas: `${near.prepaidGas()}` };
  near.log(JSON.stringify({ hook: { ...input.own<object>(), ...call } }));
  check(fail !== "panic", "Refused");
  while (fail === "gas") near.storageWrite("waste", "x".repeat(100_000));
  reply(answer);
}
