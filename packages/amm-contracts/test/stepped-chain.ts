// The same chain as `startChain` gives, on a runtime that the test steps a receipt at a time.
import { SteppedChain } from "@estuary/near-node/stepped";
import { TGAS } from "../src/interface/index.ts";
import { ACCOUNT_BALANCE, toBytes, withShorthand } from "./chain.ts";
import { idOf, Outcome } from "./outcome.ts";

function toOutcome({ outcomes, status }) {
  const [transaction_outcome, ...receipts_outcome] = outcomes.map(({ executorId, logs, gasBurnt, status }) => ({
    outcome: { executor_id: executorId, logs, gas_burnt: gasBurnt, status, metadata: { gas_profile: null } },
  }));
  return new Outcome({ result: { status, transaction_outcome, receipts_outcome } });
}

/** `send` runs its transaction to the end while all others wait, unless it is called inside `held`. */
export function startSteppedChain() {
  const runtime = new SteppedChain();
  const [listeners, endings] = [[], new Map()];
  let onHeld = null;

  runtime.listeners.push({
    onTransaction(transaction) {
      const outcome = toOutcome(transaction);
      for (const listener of listeners) listener(outcome);
      endings.get(transaction)(outcome);
      endings.delete(transaction);
    },
  });

  function send(signer, contract, methodName, args = {}, { deposit = 0n, gas = 300n * TGAS } = {}) {
    const action = { kind: "FunctionCall", methodName, args: toBytes(args), gas, deposit };
    const transaction = runtime.submit(idOf(signer), idOf(contract), [action]);
    const ending = new Promise((resolve) => endings.set(transaction, resolve));
    if (onHeld) onHeld(transaction);
    else runtime.settle(transaction);
    return ending;
  }

  /** Queues the first transaction that `act` sends, and runs none of it. `ending` is what `act` comes to. */
  async function held(act) {
    const sent = new Promise((resolve) => {
      onHeld = (transaction) => {
        onHeld = null;
        resolve(transaction);
      };
    });
    const ending = act();
    const transaction = await Promise.race([sent, ending.then(() => undefined)]);
    onHeld = null;
    return { transaction, ending };
  }

  /** Runs a held transaction until its next receipt is a call of `method`. */
  function runUpTo({ transaction }, method) {
    const isNext = () =>
      runtime.pending.find(({ txHash }) => txHash === transaction.hash)?.actions?.at(-1)?.methodName === method;
    while (!isNext()) if (!runtime.step(transaction)) throw new Error(`The transaction never called ${method}.`);
  }

  async function account(accountId, code) {
    runtime.createAccount(accountId, ACCOUNT_BALANCE, code);
    return { accountId };
  }
  runtime.createAccount("test.near", 1000n * ACCOUNT_BALANCE);

  return withShorthand({
    ...{ runtime, send, held, runUpTo, account },
    root: { accountId: "test.near" },
    viewBytes: async (...request) => runtime.view(...request),
    onOutcome: (listener) => listeners.push(listener),
    now: async () => runtime.now,
    wait: async (seconds) => {
      runtime.now += seconds;
    },
    nearBalance: async (holder) => runtime.account(idOf(holder)).amount,
    storageUsage: async (holder) => runtime.account(idOf(holder)).storageUsage,
  });
}
