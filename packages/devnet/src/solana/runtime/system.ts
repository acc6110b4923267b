import { b } from "@zorsh/zorsh";
import { type Address, addressBytes, rentExemptLamports, SYSTEM_PROGRAM } from "./accounts.ts";
import type { Execution } from "./execution.ts";
import { type AccountMeta, type Instruction, signer, writable } from "./transaction.ts";
import { InstructionFailure } from "./transaction-error.ts";

const CreateAccount = b.struct({ tag: b.u32(), lamports: b.u64(), space: b.u64(), owner: b.bytes(32) });
const Assign = b.struct({ tag: b.u32(), owner: b.bytes(32) });
const WithAmount = b.struct({ tag: b.u32(), amount: b.u64() });
const TAG = { createAccount: 0, assign: 1, transfer: 2, allocate: 8 };

function system(accounts: AccountMeta[], data: Uint8Array): Instruction {
  return { program: SYSTEM_PROGRAM, accounts, data };
}

export function transferInstruction(from: Address, to: Address, amount: bigint): Instruction {
  return system([signer(writable(from)), writable(to)], WithAmount.serialize({ tag: TAG.transfer, amount }));
}

export function createAccountInstruction(
  payer: Address,
  address: Address,
  { owner, size, lamports = rentExemptLamports(size) }: { owner: Address; size: number; lamports?: bigint },
): Instruction {
  return system(
    [signer(writable(payer)), signer(writable(address))],
    CreateAccount.serialize({ tag: TAG.createAccount, lamports, space: BigInt(size), owner: addressBytes(owner) }),
  );
}

/**
 * Emulated, because litesvm would apply the rent rule after this one step. It belongs after the whole transaction:
 * someone who sends all their SOL passes through a balance that only covers Wormhole's fee.
 */
export function transferLamports(execution: Execution, from: Address, to: Address, amount: bigint): Promise<void> {
  return execution.emulate(transferInstruction(from, to, amount), () => {
    if (execution.get(from)?.data.length) throw new InstructionFailure("InvalidArgument");
    if (execution.lamports(from) < amount) {
      execution.logs.push(`Transfer: insufficient lamports ${execution.lamports(from)}, need ${amount}`);
      throw new InstructionFailure({ Custom: 1 });
    }
    execution.addLamports(from, -amount);
    execution.addLamports(to, amount);
  });
}

/** Creates a program's account as Anchor's `init` does, also where someone has already sent lamports to it. */
export async function createAccount(
  execution: Execution,
  payer: Address,
  address: Address,
  shape: { owner: Address; size: number },
): Promise<void> {
  const held = execution.lamports(address);
  if (held === 0n) {
    await execution.invoke(createAccountInstruction(payer, address, shape));
    return;
  }
  const missing = rentExemptLamports(shape.size) - held;
  if (missing > 0n) await transferLamports(execution, payer, address, missing);
  const target = [signer(writable(address))];
  await execution.invoke(system(target, WithAmount.serialize({ tag: TAG.allocate, amount: BigInt(shape.size) })));
  await execution.invoke(system(target, Assign.serialize({ tag: TAG.assign, owner: addressBytes(shape.owner) })));
}
