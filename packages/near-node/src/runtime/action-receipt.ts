import { SYSTEM } from "../protocol/account-id.ts";
import { toBase64 } from "../protocol/bytes.ts";
import { ACCOUNT_CREATION_CHARGE, GAS_PRICE, limits, runtimeConfig } from "../protocol/config.ts";
import { receiptBytes } from "../protocol/encode.ts";
import { charge, execFee, RECEIPT_EXEC_FEE, receiptGas, totalDeposit } from "../protocol/fees.ts";
import {
  type Account,
  type ActionReceipt,
  type Json,
  type Outcome,
  type OutcomeStatus,
  ProtocolError,
  type Receipt,
} from "../protocol/types.ts";
import { storageShortfall } from "./accounts.ts";
import { applyAction } from "./actions.ts";
import { type BlockContext, Execution, fail } from "./execution.ts";
import { ACCOUNTS, type State } from "./state.ts";
import { checkActions } from "./validate.ts";

const [REWARD_NUMERATOR = 0n, REWARD_DENOMINATOR = 1n] = runtimeConfig.transaction_costs.burnt_gas_reward.map(BigInt);
/** What a new account costs beyond the gas of creating it. */
const CREATION_SURCHARGE = ACCOUNT_CREATION_CHARGE - BigInt(charge("create_account", false).exec) * GAS_PRICE;

function checkNewReceipt(receipt: Receipt): void {
  if (receipt.kind !== "Action") return;
  const [size, limit] = [receiptBytes(receipt), limits.max_receipt_size];
  if (size > limit) fail("NewReceiptValidationError", { ReceiptSizeExceeded: { size, limit } });
  const problem = checkActions(receipt.actions, receipt.receiverId);
  if (problem) fail("NewReceiptValidationError", { ActionsValidation: problem });
}

/** @returns The `ActionError` of the first action to fail, if one does. */
function runActions(x: Execution, contracts: Account["contract"][]): Json | undefined {
  let index: number | null = null;
  try {
    for (const [position, action] of x.receipt.actions.entries()) {
      index = position;
      contracts[position] = x.exists ? x.account.contract : null;
      x.gasBurnt += execFee(action, x.accountId);
      const earlier = x.receipts.length;
      applyAction(x, action, position);
      x.receipts.slice(earlier).forEach(checkNewReceipt);
    }
    index = null;
    const shortfall = x.exists && storageShortfall(x.account);
    if (shortfall) fail("LackBalanceForState", { account_id: x.accountId, amount: `${shortfall}` });
    return undefined;
  } catch (error) {
    if (error instanceof ProtocolError) return { index, kind: error.detail };
    throw error;
  }
}

/** Returns unused gas at the price it was bought at, and the part of that price which burnt gas did not cost. */
function refundGas(x: Execution, createdAccount: boolean): void {
  const { actions, receiverId, gasPrice, signerId, signerPublicKey } = x.receipt;
  const unused = BigInt(receiptGas(actions, receiverId) - x.gasBurnt - x.gasForwarded) * gasPrice;
  const overpaid = BigInt(x.gasBurnt) * (gasPrice - GAS_PRICE);
  const surcharge = createdAccount ? CREATION_SURCHARGE : 0n;
  const taken = surcharge < overpaid ? surcharge : overpaid;
  x.tokensBurnt += BigInt(x.gasBurnt) * GAS_PRICE + taken;
  x.refund(signerId, unused + overpaid - taken, signerPublicKey);
}

/** @returns What the contract earned of the gas that its code burnt. */
function rewardContract(x: Execution): bigint {
  const reward = ((BigInt(x.gasBurntByCode) * REWARD_NUMERATOR) / REWARD_DENOMINATOR) * GAS_PRICE;
  if (reward === 0n || !x.exists) return 0n;
  x.account = { ...x.account, amount: x.account.amount + reward };
  x.state.commit({ type: "action_receipt_gas_reward", receipt_hash: x.receipt.id });
  return reward;
}

/** Sends the result to the receipts that wait for it, or leaves that to the promise that was returned. */
function deliverResult(x: Execution, error: Json | undefined): OutcomeStatus {
  const { result, receipt } = x;
  if (!error && !(result instanceof Uint8Array)) {
    result.outputDataReceivers.push(...receipt.outputDataReceivers);
    return { SuccessReceiptId: result.id };
  }
  const data = !error && result instanceof Uint8Array ? result : null;
  for (const { receiverId, dataId } of receipt.outputDataReceivers) x.sendData(receiverId, dataId, data);
  return data ? { SuccessValue: toBase64(data) } : { Failure: { ActionError: error ?? null } };
}

export interface Executed {
  outcome: Outcome;
  receipts: Receipt[];
  /** How much the total supply fell. */
  destroyed: bigint;
}

/** Runs a receipt's actions, all or none. */
export function executeReceipt(
  state: State,
  block: BlockContext,
  receipt: ActionReceipt,
  promiseResults: (Uint8Array | null)[],
): Executed {
  const x = new Execution(state, block, receipt, promiseResults);
  const existed = state.get(ACCOUNTS, receipt.receiverId) !== undefined;
  const contracts: Account["contract"][] = receipt.actions.map(() => null);
  x.gasBurnt = RECEIPT_EXEC_FEE;

  const error = runActions(x, contracts);
  if (error) {
    state.rollback();
    x.receipts = [];
    x.gasForwarded = 0;
    x.tokensBurnt = 0n;
  }
  state.commit({ type: "receipt_processing", receipt_hash: receipt.id });

  const undelivered = error ? totalDeposit(receipt.actions) : 0n;
  // A refund is free, and one that fails is lost.
  const isRefund = receipt.predecessorId === SYSTEM;
  if (!isRefund) {
    x.refund(x.refundTo, undelivered);
    refundGas(x, !existed && x.exists);
  }
  const destroyed = isRefund ? undelivered : x.tokensBurnt - rewardContract(x);
  const status = deliverResult(x, error);

  const { logs, gasBurnt, tokensBurnt, profile, receipts } = x;
  const receiptIds = receipts.filter((sent) => sent.kind === "Action").map((sent) => sent.id);
  const outcome = {
    id: receipt.id,
    executorId: receipt.receiverId,
    status,
    logs,
    receiptIds,
    gasBurnt,
    tokensBurnt,
    profile,
    contracts,
  };
  return { outcome, receipts, destroyed };
}
