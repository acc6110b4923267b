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
}

/**
 * Signs with a secret key. Sends may overlap: each is submitted once the one before is in a block, so nonces arrive
 * in order, and their receipts then run side by side. A transaction is signed anew only if it provably did not run.
 */
export function createKeySigner(options: KeySignerOptions): NearSigner & { readonly publicKey: string } {
  const { accountId } = options;
  const rpc = options.rpc.at("optimistic");
  const key = readKey(options.secretKey, accountId);
  const publicKey = key.publicKey.toString();
  let lastNonce = 0n;
  let queue: Promise<unknown> = Promise.resolve();

  async function sign(transaction: UnsignedTransaction): Promise<TransactionBuilder> {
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
    const { signerId, receiverId } = transaction;
    const header = {
      signerId,
      receiverId,
      publicKey: key.publicKey,
      nonce: lastNonce,
      blockHash: base58.decode(block.hash),
    };
    return addActions(new OfflineBuilder(header, key), transaction).sign();
  }

  /** Resolves with the hash once the transaction is in a block. */
  async function submit(transaction: UnsignedTransaction, onSigned: SendOptions["onSigned"]): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      const signed = await sign(transaction);
      const hash = signed.getHash() as string;
      await onSigned?.(hash);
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
        if (error.code !== "INVALID_NONCE" || attempt === MAX_NONCE_ATTEMPTS) throw error;
        await sleep(Math.random() * 20 * attempt);
      }
    }
  }

  const signer: NearSigner & { publicKey: string } = {
    accountId,
    publicKey,
    async signAndSend(transaction, { waitUntil = "EXECUTED_OPTIMISTIC", onSigned } = {}) {
      assertSigner(signer, transaction);
      const submitted = queue.then(() => submit(transaction, onSigned));
      queue = submitted.catch(() => undefined);
      const hash = await submitted;
      try {
        return await rpc.request("tx", { tx_hash: hash, sender_account_id: accountId, wait_until: waitUntil });
      } catch (cause) {
        throw new TransactionPendingError(hash, cause);
      }
    },
  };
  return signer;
}
