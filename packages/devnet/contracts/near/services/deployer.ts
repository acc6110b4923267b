// Creates the bridge's wrapped tokens as its own subaccounts. The real one points them at a global contract;
// this one copies the code, which takes more gas, and pays for its storage.
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { accountId } from "@estuary/amm-contracts/internal/runtime/readers";
import { encode, near } from "near-sdk-js";
import { addCall, check, panic, requireSelf, settings, tgas } from "../shared/host.ts";

/** Written by a state patch when the devnet is created. */
const CODE_KEY = "code";
/** Covers the token's code and metadata. */
const TOKEN_BALANCE = 10n * 10n ** 24n;

const deployer = settings<{ controller: string }>("deployer");

export function init_deployer(): void {
  requireSelf();
  deployer.initialize(input.own());
}

export function deploy_token(): void {
  const { controller } = deployer.read();
  check(near.predecessorAccountId() === controller, "Insufficient permissions for method deploy_token");
  const { account_id, metadata } = input.fields();

  const batch = near.promiseBatchCreate(accountId(account_id, "account_id"));
  near.promiseBatchActionCreateAccount(batch);
  near.promiseBatchActionTransfer(batch, TOKEN_BALANCE + near.attachedDeposit());
  near.promiseBatchActionDeployContract(batch, near.storageReadRaw(encode(CODE_KEY)) ?? panic("No token code"));
  near.promiseReturn(addCall(batch, { method: "new", args: { controller, metadata }, gas: tgas(5) }));
}
