import { bytesToBigInt, hexToBytes, keccak256, recoverPublicKey } from "viem/utils";
import { type Address, addressBytes, findAddress, MAX_U64 } from "../runtime/accounts.ts";
import type { Mint } from "../runtime/token.ts";
import { InstructionFailure } from "../runtime/transaction-error.ts";
import { AUTHORITY, BRIDGE_PROGRAM } from "./addresses.ts";
import type { Call, ErrorName } from "./anchor.ts";
import { readConfig } from "./state.ts";

const SECP256K1_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

/** `signature` is r, s and a recovery id of 0 or 1: Ethereum's 27 and 28 are refused. */
export async function checkMpcSignature(call: Call, message: Uint8Array, signature: Uint8Array): Promise<void> {
  const r = bytesToBigInt(signature.subarray(0, 32));
  const s = bytesToBigInt(signature.subarray(32, 64));
  if (r >= SECP256K1_ORDER || s >= SECP256K1_ORDER) throw new InstructionFailure("InvalidArgument");
  if (s > SECP256K1_ORDER / 2n) call.fail("MalleableSignature");
  if (signature[64] !== 0 && signature[64] !== 1) call.fail("SignatureVerificationFailed");

  const recovered = await recoverPublicKey({ hash: keccak256(message), signature }).catch(() => "0x" as const);
  if (Buffer.compare(hexToBytes(recovered).subarray(1), readConfig(call.execution).mpcPublicKey) !== 0) {
    call.fail("SignatureVerificationFailed");
  }
}

export function checkNotPaused(call: Call, bit: number): void {
  if (readConfig(call.execution).paused & bit) call.fail("Paused");
}

export function checkU64(call: Call, amount: bigint, error: ErrorName): bigint {
  return amount <= MAX_U64 ? amount : call.fail(error);
}

export function vaultAddress(mint: Address): Address {
  return findAddress(BRIDGE_PROGRAM, "vault", addressBytes(mint)).address;
}

/** A vault that exists is the program's proof that its mint was registered. */
export function checkVault(call: Call, vault: Address, mint: Mint): void {
  const { owner } = call.tokenAccount("vault", vault, mint);
  call.expect("vault", vault, vaultAddress(mint.address));
  call.expect("vault", owner, AUTHORITY.address, "ConstraintTokenOwner");
}

export function checkWrapped(call: Call, mint: Mint): void {
  if (mint.authority !== AUTHORITY.address) call.fail("InvalidBridgedToken");
}
