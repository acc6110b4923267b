import { b } from "@zorsh/zorsh";
import {
  type Address,
  ASSOCIATED_TOKEN_PROGRAM,
  findAddress,
  rentExemptLamports,
  SYSTEM_PROGRAM,
} from "../runtime/accounts.ts";
import { createAccount, transferLamports } from "../runtime/system.ts";
import { associatedAddress, createAssociated, mintTo, transferChecked } from "../runtime/token.ts";
import { AUTHORITY, BRIDGE_PROGRAM, CONFIG, SOL_VAULT } from "./addresses.ts";
import { type Call, discriminator } from "./anchor.ts";
import { checkMpcSignature, checkNotPaused, checkU64, checkVault, checkWrapped } from "./checks.ts";
import { omniAddress, POSTED_KIND, PostedFinTransfer, SIGNED_KIND, SignedTransfer, TransferId } from "./payloads.ts";
import { changeConfig, NONCES_PER_ACCOUNT, PAUSED, readConfig, USED_NONCES_SIZE } from "./state.ts";
import { postMessage, takeWormholeAccounts } from "./wormhole.ts";

const Args = b.struct({
  destinationNonce: b.u64(),
  transferId: TransferId,
  amount: b.u128(),
  feeRecipient: b.option(b.string()),
  signature: b.bytes(65),
});
type Args = b.infer<typeof Args>;

type Accounts = Record<"usedNonces" | "token" | "recipient" | "payer", Address>;

/** Releases a Solana token from its vault, or mints a wrapped one, to the recipient's associated token account. */
export async function finalizeTransfer(call: Call): Promise<void> {
  const { execution } = call;
  const args = call.args(Args);
  const usedNonces = takeLeadingAccounts(call, args);
  const recipient = call.next("recipient");
  const token = call.next("mint", { writable: true });
  const vault = call.optional("vault", { writable: true });
  const destination = call.next("token_account", { writable: true });
  const payer = takeWormholeAccounts(call);
  call.program("associated_token_program", ASSOCIATED_TOKEN_PROGRAM);
  call.program("system_program", SYSTEM_PROGRAM);
  const mint = call.mint(token, call.tokenProgram());
  const accounts = { usedNonces, token, recipient, payer };

  await openUsedNonces(call, accounts);
  call.expect("token_account", destination, associatedAddress(mint, recipient), "AccountNotAssociatedTokenAccount");
  if (call.isSystemOwned(destination)) await execution.invoke(createAssociated(mint, recipient, payer, false));
  const { owner } = call.tokenAccount("token_account", destination, mint);
  call.expect("token_account", owner, recipient, "ConstraintTokenOwner");
  if (vault) checkVault(call, vault, mint);

  await authorize(call, args, accounts);
  if (!vault) checkWrapped(call, mint);
  const amount = checkU64(call, args.amount, "AmountOverflow");
  await execution.invoke(
    vault
      ? transferChecked(mint, vault, destination, AUTHORITY.address, amount)
      : mintTo(mint, destination, AUTHORITY.address, amount),
  );
  await announce(call, args, accounts);
}

export async function finalizeTransferSol(call: Call): Promise<void> {
  const args = call.args(Args);
  const usedNonces = takeLeadingAccounts(call, args);
  const recipient = call.next("recipient", { writable: true });
  call.derived("sol_vault", SOL_VAULT, { writable: true });
  const payer = takeWormholeAccounts(call);
  call.program("system_program", SYSTEM_PROGRAM);
  const accounts = { usedNonces, token: SYSTEM_PROGRAM, recipient, payer };

  await openUsedNonces(call, accounts);
  await authorize(call, args, accounts);
  await transferLamports(call.execution, SOL_VAULT.address, recipient, checkU64(call, args.amount, "AmountOverflow"));
  await announce(call, args, accounts);
}

/** Takes the config, the account of used nonces and the authority, and returns the second. */
function takeLeadingAccounts(call: Call, { destinationNonce }: Args): Address {
  const bucket = b.u64().serialize(destinationNonce / NONCES_PER_ACCOUNT);
  const usedNonces = findAddress(BRIDGE_PROGRAM, "used_nonces", bucket);
  call.derived("config", CONFIG, { writable: true });
  call.derived("used_nonces", usedNonces, { writable: true });
  call.derived("authority", AUTHORITY, { writable: true });
  return usedNonces.address;
}

async function openUsedNonces(call: Call, { usedNonces, payer }: Accounts): Promise<void> {
  if (!call.isSystemOwned(usedNonces)) return;
  await createAccount(call.execution, payer, usedNonces, { owner: BRIDGE_PROGRAM, size: USED_NONCES_SIZE });
  call.execution.setData(usedNonces, Buffer.concat([discriminator("account:UsedNonces")], USED_NONCES_SIZE));
}

/** Checks the MPC's signature and spends the nonce. */
async function authorize(call: Call, args: Args, { usedNonces, token, recipient, payer }: Accounts): Promise<void> {
  const { execution } = call;
  checkNotPaused(call, PAUSED.finalizeTransfer);
  execution.log("Finalizing transfer");
  const signed = { ...args, kind: SIGNED_KIND.transfer, token: omniAddress(token), recipient: omniAddress(recipient) };
  await checkMpcSignature(call, SignedTransfer.serialize(signed), args.signature);

  await shareRent(call, args.destinationNonce, payer);
  const bits = Buffer.from(execution.get(usedNonces)?.data ?? []);
  const position = Number(args.destinationNonce % NONCES_PER_ACCOUNT);
  const offset = 8 + (position >> 3);
  const mask = 1 << (position & 7);
  if (bits.readUInt8(offset) & mask) call.fail("NonceAlreadyUsed");
  bits.writeUInt8(bits.readUInt8(offset) | mask, offset);
  execution.setData(usedNonces, bits);
}

/**
 * Spreads the rent of an account of used nonces over its 1,024 transfers. Each payer tops the authority up to the
 * highest nonce's share, and the payer who opens the next account is repaid from it.
 */
async function shareRent({ execution }: Call, nonce: bigint, payer: Address): Promise<void> {
  const previous = readConfig(execution).maxUsedNonce;
  const maxUsedNonce = nonce > previous ? nonce : previous;
  execution.setData(CONFIG.address, changeConfig(execution, { maxUsedNonce }));

  const share =
    (((maxUsedNonce % NONCES_PER_ACCOUNT) + 1n) * rentExemptLamports(USED_NONCES_SIZE)) / NONCES_PER_ACCOUNT;
  const due = rentExemptLamports(0) + share - execution.lamports(AUTHORITY.address);
  if (due > 0n) await transferLamports(execution, payer, AUTHORITY.address, due);
  if (due < 0n) await transferLamports(execution, AUTHORITY.address, payer, -due);
}

function announce({ execution }: Call, args: Args, { token, payer }: Accounts): Promise<void> {
  const payload = PostedFinTransfer.serialize({
    ...args,
    kind: POSTED_KIND.finTransfer,
    token: omniAddress(token),
    feeRecipient: args.feeRecipient ?? "",
  });
  return postMessage(execution, payer, payload);
}
