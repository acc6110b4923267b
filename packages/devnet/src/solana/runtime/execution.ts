import { PublicKey, TransactionInstruction, TransactionMessage, VersionedTransaction } from "@solana/web3.js";
import type { WormholeMessage } from "../../wormhole/message.ts";
import {
  type Account,
  type AccountSource,
  type Address,
  SYSTEM_PROGRAM,
  systemAccount,
  toAddress,
} from "./accounts.ts";
import type { CompiledCall, Svm, SvmResponse } from "./svm.ts";
import { type AccountMeta, type Instruction, keyAt } from "./transaction.ts";
import { InstructionFailure, parseTransactionError, TransactionFailure } from "./transaction-error.ts";

/** What a transaction runs against. */
export interface Environment {
  svm: Svm;
  /** Everything but litesvm's own programs and sysvars. */
  accounts: AccountSource;
  slot: number;
  unixTime: number;
}

export type PostedMessage = Omit<WormholeMessage, "txHash">;

/** Pays for the one-instruction transactions that stand for calls. It exists only inside them. */
const CALL_PAYER = toAddress(new Uint8Array(32).fill(0xca));

/** Runs a whole transaction in litesvm, lending it the accounts that it names. */
export function runInSvm(
  { svm, accounts, slot, unixTime }: Environment,
  transaction: VersionedTransaction,
  keys: AccountMeta[],
  alsoRead: Address[] = [],
): Promise<SvmResponse> {
  const lent = new Map<Address, Account>();
  for (const address of [...keys.map((key) => key.address), ...alsoRead]) {
    const account = accounts.get(address);
    if (account) lent.set(address, account);
  }
  const writable = keys.filter((key) => key.writable).map((key) => key.address);
  return svm.run({ transaction: transaction.serialize(), accounts: lent, writable, slot, unixTime });
}

export function toWeb3Instruction({ program, accounts, data }: Instruction): TransactionInstruction {
  return new TransactionInstruction({
    programId: new PublicKey(program),
    keys: accounts.map((meta) => ({
      pubkey: new PublicKey(meta.address),
      isSigner: meta.signer,
      isWritable: meta.writable,
    })),
    data: Buffer.from(data),
  });
}

/**
 * One transaction in progress, as emulated programs see it. Writes are a draft that the ledger keeps only if every
 * instruction succeeds. Logs and inner instructions are recorded as a validator records them.
 */
export class Execution implements AccountSource {
  readonly writes = new Map<Address, Account | undefined>();
  readonly logs: string[] = [];
  readonly inner: CompiledCall[][] = [];
  readonly messages: PostedMessage[] = [];
  computeUnits = 0;
  readonly #environment: Environment;
  readonly #keys: AccountMeta[];
  #height = 0;

  constructor(environment: Environment, keys: AccountMeta[]) {
    this.#environment = environment;
    this.#keys = keys;
  }

  get unixTime(): number {
    return this.#environment.unixTime;
  }

  get(address: Address): Account | undefined {
    return this.writes.has(address) ? this.writes.get(address) : this.#environment.accounts.get(address);
  }

  lamports(address: Address): bigint {
    return this.get(address)?.lamports ?? 0n;
  }

  addLamports(address: Address, change: bigint): void {
    const account = this.get(address) ?? systemAccount(0n);
    const lamports = account.lamports + change;
    this.writes.set(address, lamports === 0n ? undefined : { ...account, lamports });
  }

  setData(address: Address, data: Uint8Array): void {
    const account = this.get(address);
    if (!account) throw new InstructionFailure("MissingAccount");
    this.writes.set(address, { ...account, data });
  }

  log(message: string): void {
    this.logs.push(`Program log: ${message}`);
  }

  /** Runs `body` in place of the instruction's program. */
  async emulate(instruction: Instruction, body: () => void | Promise<void>): Promise<void> {
    this.#record(instruction, this.#height + 1);
    this.logs.push(`Program ${instruction.program} invoke [${++this.#height}]`);
    try {
      await body();
      this.logs.push(`Program ${instruction.program} success`);
    } catch (error) {
      if (error instanceof InstructionFailure)
        this.logs.push(`Program ${instruction.program} failed: ${error.message}`);
      throw error;
    } finally {
      this.#height--;
    }
  }

  /** Runs the instruction's real program. Its signers are taken as given, which is how a program signs for a PDA. */
  async invoke(instruction: Instruction): Promise<SvmResponse> {
    this.#record(instruction, this.#height + 1);
    const message = new TransactionMessage({
      payerKey: new PublicKey(CALL_PAYER),
      recentBlockhash: SYSTEM_PROGRAM,
      instructions: [toWeb3Instruction(instruction)],
    }).compileToLegacyMessage();
    const keys = message.accountKeys.map((key, index) => ({
      address: key.toBase58(),
      signer: message.isAccountSigner(index),
      writable: message.isAccountWritable(index),
    }));
    const get = (address: Address): Account | undefined =>
      address === CALL_PAYER ? systemAccount(10n ** 15n) : this.get(address);
    const response = await runInSvm(
      { ...this.#environment, accounts: { get } },
      new VersionedTransaction(message),
      keys,
    );

    this.computeUnits += response.computeUnits;
    for (const line of response.logs) {
      this.logs.push(line.replace(/(?<=^Program \w+ invoke \[)\d+/, (depth) => `${Number(depth) + this.#height}`));
    }
    for (const { programIdIndex, accounts, data, stackHeight } of response.inner.flat()) {
      const called = accounts.map((index) => ({ ...keyAt(keys, index), writable: false }));
      this.#record(
        { program: keyAt(keys, programIdIndex).address, accounts: called, data },
        stackHeight + this.#height,
      );
    }
    if (response.error) throw this.#failure(response.error, keys);
    for (const [address, account] of response.accounts) if (address !== CALL_PAYER) this.writes.set(address, account);
    return response;
  }

  #record({ program, accounts, data }: Instruction, stackHeight: number): void {
    if (stackHeight === 1) {
      this.inner.push([]);
      return;
    }
    const indexes = accounts.map(({ address, writable }) => {
      const index = this.#indexOf(address);
      if (writable && !keyAt(this.#keys, index).writable) throw new InstructionFailure("PrivilegeEscalation");
      return index;
    });
    this.inner.at(-1)?.push({ programIdIndex: this.#indexOf(program), accounts: indexes, data, stackHeight });
  }

  #indexOf(address: Address): number {
    const index = this.#keys.findIndex((key) => key.address === address);
    if (index < 0) throw new InstructionFailure("MissingAccount");
    return index;
  }

  /** Restates a call's error in terms of the enclosing transaction. */
  #failure(text: string, callKeys: AccountMeta[]): Error {
    const error = parseTransactionError(text);
    if (typeof error === "string" || "DuplicateInstruction" in error) return new TransactionFailure(error);
    if ("InstructionError" in error) return new InstructionFailure(error.InstructionError[1]);
    const { address } = keyAt(callKeys, error.InsufficientFundsForRent.account_index);
    return new TransactionFailure({ InsufficientFundsForRent: { account_index: this.#indexOf(address) } });
  }
}
