// Borsh decoding of transactions. Written out because the errors, and the refusal of malformed ids, text and
// trailing bytes, are part of the RPC's behaviour.
import { base58 } from "@scure/base";
import { isValidAccountId } from "./account-id.ts";
import { asBuffer, decodeUtf8, hashOf, u128FromBytes } from "./bytes.ts";
import { CURVES } from "./keys.ts";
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

  tagged(length: "keyBytes" | "signatureBytes"): string {
    const tag = this.u8();
    const curve = CURVES[tag];
    if (!curve) throw new DecodeError(`unknown key type '${tag}'`);
    return `${curve.name}:${base58.encode(this.take(curve[length]))}`;
  }

  list<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let left = this.u32(); left > 0; left--) items.push(item());
    return items;
  }
}

function readAccessKey(r: Reader): AccessKey {
  const nonce = r.u64();
  if (r.tag(2) === 1) return { nonce, permission: "FullAccess" };
  return {
    nonce,
    permission: { allowance: r.tag(2) ? r.u128() : null, receiverId: r.string(), methodNames: r.list(r.string) },
  };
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
      return { kind: "Stake", stake: r.u128(), publicKey: r.tagged("keyBytes") };
    case 5:
      return { kind: "AddKey", publicKey: r.tagged("keyBytes"), accessKey: readAccessKey(r) };
    case 6:
      return { kind: "DeleteKey", publicKey: r.tagged("keyBytes") };
    case 7:
      return { kind: "DeleteAccount", beneficiaryId: r.accountId() };
    case 8:
      if (insideDelegate) throw new DecodeError("DelegateAction mustn't contain a nested one");
      return {
        kind: "Delegate",
        senderId: r.accountId(),
        receiverId: r.accountId(),
        actions: r.list(() => readAction(r, true)),
        nonce: r.u64(),
        maxBlockHeight: r.u64(),
        publicKey: r.tagged("keyBytes"),
        signature: r.tagged("signatureBytes"),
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
    default:
      throw new DecodeError(`Unexpected variant tag: ${tag}`);
  }
}

export function decodeSignedTransaction(bytes: Buffer): Transaction {
  const r = new Reader(bytes);
  const body = {
    signerId: r.accountId(),
    publicKey: r.tagged("keyBytes"),
    nonce: r.u64(),
    receiverId: r.accountId(),
    blockHash: r.hash(),
    actions: r.list(() => readAction(r, false)),
  };
  const hash = hashOf(bytes.subarray(0, r.offset));
  const signature = r.tagged("signatureBytes");
  if (r.offset !== bytes.length) throw new DecodeError("Not all bytes read");
  return { ...body, hash, signature, size: bytes.length };
}
