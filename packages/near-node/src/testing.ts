import { KeyPair, type NearAccount, Worker } from "near-workspaces";
import { type AccountPatch, patchAccount } from "./control.ts";
import { type Sandbox, startSandbox } from "./sandbox.ts";

export interface TestWorker extends Sandbox {
  worker: Worker;
  root: NearAccount;
  /** Creates an account of any name by state patch, with a key that the worker holds. */
  createAccount(accountId: string, options?: Pick<AccountPatch, "balance" | "code">): Promise<NearAccount>;
}

/** What near-workspaces gives a subaccount in a sandbox that it has started itself. */
const SUBACCOUNT_BALANCE = 100n * 10n ** 24n;

type KeyStore = NonNullable<NonNullable<Parameters<typeof Worker.init>[0]>["keyStore"]>;

/** near-workspaces does not export its in-memory key store, and forgets keys if it is given none. */
function memoryKeyStore(): KeyStore {
  const keys = new Map<string, KeyPair>();
  return {
    setKey: async (_network, accountId, key) => void keys.set(accountId, key),
    getKey: async (_network, accountId) => keys.get(accountId) as KeyPair,
    removeKey: async (_network, accountId) => void keys.delete(accountId),
    clear: async () => keys.clear(),
    getNetworks: async () => ["custom"],
    getAccounts: async () => [...keys.keys()],
  };
}

/** Starts a sandbox with a near-workspaces worker attached. Use one per test file, and `stop` it afterwards. */
export async function startWorker(): Promise<TestWorker> {
  const sandbox = await startSandbox();
  const { rpcUrl, rootAccountId, rootSecretKey } = sandbox;
  const keyStore = memoryKeyStore();
  await keyStore.setKey("custom", rootAccountId, KeyPair.fromString(rootSecretKey as `ed25519:${string}`));
  const worker = await Worker.init({
    network: "custom",
    rpcAddr: rpcUrl,
    rootAccountId,
    keyStore,
    initialBalance: SUBACCOUNT_BALANCE,
  });

  const createAccount: TestWorker["createAccount"] = async (accountId, options) => {
    const key = KeyPair.fromRandom("ed25519");
    await patchAccount(rpcUrl, { ...options, accountId, publicKey: key.getPublicKey().toString() });
    await keyStore.setKey("custom", accountId, key);
    return worker.rootAccount.getAccount(accountId);
  };
  return { ...sandbox, worker, root: worker.rootAccount, createAccount };
}
