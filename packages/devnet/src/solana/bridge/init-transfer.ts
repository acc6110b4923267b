import { isUtf8 } from "node:buffer";
import { b } from "@zorsh/zorsh";
import { type Address, SYSTEM_PROGRAM } from "../runtime/accounts.ts";
import { transferLamports } from "../runtime/system.ts";
import { burn, transferChecked } from "../runtime/token.ts";
import { AUTHORITY, SOL_VAULT } from "./addresses.ts";
import type { Call } from "./anchor.ts";
import { checkNotPaused, checkU64, checkVault, checkWrapped } from "./checks.ts";
import { omniAddress, POSTED_KIND, PostedInitTransfer } from "./payloads.ts";
import { PAUSED } from "./state.ts";
import { nextSequence, postMessage, takeWormholeAccounts } from "./wormhole.ts";

// As on the real program, the recipient and the message may be any text. They stay bytes here, because
// decoding would drop a leading byte-order mark.
const Args = b.struct({
  amount: b.u128(),
  recipient: b.bytes(),
  fee: b.u128(),
  nativeFee: b.u64(),
  message: b.bytes(),
});

interface Parties {
  user: Address;
  payer: Address;
}

/** Locks a Solana token in its vault, or burns a wrapped one. */
export async function initTransfer(call: Call): Promise<void> {
  const { execution } = call;
  const args = readArgs(call);
  call.derived("authority", AUTHORITY);
  const mintAddress = call.next("mint", { writable: true });
  const from = call.next("from", { writable: true });
  const vault = call.optional("vault", { writable: true });
  const parties = takeParties(call);
  const mint = call.mint(mintAddress, call.tokenProgram());
  call.tokenAccount("from", from, mint);
  if (vault) checkVault(call, vault, mint);

  begin(call);
  if (args.amount <= args.fee) call.fail("InvalidFee");
  if (args.nativeFee > 0n) await transferLamports(execution, parties.user, SOL_VAULT.address, args.nativeFee);
  if (!vault) checkWrapped(call, mint);
  const amount = checkU64(call, args.amount, "InvalidArgs");
  await execution.invoke(
    vault ? transferChecked(mint, from, vault, parties.user, amount) : burn(mint, from, parties.user, amount),
  );
  await announce(call, args, mint.address, parties);
}

export async function initTransferSol(call: Call): Promise<void> {
  const args = readArgs(call);
  const parties = takeParties(call);

  begin(call);
  if (args.fee !== 0n) call.fail("InvalidFee");
  if (args.amount === 0n) call.fail("InvalidArgs");
  const total = checkU64(call, args.amount + args.nativeFee, "InvalidArgs");
  await transferLamports(call.execution, parties.user, SOL_VAULT.address, total);
  await announce(call, args, SYSTEM_PROGRAM, parties);
}

function readArgs(call: Call): b.infer<typeof Args> {
  const args = call.args(Args);
  return isUtf8(args.recipient) && isUtf8(args.message) ? args : call.fail("InstructionDidNotDeserialize");
}

function takeParties(call: Call): Parties {
  call.derived("sol_vault", SOL_VAULT, { writable: true });
  const user = call.next("user", { writable: true, signer: true });
  if (!call.isSystemOwned(user)) call.fail("ConstraintOwner", "user");
  return { user, payer: takeWormholeAccounts(call) };
}

function begin(call: Call): void {
  checkNotPaused(call, PAUSED.initTransfer);
  call.execution.log("Initializing transfer");
}

function announce({ execution }: Call, args: b.infer<typeof Args>, token: Address, parties: Parties): Promise<void> {
  const payload = PostedInitTransfer.serialize({
    ...args,
    kind: POSTED_KIND.initTransfer,
    sender: omniAddress(parties.user),
    token: omniAddress(token),
    nonce: nextSequence(execution),
  });
  return postMessage(execution, parties.payer, payload);
}
