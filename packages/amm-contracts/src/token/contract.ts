// A fixed-supply NEP-141 token. Each exported function is a method of token.wasm.
import { fail } from "../runtime/fail.ts";
import { calledByParent, calledBySelf } from "../runtime/guards.ts";
import { input } from "../runtime/input.ts";
import { accountId, amount } from "../runtime/readers.ts";
import { createToken, mint, register } from "./ledger.ts";
import { readMetadata } from "./metadata.ts";

export * from "./nep141.ts";
export * from "./nep145.ts";
export * from "./nep148.ts";
export * from "./nep330.ts";

// A plain function, as the SDK cannot export a method called `new` and its `@initialize` lets anyone call.
function initialize(): void {
  if (!calledBySelf() && !calledByParent()) fail("FORBIDDEN", "only the token's account or its parent can create it");
  const args = input.fields();
  const ownerId = accountId(args.owner_id, "owner_id");
  const supply = amount(args.total_supply, "total_supply");

  createToken(readMetadata(args.metadata, "metadata"));
  register(ownerId);
  if (supply > 0n) mint(ownerId, supply);
}

export { initialize as new };
