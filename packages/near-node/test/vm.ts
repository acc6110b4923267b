// Runs a contract on the VM alone, with no chain around it.
import { hashOf } from "../src/protocol/bytes.ts";
import { wasmConfig } from "../src/protocol/config.ts";
import { EMPTY_PUBLIC_KEY } from "../src/protocol/keys.ts";
import { newAccount } from "../src/runtime/accounts.ts";
import { runContract } from "../src/vm/run.ts";
import { contract, type Data } from "./wat.ts";

interface Options {
  method?: string;
  gas?: number;
  view?: boolean;
  input?: string;
  predecessorId?: string;
  balance?: bigint;
  storage?: Map<string, Uint8Array>;
  promiseResults?: (Uint8Array | null)[];
  resultReceivers?: string[];
}

export function run(bytes: Uint8Array, options: Options = {}) {
  const {
    method = "main",
    gas = 1e14,
    input = "",
    balance = 100n,
    storage = new Map(),
    promiseResults = [],
    resultReceivers = [],
  } = options;
  let ids = 0;
  const caller = {
    ...{
      signerId: "signer.near",
      signerPublicKey: EMPTY_PUBLIC_KEY,
      predecessorId: options.predecessorId ?? "caller.near",
      refundTo: "refund.near",
    },
    ...{
      promiseResults,
      resultReceivers,
      newDataId: () => hashOf(`${ids++}`),
      openYield: () => true,
      findYield: () => undefined,
    },
  };
  const { call, error } = runContract(
    { hash: hashOf(bytes), bytes },
    {
      ...{
        accountId: "self.near",
        account: newAccount(balance),
        method,
        input: Buffer.from(input),
        deposit: 0n,
        prepaidGas: gas,
      },
      block: {
        chainId: "localnet",
        height: 7,
        timestamp: 42n,
        epochHeight: 3,
        stakes: new Map([["validator.near", 5n]]),
      },
      randomSeed: new Uint8Array(32).fill(9),
      storage: {
        get: (key) => storage.get(key),
        set: (key, value) => (value ? storage.set(key, value) : storage.delete(key)),
      },
      caller: options.view ? undefined : caller,
    },
  );
  const { host } = call.gas.profile;
  const value = call.result instanceof Uint8Array ? Buffer.from(call.result) : Buffer.alloc(0);
  /** How many units of each host cost were paid, loading and instructions aside. */
  const paid = Object.fromEntries(
    Object.entries(wasmConfig.ext_costs)
      .filter(([cost]) => host[cost] && !cost.startsWith("contract_loading"))
      .map(([cost, price]) => [cost, (host[cost] ?? 0) / price]),
  );
  return {
    call,
    value,
    paid,
    error: error?.debug,
    outcome: error?.outcome,
    burnt: call.gas.burnt,
    ops: (host.wasm_instruction ?? 0) / wasmConfig.regular_op_cost,
    number: value.length === 8 ? value.readBigInt64LE() : undefined,
  };
}

/** Runs a contract of one method. */
export const runBody = (body: (data: Data) => string, options?: Options) =>
  run(
    contract((data) => ({ main: body(data) })),
    options,
  );
