// A fresh node with accounts and tokens, and calls that report every receipt. The benchmark uses it too.
import "./quiet.ts";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { startWorker } from "@estuary/near-node/testing";
import type { NearAccount } from "near-workspaces";
import { TGAS } from "../src/interface/index.ts";
import { EXCHANGE_WASM_PATH, TOKEN_WASM_PATH } from "../src/wasm.ts";
import { type AccountLike, idOf, Outcome } from "./outcome.ts";

export const NEAR = 10n ** 24n;
export const E18 = 10n ** 18n;
export const YOCTO = { deposit: 1n };
export const REGISTRATION = 1_250_000_000_000_000_000_000n;

export const EXCHANGE_WASM = readFileSync(EXCHANGE_WASM_PATH);
export const TOKEN_WASM = readFileSync(TOKEN_WASM_PATH);
export const PUPPET_WASM = readFileSync(new URL("../build/test/puppet.wasm", import.meta.url));

/** An object, JSON text or bytes. */
type Args = object | string;
type Attached = { deposit?: bigint; gas?: bigint };
export type Chain = Awaited<ReturnType<typeof startChain>>;

/** JSON in which amounts may be bigint and accounts stand for their ids. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : (item?.accountId ?? item)));

export const toBytes = (args: Args): Uint8Array =>
  args instanceof Uint8Array ? args : Buffer.from(typeof args === "string" ? args : toJson(args));

/** What a node must offer. The rest of a chain's shorthand is built on it. */
interface Basics {
  root: NearAccount;
  /** Never throws for a failed receipt. */
  send(signer: NearAccount, contract: AccountLike, method: string, args?: Args, attached?: Attached): Promise<Outcome>;
  viewBytes(contractId: string, method: string, args: Uint8Array): Promise<Uint8Array | number[]>;
  account(name: string, code?: Uint8Array): Promise<NearAccount>;
}

export const ACCOUNT_BALANCE = 10_000n * NEAR;

export function withShorthand<Node extends Basics>(node: Node) {
  const { send, account } = node;

  /** As `send`, and expects every receipt to succeed. */
  async function call(...request: Parameters<typeof send>) {
    const outcome = await send(...request);
    assert.deepEqual(outcome.failures, []);
    return outcome;
  }

  async function view(contract: AccountLike, method: string, args: Args = {}) {
    return JSON.parse(Buffer.from(await node.viewBytes(idOf(contract), method, toBytes(args))).toString());
  }

  async function register(token: AccountLike, ...holders: AccountLike[]) {
    for (const holder of holders) {
      await call(node.root, token, "storage_deposit", { account_id: holder }, { deposit: REGISTRATION });
    }
  }

  /** The token's own account holds the supply. */
  async function token(name: string, { decimals = 18, supply = 10n ** 36n, code = TOKEN_WASM } = {}) {
    const contract = await account(name, code);
    const metadata = { spec: "ft-1.0.0", name, symbol: name.slice(0, 5).toUpperCase(), decimals };
    await call(contract, contract, "new", { owner_id: name, total_supply: supply, metadata });
    return contract;
  }

  async function give(contract: NearAccount, holder: AccountLike, amount: bigint) {
    await register(contract, holder);
    await call(contract, contract, "ft_transfer", { receiver_id: holder, amount }, YOCTO);
  }

  return {
    ...node,
    ...{ call, view, token, register, give },
    puppet: (name: string) => account(name, PUPPET_WASM),
    script: (puppet: AccountLike, method: string, script: object | null) =>
      call(node.root, puppet, "set_script", { method, script }),
    balance: async (contract: AccountLike, holder: AccountLike) =>
      BigInt(await view(contract, "ft_balance_of", { account_id: holder })),
  };
}

export async function startChain() {
  const node = await startWorker();
  const { provider } = node.worker;
  const listeners: ((outcome: Outcome) => void)[] = [];

  /** Sends a near-workspaces batch. Never throws for a failed receipt. */
  async function transact(batch: ReturnType<NearAccount["batch"]>) {
    const outcome = new Outcome(await batch.transact());
    for (const listener of listeners) listener(outcome);
    return outcome;
  }

  function send(signer: NearAccount, contract: AccountLike, method: string, args: Args = {}, attached: Attached = {}) {
    const options = { attachedDeposit: attached.deposit ?? 0n, gas: attached.gas ?? 300n * TGAS };
    return transact(signer.batch(idOf(contract)).functionCall(method, toBytes(args), options));
  }

  /** The latest block's time, in Unix seconds. */
  async function now() {
    const { header } = await provider.block({ finality: "optimistic" });
    return Number(BigInt(header.timestamp_nanosec) / 10n ** 9n);
  }

  async function wait(seconds: number) {
    const until = (await now()) + seconds;
    // A block is a second on the embedded node and less on nearcore's, so go by the clock.
    for (let left = seconds; left > 0; left = until - (await now())) await provider.fastForward(left);
  }

  return withShorthand({
    ...node,
    ...{ transact, send, now, wait },
    viewBytes: async (...request: Parameters<Basics["viewBytes"]>) => (await provider.viewCall(...request)).result,
    account: (name: string, code?: Uint8Array) => node.createAccount(name, { balance: ACCOUNT_BALANCE, code }),
    onOutcome: (listener: (outcome: Outcome) => void) => listeners.push(listener),
    nearBalance: async (holder: AccountLike) => BigInt((await provider.viewAccount(idOf(holder))).amount),
    storageUsage: async (holder: AccountLike) => (await provider.viewAccount(idOf(holder))).storage_usage,
  });
}

/** Expects some receipt to have failed with this catalogued code or this text. */
export function expectRefusal({ failures }: Outcome, reason: string): void {
  const expected = /^[A-Z_]+$/.test(reason) ? `ERR_${reason}: ` : reason;
  assert.ok(failures.join().includes(expected), `expected a failure with "${expected}", got [${failures}]`);
}
