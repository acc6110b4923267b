// A fresh node with accounts and tokens, and calls that report every receipt.
import { readFileSync } from "node:fs";
import { startWorker } from "@estuary/near-node/testing";
import { expect } from "vitest";
import { TGAS } from "../src/interface/index.ts";
import { TOKEN_WASM_PATH } from "../src/wasm.ts";

export const NEAR = 10n ** 24n;
export const REGISTRATION = 1_250_000_000_000_000_000_000n;
export const TOKEN_WASM = readFileSync(TOKEN_WASM_PATH);
export const PUPPET_WASM = readFileSync(new URL("../build/test/puppet.wasm", import.meta.url));

export const idOf = (account) => account.accountId ?? account;

/** JSON in which amounts may be bigint and accounts stand for their ids. */
export const toJson = (value) =>
  JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : (item?.accountId ?? item)));

const toBytes = (args) =>
  args instanceof Uint8Array ? args : Buffer.from(typeof args === "string" ? args : toJson(args));

function summarise({ status, transaction_outcome, receipts_outcome }) {
  const receipts = receipts_outcome.map(({ outcome }) => outcome);
  const text = Buffer.from(status.SuccessValue ?? "", "base64").toString();
  return {
    receipts,
    succeeded: !status.Failure,
    get value() {
      return text ? JSON.parse(text) : undefined;
    },
    failures: receipts
      .filter((receipt) => receipt.status.Failure)
      .map((receipt) => JSON.stringify(receipt.status.Failure)),
    gasBurnt: receipts.reduce((sum, receipt) => sum + receipt.gas_burnt, transaction_outcome.outcome.gas_burnt),
    logsOf: (account) =>
      receipts
        .filter((receipt) => receipt.executor_id === idOf(account) && !receipt.status.Failure)
        .flatMap((receipt) => receipt.logs),
  };
}

export async function startChain() {
  const node = await startWorker();
  const listeners = [];

  /** Sends a near-workspaces batch. Never throws for a failed receipt. */
  async function transact(batch) {
    const outcome = summarise((await batch.transact()).result);
    for (const listener of listeners) listener(outcome);
    return outcome;
  }

  /** `args` is an object, JSON text or bytes. */
  function send(signer, contract, method, args = {}, { deposit = 0n, gas = 300n * TGAS } = {}) {
    return transact(
      signer.batch(idOf(contract)).functionCall(method, toBytes(args), { attachedDeposit: deposit, gas }),
    );
  }

  /** As `send`, and expects every receipt to succeed. */
  async function call(...request) {
    const outcome = await send(...request);
    expect(outcome.failures).toEqual([]);
    return outcome;
  }

  async function view(contract, method, args = {}) {
    const { result } = await node.worker.provider.viewCall(idOf(contract), method, toBytes(args));
    return JSON.parse(Buffer.from(result).toString());
  }

  const account = (name, code) => node.createAccount(name, { balance: 10_000n * NEAR, code });

  async function register(token, ...holders) {
    for (const holder of holders) {
      await call(node.root, token, "storage_deposit", { account_id: holder }, { deposit: REGISTRATION });
    }
  }

  /** The token's own account holds the supply. */
  async function token(name, { decimals = 18, supply = 10n ** 36n, code = TOKEN_WASM } = {}) {
    const contract = await account(name, code);
    const metadata = { spec: "ft-1.0.0", name, symbol: name.slice(0, 5).toUpperCase(), decimals };
    await call(contract, contract, "new", { owner_id: name, total_supply: supply, metadata });
    return contract;
  }

  return {
    ...node,
    transact,
    send,
    call,
    view,
    account,
    token,
    register,
    onOutcome: (listener) => listeners.push(listener),
    puppet: (name) => account(name, PUPPET_WASM),
    script: (puppet, method, script) => call(node.root, puppet, "set_script", { method, script }),
    balance: async (contract, holder) => BigInt(await view(contract, "ft_balance_of", { account_id: holder })),
    nearBalance: async (holder) => BigInt((await node.worker.provider.viewAccountRaw(idOf(holder))).amount),
    storageUsage: async (holder) => (await node.worker.provider.viewAccountRaw(idOf(holder))).storage_usage,
    async give(contract, holder, amount) {
      await register(contract, holder);
      await call(contract, contract, "ft_transfer", { receiver_id: holder, amount }, { deposit: 1n });
    },
    /** The latest block's time, in Unix seconds. */
    async now() {
      const { header } = await node.worker.provider.block({ finality: "optimistic" });
      return Number(BigInt(header.timestamp_nanosec) / 10n ** 9n);
    },
    async wait(seconds) {
      const until = (await this.now()) + seconds;
      // A block is about a second on the embedded node and less on nearcore's, so go by the clock.
      for (let left = seconds; left > 0; left = until - (await this.now()))
        await node.worker.provider.fastForward(left);
    },
  };
}

/** Expects some receipt to have failed with this catalogued code or this text. */
export function expectRefusal(outcome, reason) {
  expect(outcome.failures.join("\n")).toMatch(/^[A-Z_]+$/.test(reason) ? `ERR_${reason}: ` : reason);
}
