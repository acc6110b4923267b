import { base64 } from "@scure/base";

export interface FunctionCallAction {
  type: "FunctionCall";
  methodName: string;
  /** JSON arguments, or the raw bytes for methods that take Borsh or wasm. */
  args: object | Uint8Array;
  gas: bigint;
  deposit: bigint;
}

export type Action =
  | FunctionCallAction
  | { type: "Transfer"; deposit: bigint }
  | { type: "CreateAccount" }
  | { type: "DeployContract"; code: Uint8Array }
  /** NEP-591: publishes code under its hash, for any account to use. Its price is burnt. */
  | { type: "DeployGlobalContract"; code: Uint8Array }
  | { type: "UseGlobalContract"; codeHash: string }
  /** Adds a full-access key. */
  | { type: "AddKey"; publicKey: string }
  | { type: "DeleteKey"; publicKey: string };

/** Plain data with no nonce or block hash, so it does not go stale. Its actions succeed or fail together. */
export interface UnsignedTransaction {
  signerId: string;
  receiverId: string;
  actions: Action[];
  /** What it does, for a list of steps. */
  description?: string;
}

/** The most gas that one transaction can carry on every protocol version in use. */
const MAX_TRANSACTION_GAS = 300_000_000_000_000n;

/** NEAR takes gas at no less than this price up front, and refunds what the block's price did not need. */
const GAS_PURCHASE_PRICE = 1_000_000_000n;
/** Above the send and execution fees of any one action, without its bytes. */
const GAS_PER_ACTION = 5_000_000_000_000n;
const GAS_PER_CREATED_ACCOUNT = 8_000_000_000_000n;
/** Above the fees for a byte of code or of arguments sent to another account. */
const GAS_PER_BYTE = 115_000_000n;

/** YoctoNEAR burnt for each byte of published code: ten times the price of storing it. */
const PUBLISHED_BYTE_PRICE = 100_000_000_000_000_000_000n;

export function publishingCost(code: Uint8Array): bigint {
  return BigInt(code.length) * PUBLISHED_BYTE_PRICE;
}

export function functionCall(
  methodName: string,
  args: object | Uint8Array,
  gas: bigint,
  deposit = 0n,
): FunctionCallAction {
  return { type: "FunctionCall", methodName, args, gas, deposit };
}

export function argumentBytes({ args }: FunctionCallAction): Uint8Array {
  return args instanceof Uint8Array ? args : new TextEncoder().encode(JSON.stringify(args));
}

function attachedGas(actions: Action[]): bigint {
  return actions.reduce((sum, action) => sum + (action.type === "FunctionCall" ? action.gas : 0n), 0n);
}

/** Joins neighbours with the same signer and receiver, as far as the gas limit allows. The order is kept. */
export function batchTransactions(transactions: UnsignedTransaction[]): UnsignedTransaction[] {
  const batches: UnsignedTransaction[] = [];
  for (const next of transactions) {
    const last = batches.at(-1);
    const actions = [...(last?.actions ?? []), ...next.actions];
    if (
      last?.signerId === next.signerId &&
      last.receiverId === next.receiverId &&
      attachedGas(actions) <= MAX_TRANSACTION_GAS
    ) {
      last.actions = actions;
      last.description = [last.description, next.description].filter(Boolean).join("; ");
    } else {
      batches.push({ ...next });
    }
  }
  return batches;
}

export interface TransactionCost {
  /** YoctoNEAR attached to calls and transfers, or burnt to publish code. */
  deposit: bigint;
  /** An upper bound on the yoctoNEAR held for gas. Most of it comes back within seconds. */
  gasReserve: bigint;
}

/** What the signer must hold to send these. */
export function transactionCost(transactions: UnsignedTransaction[]): TransactionCost {
  const actions = transactions.flatMap((transaction) => transaction.actions);
  let deposit = 0n;
  let gas = attachedGas(actions);
  for (const action of actions) {
    gas += action.type === "CreateAccount" ? GAS_PER_CREATED_ACCOUNT : GAS_PER_ACTION;
    if ("deposit" in action) deposit += action.deposit;
    if (action.type === "DeployGlobalContract") deposit += publishingCost(action.code);
    if ("code" in action) gas += BigInt(action.code.length) * GAS_PER_BYTE;
    if (action.type === "FunctionCall") gas += BigInt(argumentBytes(action).length) * GAS_PER_BYTE;
  }
  return { deposit, gasReserve: gas * GAS_PURCHASE_PRICE };
}

function exportAction(action: Action): object {
  switch (action.type) {
    case "FunctionCall":
      return {
        type: action.type,
        method_name: action.methodName,
        args: base64.encode(argumentBytes(action)),
        args_json: action.args instanceof Uint8Array ? undefined : action.args,
        gas: action.gas.toString(),
        deposit: action.deposit.toString(),
      };
    case "Transfer":
      return { type: action.type, amount: action.deposit.toString() };
    case "DeployContract":
      return { type: action.type, code: base64.encode(action.code) };
    case "DeployGlobalContract":
      return { type: action.type, code: base64.encode(action.code), deploy_mode: "CodeHash" };
    case "UseGlobalContract":
      return { type: action.type, code_hash: action.codeHash };
    case "CreateAccount":
      return action;
    default:
      return { type: action.type, public_key: action.publicKey };
  }
}

/**
 * JSON text to propose in a multisig or a DAO, with the field names that their requests use. `args` is base64 and
 * is what gets signed; `args_json` repeats it for the reviewer.
 */
export function exportTransactions(transactions: UnsignedTransaction[]): string {
  const exported = transactions.map((transaction) => ({
    description: transaction.description,
    signer_id: transaction.signerId,
    receiver_id: transaction.receiverId,
    actions: transaction.actions.map(exportAction),
  }));
  return `${JSON.stringify({ version: 1, transactions: exported }, null, 2)}\n`;
}
