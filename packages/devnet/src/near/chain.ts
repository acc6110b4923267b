import {
  type Action,
  createNearRpc,
  type NearRpc,
  type NearSigner,
  sendTransaction,
  type TransactionOutcome,
} from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { fastForward, patchAccount, type SandboxOptions, startSandbox } from "@estuary/near-node";
import { nearKeysOf } from "../accounts.ts";

export const NEAR = 10n ** 24n;

export interface NearChain {
  rpcUrl: string;
  rpc: NearRpc;
  /** For `test.near`, or any account that `createAccount` made. */
  signer(accountId: string): NearSigner;
  /** @throws TransactionFailedError if any receipt fails. */
  send(signerId: string, receiverId: string, actions: Action[]): Promise<TransactionOutcome>;
  /** By a state patch, so it can have any name. Its key is `nearKeysOf(accountId)`. */
  createAccount(accountId: string, balance: bigint, code?: Uint8Array): Promise<void>;
  advanceTime(seconds: number): Promise<void>;
  stop(): Promise<void>;
}

export async function startNearChain(options: SandboxOptions): Promise<NearChain> {
  const sandbox = await startSandbox(options);
  const { rpcUrl } = sandbox;
  const rpc = createNearRpc({ url: rpcUrl, timeoutMs: 60_000 });
  const signers = new Map<string, NearSigner>();

  function signer(accountId: string): NearSigner {
    const known = signers.get(accountId);
    if (known) return known;
    const secretKey = accountId === sandbox.rootAccountId ? sandbox.rootSecretKey : nearKeysOf(accountId).secretKey;
    const created = createKeySigner({ rpc, accountId, secretKey });
    signers.set(accountId, created);
    return created;
  }

  return {
    rpcUrl,
    rpc,
    signer,
    send: (signerId, receiverId, actions) => sendTransaction(signer(signerId), { signerId, receiverId, actions }),
    createAccount: (accountId, balance, code) =>
      patchAccount(rpcUrl, { accountId, publicKey: nearKeysOf(accountId).publicKey, balance, code }),
    // A skipped block counts as a second.
    advanceTime: (seconds) => fastForward(rpcUrl, seconds),
    stop: () => sandbox.stop(),
  };
}
