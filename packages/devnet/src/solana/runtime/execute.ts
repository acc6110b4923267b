import { type Account, type Address, rentExemptLamports, SYSTEM_PROGRAM } from "./accounts.ts";
import { type Environment, Execution, type PostedMessage, runInSvm } from "./execution.ts";
import type { CompiledCall, SvmResponse } from "./svm.ts";
import { type Instruction, keyAt, type LoadedTransaction, transactionFee } from "./transaction.ts";
import {
  InstructionFailure,
  parseTransactionError,
  type TransactionError,
  TransactionFailure,
} from "./transaction-error.ts";

/** A program written in TypeScript. It fails by throwing an InstructionFailure. */
export type EmulatedProgram = (execution: Execution, instruction: Instruction) => Promise<void>;

export interface Outcome {
  error: TransactionError | null;
  /** Whether a block would hold it: a transaction that fails while running still pays its fee. */
  lands: boolean;
  logs: string[];
  inner: CompiledCall[][];
  computeUnits: number;
  returnData?: SvmResponse["returnData"];
  writes: Map<Address, Account | undefined>;
  messages: PostedMessage[];
}

export const SLOT_HASHES_SYSVAR = "SysvarS1otHashes111111111111111111111111111";

export function dropped(error: TransactionError): Outcome {
  return { error, lands: false, logs: [], inner: [], computeUnits: 0, writes: new Map(), messages: [] };
}

/** Works out what a transaction does, without changing anything. */
export function execute(
  environment: Environment,
  transaction: LoadedTransaction,
  programs: Map<Address, EmulatedProgram>,
): Promise<Outcome> {
  return transaction.instructions.some(({ program }) => programs.has(program))
    ? executeInSteps(environment, transaction, programs)
    : executeWhole(environment, transaction);
}

function failsWhileRunning(error: TransactionError): boolean {
  return typeof error !== "string" && !("DuplicateInstruction" in error);
}

async function executeWhole(environment: Environment, { source, keys }: LoadedTransaction): Promise<Outcome> {
  const tables = source.message.addressTableLookups.map((lookup) => lookup.accountKey.toBase58());
  const response = await runInSvm(environment, source, keys, [...tables, SLOT_HASHES_SYSVAR]);
  const error = response.error ? parseTransactionError(response.error) : null;
  if (error && !failsWhileRunning(error)) return dropped(error);

  const { logs, inner, computeUnits, accounts: writes } = response;
  const returnData = response.returnData.data.length > 0 ? response.returnData : undefined;
  return { error, lands: true, logs, inner, computeUnits, returnData, writes, messages: [] };
}

/** Runs instruction by instruction, so that emulated and real programs each see what the others did. */
async function executeInSteps(
  environment: Environment,
  { source, keys, instructions }: LoadedTransaction,
  programs: Map<Address, EmulatedProgram>,
): Promise<Outcome> {
  const execution = new Execution(environment, keys);
  const payer = keyAt(keys, 0).address;
  const fee = transactionFee(source.message);
  const payerAccount = execution.get(payer);
  if (!payerAccount) return dropped("AccountNotFound");
  if (payerAccount.owner !== SYSTEM_PROGRAM || payerAccount.data.length > 0) return dropped("InvalidAccountForFee");
  if (payerAccount.lamports < fee) return dropped("InsufficientFundsForFee");
  execution.addLamports(payer, -fee);
  if (owesRent(execution.get(payer))) return dropped({ InsufficientFundsForRent: { account_index: 0 } });
  const feeOnly = new Map(execution.writes);

  let error: TransactionError | null = null;
  for (const [index, instruction] of instructions.entries()) {
    const program = programs.get(instruction.program);
    try {
      if (program) await execution.emulate(instruction, () => program(execution, instruction));
      else await execution.invoke(instruction);
    } catch (thrown) {
      if (thrown instanceof InstructionFailure) error = { InstructionError: [index, thrown.error] };
      else if (thrown instanceof TransactionFailure) error = thrown.error;
      else throw thrown;
      break;
    }
  }
  const short = keys.findIndex(({ address }) => owesRent(execution.writes.get(address)));
  if (!error && short >= 0) error = { InsufficientFundsForRent: { account_index: short } };
  if (error && !failsWhileRunning(error)) return dropped(error);

  const { logs, inner, computeUnits, writes, messages } = execution;
  const trace = { error, lands: true, logs, inner, computeUnits };
  return error ? { ...trace, writes: feeOnly, messages: [] } : { ...trace, writes, messages };
}

function owesRent(account: Account | undefined): boolean {
  return account !== undefined && account.lamports < rentExemptLamports(account.data.length);
}
