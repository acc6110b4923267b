// Borsh encoding, where the protocol hashes or measures a value.
import { keccak_256 } from "@noble/hashes/sha3.js";
import { base58 } from "@scure/base";
import { asBuffer, sha256, u128ToBytes } from "./bytes.ts";
import { toTagged } from "./keys.ts";
import type { AccessKey, Action, ActionReceipt, DelegateAction, GlobalContractId, StateInitAction } from "./types.ts";

type Parts = Uint8Array[];

const u8 = (value: number): Uint8Array => Uint8Array.of(value);
const u16 = (value: number): Uint8Array => u32(value).subarray(0, 2);
const u32 = (value: number): Uint8Array => u128ToBytes(BigInt(value)).subarray(0, 4);
const u64 = (value: bigint): Uint8Array => u128ToBytes(value).subarray(0, 8);
const bytes = (value: Uint8Array): Parts => [u32(value.length), value];
const string = (value: string): Parts => bytes(Buffer.from(value));
const list = <T>(items: T[], item: (value: T) => Parts): Parts => [u32(items.length), ...items.flatMap(item)];
const length = (parts: Parts): number => parts.reduce((total, part) => total + part.length, 0);

function accessKey({ nonce, permission, gas }: AccessKey): Parts {
  const tag = u8((gas ? 2 : 0) + (permission === "FullAccess" ? 1 : 0));
  const head = [u64(nonce), tag, ...(gas ? [u128ToBytes(gas.balance), u16(gas.nonceCount)] : [])];
  if (permission === "FullAccess") return head;
  const allowance = permission.allowance === null ? [u8(0)] : [u8(1), u128ToBytes(permission.allowance)];
  return [...head, ...allowance, ...string(permission.receiverId), ...list(permission.methodNames, string)];
}

const globalId = ({ by, id }: GlobalContractId): Parts =>
  by === "hash" ? [u8(0), base58.decode(id)] : [u8(1), ...string(id)];

function stateInit({ contract, data }: StateInitAction): Parts {
  return [u8(0), ...globalId(contract), ...list(data, (entry) => entry.flatMap(bytes))];
}

function delegate(d: DelegateAction): Parts {
  const body = [...string(d.senderId), ...string(d.receiverId), ...list(d.actions, action)];
  const tail = [u64(d.maxBlockHeight), toTagged(d.publicKey)];
  if (d.version === 1) return [...body, u64(d.nonce), ...tail];
  const nonce = d.nonceIndex === undefined ? [u8(0), u64(d.nonce)] : [u8(1), u64(d.nonce), u16(d.nonceIndex)];
  return [u8(0), ...body, ...nonce, ...tail];
}

function action(a: Action): Parts {
  switch (a.kind) {
    case "CreateAccount":
      return [u8(0)];
    case "DeployContract":
      return [u8(1), ...bytes(a.code)];
    case "FunctionCall":
      return [u8(2), ...string(a.methodName), ...bytes(a.args), u64(a.gas), u128ToBytes(a.deposit)];
    case "Transfer":
      return [u8(3), u128ToBytes(a.deposit)];
    case "Stake":
      return [u8(4), u128ToBytes(a.stake), toTagged(a.publicKey)];
    case "AddKey":
      return [u8(5), toTagged(a.publicKey), ...accessKey(a.accessKey)];
    case "DeleteKey":
      return [u8(6), toTagged(a.publicKey)];
    case "DeleteAccount":
      return [u8(7), ...string(a.beneficiaryId)];
    case "Delegate":
      return [u8(a.version === 1 ? 8 : 14), ...delegate(a), a.signature];
    case "DeployGlobalContract":
      return [u8(9), ...bytes(a.code), u8(a.by === "hash" ? 0 : 1)];
    case "UseGlobalContract":
      return [u8(10), ...globalId(a.contract)];
    case "DeterministicStateInit":
      return [u8(11), ...stateInit(a), u128ToBytes(a.deposit)];
    case "TransferToGasKey":
      return [u8(12), toTagged(a.publicKey), u128ToBytes(a.deposit)];
    case "WithdrawFromGasKey":
      return [u8(13), toTagged(a.publicKey), u128ToBytes(a.amount)];
  }
}

/** What the sender of a meta transaction signs. The prefix (NEP-461) keeps it from being a valid transaction. */
export const delegateHash = (d: DelegateAction): Uint8Array =>
  sha256(Buffer.concat([u32(2 ** 30 + (d.version === 1 ? 366 : 611)), ...delegate(d)]));

export function deterministicAccountId(init: StateInitAction): string {
  return `0s${asBuffer(keccak_256(Buffer.concat(stateInit(init)))).toString("hex", 12)}`;
}

export const accessKeyBytes = (key: AccessKey): number => length(accessKey(key));

export function receiptBytes(receipt: ActionReceipt): number {
  const ids = [receipt.predecessorId, receipt.receiverId, receipt.signerId].flatMap(string);
  // The receipt's id, two tags (its kind, and whether refunds are redirected), the gas price and two list lengths.
  const fixed = 32 + 2 + 16 + 8;
  const receivers = receipt.outputDataReceivers.reduce((total, { receiverId }) => total + 36 + receiverId.length, 0);
  const rest = [
    toTagged(receipt.signerPublicKey),
    ...(receipt.refundTo ? string(receipt.refundTo) : []),
    ...list(receipt.actions, action),
  ];
  return fixed + length(ids) + receivers + 32 * receipt.inputDataIds.length + length(rest);
}
