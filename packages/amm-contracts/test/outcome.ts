import type { NearAccount, TransactionResult } from "near-workspaces";

export type AccountLike = NearAccount | string;

export const idOf = (account: AccountLike): string => (typeof account === "string" ? account : account.accountId);

interface Receipt {
  executor_id: string;
  logs: string[];
  gas_burnt: number;
  status: { Failure?: unknown };
  metadata: { gas_profile: { cost_category: string; cost: string; gas_used: string }[] | null };
}

/** A transaction with all its receipts. */
export class Outcome {
  readonly receipts: Receipt[];
  readonly succeeded: boolean;
  /** By the transaction and every receipt. */
  readonly gasBurnt: number;
  private readonly returned: string;

  constructor({ result }: TransactionResult) {
    const status = result.status as { Failure?: unknown; SuccessValue?: string };
    this.receipts = result.receipts_outcome.map(({ outcome }) => outcome as unknown as Receipt);
    this.succeeded = !status.Failure;
    this.gasBurnt = this.receipts.reduce(
      (sum, one) => sum + one.gas_burnt,
      result.transaction_outcome.outcome.gas_burnt,
    );
    this.returned = Buffer.from(status.SuccessValue ?? "", "base64").toString();
  }

  get value(): unknown {
    return this.returned ? JSON.parse(this.returned) : undefined;
  }

  get failures(): string[] {
    return this.receipts.filter(({ status }) => status.Failure).map(({ status }) => JSON.stringify(status.Failure));
  }

  receiptsOf(account: AccountLike): Receipt[] {
    return this.receipts.filter((receipt) => receipt.executor_id === idOf(account));
  }

  /** Of the receipts that succeeded, as a failed one keeps its logs but nothing else. */
  logsOf(account: AccountLike): string[] {
    return this.receiptsOf(account).flatMap((receipt) => (receipt.status.Failure ? [] : receipt.logs));
  }

  /** Loading, wasm and host gas, without receipt and action fees. `cost` selects lines of the gas profile. */
  static gasOf(receipt: Receipt, cost = /./): number {
    return (receipt.metadata.gas_profile ?? [])
      .filter((entry) => entry.cost_category === "WASM_HOST_COST" && cost.test(entry.cost))
      .reduce((sum, entry) => sum + Number(entry.gas_used), 0);
  }

  /** Over all the account's receipts, callbacks included. */
  executionGas(account: AccountLike, cost?: RegExp): number {
    return this.receiptsOf(account).reduce((sum, receipt) => sum + Outcome.gasOf(receipt, cost), 0);
  }
}
