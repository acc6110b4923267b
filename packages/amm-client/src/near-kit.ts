// A separate entry point, so that a page that only uses wallets does not load near-kit.
import { base58 } from "@scure/base";
import { type KeyPair, type Near, parseKey, TransactionBuilder } from "near-kit";
import { RequestError } from "./errors.ts";
import { RpcError, TransactionRejectedError } from "./near/errors.ts";
import type { NearRpc } from "./near/rpc.ts";
import { assertSigner, type NearSigner, type SendOptions, TransactionPendingError } from "./near/signer.ts";
import { argumentBytes, type UnsignedTransaction } from "./near/transaction.ts";
import { sleep } from "./near/transport.ts";

/** Another process using the same key can take a nonce first. */
const MAX_NONCE_ATTEMPTS = 12;
const MAX_IN_FLIGHT = 1_000;

/** The waits before a transaction is offered again to a congested shard. */
const CONGESTION_WAITS_MS = [500, 1_000, 2_000, 4_000];

/**
 * Two processes that sign equal payments with one nonce make one transaction, and both would see it succeed. A random
 * step keeps them apart. NEAR lets a nonce grow by a million per block.
 */
function nonceStep(): bigint {
  return 1n + BigInt(Math.floor(Math.random() * 50_000));
}

function addActions(builder: TransactionBuilder, { receiverId, actions }: UnsignedTransaction): TransactionBuilder {
  for (const action of actions) {
    if (action.type === "FunctionCall") {
      const gas = `${Number(action.gas)}` as const;
      builder.functionCall(receiverId, action.methodName, argumentBytes(action), {
        gas,
        attachedDeposit: action.deposit,
      });
    } else if (action.type === "Transfer") builder.transfer(receiverId, action.deposit);
    else if (action.type === "CreateAccount") builder.createAccount(receiverId);
    else if (action.type === "DeployContract") builder.deployContract(receiverId, action.code);
    else if (action.type === "DeployGlobalContract") builder.publishContract(action.code, { identifiedBy: "hash" });
    else if (action.type === "UseGlobalContract") builder.deployFromPublished({ codeHash: action.codeHash });
    else if (action.type === "AddKey") builder.addKey(action.publicKey, { type: "fullAccess" });
    else builder.deleteKey(receiverId, action.publicKey);
  }
  return builder;
}

/** For programs that already have a near-kit client: `await toNearKit(near, transaction).send()`. */
export function toNearKit(near: Near, transaction: UnsignedTransaction): TransactionBuilder {
  return addActions(near.transaction(transaction.signerId), transaction);
}

type Built = Awaited<ReturnType<TransactionBuilder["build"]>>;

/** near-kit's encoding and signing without its connection, whose nonce cache is shared by every network. */
class OfflineBuilder extends TransactionBuilder {
  readonly #header: Omit<Built, "actions">;

  constructor(header: Omit<Built, "actions">, key: KeyPair) {
    super(header.signerId, undefined as never, undefined as never, async (message) => key.sign(message));
    this.#header = header;
  }

  override async build(): Promise<Built> {
    return { ...this.#header, actions: Reflect.get(this, "actions") };
  }
}

function readKey(secretKey: string, accountId: string): KeyPair {
  try {
    return parseKey(secretKey.trim());
  } catch {
    // near-kit's own message can quote the key.
    throw new RequestError("BAD_ARGUMENT", `The key for ${accountId} is not an ed25519:… or secp256k1:… secret key.`);
  }
}

/**
 * While a node waits for a transaction that it has passed on, it keeps checking it, and answers "invalid" if the shard
 * has become congested meanwhile. The transaction can still run, so only the same bytes may be sent again.
 */
async function sendThroughCongestion(rpc: NearRpc, signed: Uint8Array): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      await rpc.sendSigned(signed, "INCLUDED");
      return;
    } catch (error) {
      const answer = error instanceof TransactionRejectedError ? error.cause : undefined;
      if (!(answer instanceof RpcError && /"Shard(Congested|Stuck)"/.test(JSON.stringify(answer.data)))) throw error;
      const wait = CONGESTION_WAITS_MS[attempt];
      if (wait === undefined) throw answer;
      await sleep(wait);
    }
  }
}

export interface KeySignerOptions {
  rpc: NearRpc;
  accountId: string;
  /** `ed25519:…` or `secp256k1:…`. */
  secretKey: string;
  /**
   * How many overlapping sends may share a block; 1 by default, and at most 1,000. Above 1 they can run in any order,
   * so await a send before one that depends on it.
   */
  inFlight?: number;
}

/** A transaction that waits for its turn. */
interface Entry {
  transaction: UnsignedTransaction;
  onSigned: SendOptions["onSigned"];
  attempts: number;
  /** Gets the hash, once it is in a block. */
  resolve(hash: string): void;
  reject(error: unknown): void;
}

