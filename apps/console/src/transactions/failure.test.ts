import { decodeFailure, RpcError } from "@estuary/amm-client";
import { expect, test } from "vitest";
import { describeFailure } from "./failure.ts";

const loop = new Error("It wraps itself.");
loop.cause = loop;

test.each([
  [{ code: 4001 }, "Rejected in the wallet"],
  ["User cancelled the action", "Rejected in the wallet"],
  [new Error("Wrapped", { cause: { code: 4001 } }), "Rejected in the wallet"],
  [new RpcError("UNREACHABLE", "No answer."), "The network is not answering"],
  [new TypeError("Failed to fetch dynamically imported module: /assets/a.js"), "Part of the console did not load"],
  [new Error("Wallet closed"), "Something went wrong"],
  [decodeFailure("Smart contract panicked: User rejected", "token.near"), "Something went wrong"],
  [new Error("Smart contract panicked: User rejected"), "Something went wrong"],
  [loop, "Something went wrong"],
  [null, "Something went wrong"],
])("names failure %#", (error, title) => {
  expect(describeFailure(error).title).toBe(title);
});
