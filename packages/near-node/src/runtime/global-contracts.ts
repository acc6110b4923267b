import { toBinary } from "../protocol/bytes.ts";
import { GLOBAL_CONTRACT_PRICE_PER_BYTE } from "../protocol/config.ts";
import type { GlobalContractId, StateInitAction } from "../protocol/types.ts";
import { recordBytes } from "../vm/host/storage.ts";
import { codeOf, globalKey, newAccount, storageShortfall, storeCode, withContract } from "./accounts.ts";
import { type Execution, fail } from "./execution.ts";
import { dataOf, GLOBAL_CONTRACTS } from "./state.ts";

export function publishGlobalContract(x: Execution, code: Uint8Array, by: GlobalContractId["by"]): void {
  const cost = BigInt(code.length) * GLOBAL_CONTRACT_PRICE_PER_BYTE;
  if (x.account.amount < cost) fail("LackBalanceForState", { account_id: x.accountId, amount: `${cost}` });
  x.account = { ...x.account, amount: x.account.amount - cost };
  x.tokensBurnt += cost;
  const hash = storeCode(x.state, code);
  x.state.set(GLOBAL_CONTRACTS, globalKey({ by, id: by === "hash" ? hash : x.accountId }), hash);
}

export function adoptGlobalContract(x: Execution, contract: GlobalContractId): void {
  if (!codeOf(x.state, contract)) {
    fail("GlobalContractDoesNotExist", {
      identifier: { [contract.by === "hash" ? "hash" : "account_id"]: contract.id },
    });
  }
  x.account = withContract(x.state, x.account, contract);
}

/** Sets the account up unless that has been done. The deposit covers what its storage lacks, and the rest goes back. */
export function initDeterministicAccount(x: Execution, { contract, data, deposit }: StateInitAction): void {
  if (!x.exists) x.account = newAccount();
  if (!x.account.contract) {
    adoptGlobalContract(x, contract);
    let { storageUsage } = x.account;
    for (const [key, value] of data) {
      x.state.set(dataOf(x.accountId), toBinary(key), value);
      storageUsage += recordBytes(toBinary(key), value);
    }
    x.account = { ...x.account, storageUsage };
  }
  const needed = storageShortfall(x.account);
  if (needed > deposit) fail("LackBalanceForState", { account_id: x.accountId, amount: `${needed}` });
  x.account = { ...x.account, amount: x.account.amount + needed };
  x.refund(x.refundTo, deposit - needed);
}
