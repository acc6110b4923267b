import { ATTACHED_GAS, type ExchangeCalls } from "@estuary/amm-contracts";
import { batchTransactions, functionCall, type UnsignedTransaction } from "../near/transaction.ts";
import type { Exchange } from "../views/exchange.ts";

/** Who signs and pays. */
export interface Signed {
  accountId: string;
}

/** Proves that a full-access key signed, and makes a wallet ask. */
export const ONE_YOCTO = 1n;

export type CallArguments<Method extends keyof ExchangeCalls> =
  Parameters<ExchangeCalls[Method]> extends [infer Args extends object] ? Args : Record<string, never>;

export interface CallOptions {
  description: string;
  /** Default: enough for a method that makes no further call. */
  gas?: bigint;
  /** Default: one yoctoNEAR. */
  deposit?: bigint;
}

export function callContract(
  signerId: string,
  receiverId: string,
  method: string,
  args: object,
  { description, gas = ATTACHED_GAS.plain, deposit = ONE_YOCTO }: CallOptions,
): UnsignedTransaction {
  return { signerId, receiverId, actions: [functionCall(method, args, gas, deposit)], description };
}

export function callExchange<Method extends keyof ExchangeCalls>(
  { exchangeId }: Exchange,
  signerId: string,
  method: Method,
  args: CallArguments<Method>,
  options: CallOptions,
): UnsignedTransaction {
  return callContract(signerId, exchangeId, method, args, options);
}

type Steps = UnsignedTransaction | UnsignedTransaction[];

/** Waits for the steps' reads together, then batches them in the order given. */
export async function plan(...steps: (Steps | Promise<Steps>)[]): Promise<UnsignedTransaction[]> {
  return batchTransactions((await Promise.all(steps)).flat());
}
