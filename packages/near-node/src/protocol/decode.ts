// Borsh decoding of transactions. Written out because the errors, and the refusal of malformed ids, text and
// trailing bytes, are part of the RPC's behaviour.
import { base58 } from "@scure/base";
import { isValidAccountId } from "./account-id.ts";
import { asBuffer, decodeUtf8, hashOf, u128FromBytes } from "./bytes.ts";
import { CURVES, publicKeyFromTagged } from "./keys.ts";
import type { AccessKey, Action, GlobalContractId, Transaction } from "./types.ts";

export class DecodeError extends Error {}

class Reader {
  offset = 0;
  constructor(private readonly buffer: Buffer) {}

  take(length: number): Buffer {
    if (length > this.buffer.length - this.offset) throw new DecodeError("Unexpected length of input");
    this.offset += length;
    return this.buffer.subarray(this.offset - length, this.offset);
  }
  u8 = (): number => this.take(1).readUInt8();
  u16 = (): number => this.take(2).readUInt16LE();
  u32 = (): number => this.take(4).readUInt32LE();
  u64 = (): bigint => this.take(8).readBigUInt64LE();
  u128 = (): bigint => u128FromBytes(this.take(16));
  bytes = (): Uint8Array => new Uint8Array(this.take(this.u32()));
  hash = (): string => base58.encode(this.take(32));

  tag(variants: number): number {
    const tag = this.u8();
    if (tag >= variants) throw new DecodeError(`Unexpected variant tag: ${tag}`);
    return tag;
  }

  string = (): string => {
    const text = decodeUtf8(this.take(this.u32()));
    if (text === undefined) throw new DecodeError("invalid utf-8 sequence");
    return text;
  };

  accountId(): string {
    const id = this.string();
    if (!isValidAccountId(id))
      throw new DecodeError(`invalid value: "${id.slice(0, 80)}", the Account ID is not valid`);
    return id;
  }

  private tagged(length: "keyBytes" | "signatureBytes"): Uint8Array {
    const tag = this.u8();
    const curve = CURVES[tag];
    if (!curve) throw new DecodeError(`unknown key type '${tag}'`);
    return Uint8Array.of(tag, ...this.take(curve[length]));
  }
  publicKey = (): string => publicKeyFromTagged(this.tagged("keyBytes")) ?? "";
  signature = (): Uint8Array => this.tagged("signatureBytes");

  list<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let left = this.u32(); left > 0; left--) items.push(item());
    return items;
  }
}

function readAccessKey(r: Reader): AccessKey {
  const [nonce, tag] = [r.u64(), r.tag(4)];
  const gas = tag >= 2 ? { gas: { balance: r.u128(), nonceCount: r.u16(), nonces: [] } } : {};
  if (tag % 2 === 1) return { nonce, permission: "FullAccess", ...gas };
  const permission = { allowance: r.tag(2) ? r.u128() : null, receiverId: r.string(), methodNames: r.list(r.string) };
  return { nonce, permission, ...gas };
}

/** @param tagged Whether the nonce is in the newer form, which can name one of a gas key's. */
function readNonce(r: Reader, tagged: boolean): { nonce: bigint; nonceIndex?: number } {
  return tagged && r.tag(2) ? { nonce: r.u64(), nonceIndex: r.u16() } : { nonce: r.u64() };
}

function readGlobalId(r: Reader): GlobalContractId {
  return r.tag(2) ? { by: "account", id: r.accountId() } : { by: "hash", id: r.hash() };
}

function readAction(r: Reader, insideDelegate: boolean): Action {
  const tag = r.u8();
  switch (tag) {
    case 0:
      return { kind: "CreateAccount" };
    case 1:
      return { kind: "DeployContract", code: r.bytes() };
    case 2:
      return { kind: "FunctionCall", methodName: r.string(), args: r.bytes(), gas: r.u64(), deposit: r.u128() };
    case 3:
      return { kind: "Transfer", deposit: r.u128() };
    case 4:
      return { kind: "Stake", stake: r.u128(), publicKey: r.publicKey() };
    case 5:
      return { kind: "AddKey", publicKey: r.publicKey(), accessKey: readAccessKey(r) };
    case 6:
      return { kind: "DeleteKey", publicKey: r.publicKey() };
    case 7:
      return { kind: "DeleteAccount", beneficiaryId: r.accountId() };
    case 8:
    case 14:
      if (insideDelegate) throw new DecodeError("DelegateAction mustn't contain a nested one");
      if (tag === 14) r.tag(1);
      return {
        kind: "Delegate",
        version: tag === 14 ? 2 : 1,
        senderId: r.accountId(),
        receiverId: r.accountId(),
        actions: r.list(() => readAction(r, true)),
        ...readNonce(r, tag === 14),
        maxBlockHeight: r.u64(),
        publicKey: r.publicKey(),
        signature: r.signature(),
      };
    case 9:
      return { kind: "DeployGlobalContract", code: r.bytes(), by: r.tag(2) ? "account" : "hash" };
    case 10:
      return { kind: "UseGlobalContract", contract: readGlobalId(r) };
    case 11: {
      r.tag(1);
      const contract = readGlobalId(r);
      const data = r.list((): [Uint8Array, Uint8Array] => [r.bytes(), r.bytes()]);
      // Borsh reads a map in any order, and the last value of a key wins.
      const unique = new Map(data.map((entry) => [asBuffer(entry[0]).toString("hex"), entry]));
      const sorted = [...unique.values()].sort(([a], [b]) => Buffer.compare(a, b));
      return { kind: "DeterministicStateInit", contract, data: sorted, deposit: r.u128() };
    }
    case 12:
      return { kind: "TransferToGasKey", publicKey: r.publicKey(), deposit: r.u128() };
    case 13:
      return { kind: "WithdrawFromGasKey", publicKey: r.publicKey(), amount: r.u128() };
    default:
      throw new DecodeError(`Unexpected variant tag: ${tag}`);
  }
}

export function decodeSignedTransaction(bytes: Buffer): Transaction {
  const r = new Reader(bytes);
  // The first version has no tag and starts with an account id's length, whose second byte is zero.
  const isV1 = bytes[1] !== 0;
  if (isV1 && r.u8() !== 1) throw new DecodeError("Invalid transaction version tag");
  const body = {
    signerId: r.accountId(),
    publicKey: r.publicKey(),
    ...readNonce(r, isV1),
    receiverId: r.accountId(),
    blockHash: r.hash(),
    actions: r.list(() => readAction(r, false)),
    strictNonce: isV1 && r.tag(2) === 1,
  };
  const hash = hashOf(bytes.subarray(0, r.offset));
  const signature = r.signature();
  if (r.offset !== bytes.length) throw new DecodeError("Not all bytes read");
  return { ...body, hash, signature, size: bytes.length };
}
