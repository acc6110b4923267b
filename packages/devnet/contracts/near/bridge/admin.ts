import { chainOf } from "@estuary/amm-contracts";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { accountId, amount } from "@estuary/amm-contracts/internal/runtime/readers";
import { near } from "near-sdk-js";
import { parseAddress, parseChain } from "../shared/address.ts";
import { requireRole, setRole } from "./access.ts";
import { bridge, deployers, factories, provers } from "./state.ts";
import { transfer } from "./tokens.ts";

function initialize(): void {
  const args = input.fields();
  const caller = near.predecessorAccountId();
  bridge.initialize({
    mpc_signer: accountId(args.mpc_signer, "mpc_signer"),
    wnear_account_id: accountId(args.wnear_account_id, "wnear_account_id"),
    super_admin: caller,
  });
  setRole(caller, "DAO", true);
}

export { initialize as new };

export function add_factory(): void {
  requireRole("add_factory", "DAO");
  const address = parseAddress(input.fields().address);
  factories.set(chainOf(address), address);
}

export function add_prover(): void {
  requireRole("add_prover", "DAO");
  const { chain, account_id } = input.fields();
  provers.set(parseChain(chain), accountId(account_id, "account_id"));
}

export function add_token_deployer(): void {
  requireRole("add_token_deployer", "DAO");
  const { chain, account_id } = input.fields();
  deployers.set(parseChain(chain), accountId(account_id, "account_id"));
}

/** The only way out for tokens stranded on the bridge. */
export function transfer_token_as_dao(): void {
  requireRole("transfer_token_as_dao", "DAO");
  const args = input.fields();
  const recipient = accountId(args.recipient, "recipient");
  near.promiseReturn(transfer(accountId(args.token, "token"), recipient, amount(args.amount, "amount")));
}
