import { createHash } from "node:crypto";
import type { Schema } from "@zorsh/zorsh";
import { type Address, SYSTEM_PROGRAM } from "../runtime/accounts.ts";
import type { Execution } from "../runtime/execution.ts";
import { isTokenProgram, type Mint, parseMint, parseTokenAccount, type TokenAccount } from "../runtime/token.ts";
import type { AccountMeta, Instruction } from "../runtime/transaction.ts";
import { InstructionFailure } from "../runtime/transaction-error.ts";
import { BRIDGE_PROGRAM } from "./addresses.ts";

/** Anchor's error numbers, then the bridge's own from 6000. */
const ERRORS = {
  InstructionFallbackNotFound: [101, "Fallback functions are not supported"],
  InstructionDidNotDeserialize: [102, "The program could not deserialize the given instruction"],
  ConstraintMut: [2000, "A mut constraint was violated"],
  ConstraintRaw: [2003, "A raw constraint was violated"],
  ConstraintOwner: [2004, "An owner constraint was violated"],
  ConstraintSeeds: [2006, "A seeds constraint was violated"],
  ConstraintTokenMint: [2014, "A token mint constraint was violated"],
  ConstraintTokenOwner: [2015, "A token owner constraint was violated"],
  ConstraintMintTokenProgram: [2022, "A mint token program constraint was violated"],
  AccountDidNotDeserialize: [3003, "Failed to deserialize the account"],
  AccountNotEnoughKeys: [3005, "Not enough account keys given to the instruction"],
  AccountOwnedByWrongProgram: [3007, "The given account is owned by a different program than expected"],
  InvalidProgramId: [3008, "Program ID was not as expected"],
  AccountNotSigner: [3010, "The given account did not sign"],
  AccountNotSystemOwned: [3011, "The given account is not owned by the system program"],
  AccountNotInitialized: [3012, "The program expected this account to be already initialized"],
  AccountNotAssociatedTokenAccount: [3014, "The given account is not the associated token account"],
  AccountSysvarMismatch: [3015, "The given public key does not match the required sysvar"],
  InvalidArgs: [6000, "Invalid arguments"],
  SignatureVerificationFailed: [6001, "Signature verification failed"],
  MalleableSignature: [6002, "Malleable signature"],
  NonceAlreadyUsed: [6003, "Nonce already used"],
  TokenMetadataNotProvided: [6004, "Token metadata not provided"],
  InvalidTokenMetadataAddress: [6005, "Invalid token metadata address"],
  InvalidBridgedToken: [6006, "Invalid bridged token"],
  InvalidFee: [6007, "Invalid fee"],
  Paused: [6008, "Paused"],
  AmountOverflow: [6010, "Amount overflow (unexpected state)"],
} as const;

export type ErrorName = keyof typeof ERRORS;

/** Anchor's tag for an instruction (`global:name`), an account type (`account:Name`) or an event (`event:Name`). */
export function discriminator(name: string): Buffer {
  return createHash("sha256").update(name).digest().subarray(0, 8);
}

/** One call to the bridge program: its arguments and its accounts, which are taken in order under Anchor's checks. */
export class Call {
  readonly execution: Execution;
  readonly #data: Uint8Array;
  readonly #accounts: AccountMeta[];

  constructor(execution: Execution, { accounts, data }: Instruction) {
    this.execution = execution;
    this.#data = data.subarray(8);
    this.#accounts = [...accounts];
  }

  fail(name: ErrorName, account?: string): never {
    const [code, message] = ERRORS[name];
    const origin = account ? `caused by account: ${account}` : "occurred";
    this.execution.log(`AnchorError ${origin}. Error Code: ${name}. Error Number: ${code}. Error Message: ${message}.`);
    throw new InstructionFailure({ Custom: code });
  }

  args<T>(schema: Schema<T>): T {
    try {
      const value = schema.deserialize(this.#data);
      // The decoder forgives cut strings and bad UTF-8, which Rust's does not. Neither survives encoding again.
      const again = schema.serialize(value);
      if (Buffer.compare(again, this.#data.subarray(0, again.length)) === 0) return value;
    } catch {
      // Reported below.
    }
    return this.fail("InstructionDidNotDeserialize");
  }

  next(name: string, needs: { writable?: boolean; signer?: boolean } = {}): Address {
    const meta = this.#accounts.shift() ?? this.fail("AccountNotEnoughKeys", name);
    if (needs.signer && !meta.signer) this.fail("AccountNotSigner", name);
    if (needs.writable && !meta.writable) this.fail("ConstraintMut", name);
    return meta.address;
  }

  /** The program's own id stands for an absent account. */
  optional(name: string, needs: { writable?: boolean } = {}): Address | undefined {
    if (this.#accounts[0]?.address !== BRIDGE_PROGRAM) return this.next(name, needs);
    this.#accounts.shift();
    return undefined;
  }

  expect(name: string, actual: Address, expected: Address, error: ErrorName = "ConstraintSeeds"): void {
    if (actual !== expected) this.fail(error, name);
  }

  derived(name: string, { address }: { address: Address }, needs: { writable?: boolean } = {}): void {
    this.expect(name, this.next(name, needs), address);
  }

  program(name: string, id: Address): void {
    this.expect(name, this.next(name), id, "InvalidProgramId");
  }

  tokenProgram(): Address {
    const program = this.next("token_program");
    return isTokenProgram(program) ? program : this.fail("InvalidProgramId", "token_program");
  }

  isSystemOwned(address: Address): boolean {
    return (this.execution.get(address)?.owner ?? SYSTEM_PROGRAM) === SYSTEM_PROGRAM;
  }

  mint(address: Address, tokenProgram: Address): Mint {
    const mint = parseMint(address, this.execution.get(address)) ?? this.#unreadable("mint", address);
    this.expect("mint", mint.program, tokenProgram, "ConstraintMintTokenProgram");
    return mint;
  }

  tokenAccount(name: string, address: Address, mint: Mint): TokenAccount {
    const account = parseTokenAccount(this.execution.get(address)) ?? this.#unreadable(name, address);
    this.expect(name, account.mint, mint.address, "ConstraintTokenMint");
    return account;
  }

  #unreadable(name: string, address: Address): never {
    const account = this.execution.get(address);
    if (!account) this.fail("AccountNotInitialized", name);
    this.fail(isTokenProgram(account.owner) ? "AccountDidNotDeserialize" : "AccountOwnedByWrongProgram", name);
  }
}