/**
 * Signs with a secret key. Sends may overlap: up to `inFlight` are submitted together, once those before are in a
 * block, and their receipts then run side by side. A transaction is signed anew only if it provably did not run.
 */
export function createKeySigner(options: KeySignerOptions): NearSigner & { readonly publicKey: string } {
  const { accountId, inFlight = 1 } = options;
  if (!Number.isInteger(inFlight) || inFlight < 1 || inFlight > MAX_IN_FLIGHT)
    throw new RequestError("BAD_ARGUMENT", `inFlight must be a whole number from 1 to ${MAX_IN_FLIGHT}.`);
  const rpc = options.rpc.at("optimistic");
  const key = readKey(options.secretKey, accountId);
  const publicKey = key.publicKey.toString();
  const waiting: Entry[] = [];
  let lastNonce = 0n;
  let isSending = false;

  /** Moves `lastNonce` past the chain's, and resolves with the block that the next transactions refer to. */
  async function catchUp(): Promise<Uint8Array> {
    const params = {
      request_type: "view_access_key",
      finality: "optimistic",
      account_id: accountId,
      public_key: publicKey,
    };
    const [{ nonce }, block] = await Promise.all([
      rpc.request<{ nonce?: number }>("query", params).catch((error: unknown) => {
        if (error instanceof RpcError && /^UNKNOWN_AC/.test(error.causeName ?? "")) return { nonce: undefined };
        throw error;
      }),
      rpc.at("final").block(),
    ]);
    if (nonce === undefined) {
      throw new TransactionRejectedError("BAD_KEY", `${accountId} has no access key ${publicKey} on this network.`);
    }
    lastNonce = (BigInt(nonce) > lastNonce ? BigInt(nonce) : lastNonce) + nonceStep();
    return base58.decode(block.hash);
  }

  async function sign({ transaction, onSigned }: Entry, blockHash: Uint8Array): Promise<TransactionBuilder> {
    const { signerId, receiverId } = transaction;
    const header = { signerId, receiverId, publicKey: key.publicKey, nonce: ++lastNonce, blockHash };
    const signed = await addActions(new OfflineBuilder(header, key), transaction).sign();
    await onSigned?.(signed.getHash() as string);
    return signed;
  }

  /** Resolves with the hash once the transaction is in a block, or with null if a higher nonce got there first. */
  async function submit(entry: Entry, signed: TransactionBuilder): Promise<string | null> {
    const hash = signed.getHash() as string;
    try {
      await sendThroughCongestion(rpc, signed.serialize());
      return hash;
    } catch (error) {
      if (!(error instanceof TransactionRejectedError)) throw new TransactionPendingError(hash, error);
      // The transport repeats a request whose answer was lost, and the repeat is then rejected for its nonce.
      const known = await rpc.transaction(hash, accountId, "INCLUDED").catch((cause: unknown) => {
        throw error.code === "INVALID_NONCE" ? new TransactionPendingError(hash, cause) : error;
      });
      if (known) return hash;
      if (error.code !== "INVALID_NONCE" || ++entry.attempts === MAX_NONCE_ATTEMPTS) throw error;
      await sleep(Math.random() * 20 * entry.attempts);
      return null;
    }
  }

  /** Resolves with those to sign again. A block takes one key's transactions in the order of their nonces. */
  async function sendRound(round: Entry[]): Promise<Entry[]> {
    const blockHash = await catchUp();
    // All are signed before any leaves, so that they leave in order.
    const signed = await Promise.all(round.map((entry) => sign(entry, blockHash).catch(entry.reject)));
    const overtaken = round.map(async (entry, index) => {
      const bytes = signed[index];
      const hash = bytes && (await submit(entry, bytes).catch(entry.reject));
      if (hash) entry.resolve(hash);
      return hash === null ? [entry] : [];
    });
    return (await Promise.all(overtaken)).flat();
  }

  async function sendWaiting(): Promise<void> {
    if (isSending) return;
    isSending = true;
    while (waiting.length > 0) {
      const round = waiting.splice(0, inFlight);
      try {
        waiting.unshift(...(await sendRound(round)));
      } catch (error) {
        for (const { reject } of round) reject(error);
      }
    }
    isSending = false;
  }

  const signer: NearSigner & { publicKey: string } = {
    accountId,
    publicKey,
    async signAndSend(transaction, { waitUntil = "EXECUTED_OPTIMISTIC", onSigned } = {}) {
      assertSigner(signer, transaction);
      const hash = await new Promise<string>((resolve, reject) => {
        waiting.push({ transaction, onSigned, attempts: 0, resolve, reject });
        void sendWaiting();
      });
      try {
        return await rpc.request("tx", { tx_hash: hash, sender_account_id: accountId, wait_until: waitUntil });
      } catch (cause) {
        throw new TransactionPendingError(hash, cause);
      }
    },
  };
  return signer;
}
