// Several calls in one `eth_call`, each seeing what the last did. They are compiled to straight-line EVM code, which
// the node runs and forgets: nothing is deployed.
import { concat, hexToBigInt, isHex, numberToHex, pad, size, slice } from "viem";
import type { Hex } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import type { EvmRpc } from "./rpc.ts";

export interface Call {
  to: Hex;
  data: Hex;
  /** Default: enough for a view. A contract that has no such function may burn all that it is given. */
  gas?: number;
}

/** A call's first word. Null if it failed or returned less, as an address with no code does. */
export type Answer = bigint | null;

export type StateOverrides = Record<Hex, { code?: Hex; balance?: Hex; stateDiff?: Record<Hex, Hex> }>;

const OP = { returnDataSize: "0x3d", mstore: "0x52", call: "0xf1", return: "0xf3" } as const;
const PUSH1 = 0x60;
const WORD = 32;
/** Whether the call succeeded, the size of its answer, and the answer's first word. */
const RECORD = 3 * WORD;
const VIEW_GAS = 300_000;

function push(value: Hex | number): Hex {
  const bytes = typeof value === "number" ? numberToHex(value, { size: 4 }) : value;
  return concat([numberToHex(PUSH1 + size(bytes) - 1), bytes]);
}

/** Code that makes the calls in order, and returns a record of each. */
export function compile(calls: Call[]): Hex {
  const input = calls.length * RECORD;
  const code = calls.flatMap(({ to, data, gas = VIEW_GAS }, index): Hex[] => {
    const record = index * RECORD;
    const words = Math.ceil(size(data) / WORD);
    const padded = pad(data, { dir: "right", size: words * WORD });
    const stores = Array.from({ length: words }, (_, word) => word * WORD).flatMap((offset) => [
      push(slice(padded, offset, offset + WORD)),
      push(input + offset),
      OP.mstore,
    ]);
    // CALL's operands, last first: where the answer goes, where the input is, the value, the callee and the gas.
    const operands = [WORD, record + 2 * WORD, size(data), input, 0, to, gas].map(push);
    const keep = [push(record), OP.mstore, OP.returnDataSize, push(record + WORD), OP.mstore];
    return [...stores, ...operands, OP.call, ...keep];
  });
  return concat([...code, push(input), push(0), OP.return]);
}

function readAnswers(output: unknown, count: number): Answer[] {
  if (!isHex(output) || size(output) !== count * RECORD) {
    throw new BridgeError("BAD_RESPONSE", "its node did not run the simulation.");
  }
  const word = (offset: number): bigint => hexToBigInt(slice(output, offset, offset + WORD));
  return Array.from({ length: count }, (_, index) => index * RECORD).map((record) =>
    word(record) === 1n && word(record + WORD) >= WORD ? word(record + 2 * WORD) : null,
  );
}

/** Runs the calls as a contract's constructor, which every node can do. */
export async function readAll(rpc: EvmRpc, calls: Call[]): Promise<Answer[]> {
  return readAnswers(await rpc({ method: "eth_call", params: [{ data: compile(calls) }, "latest"] }), calls.length);
}

/** Runs the calls as `actor`, by standing in for its code. The node must take state overrides. */
export async function runAs(rpc: EvmRpc, actor: Hex, calls: Call[], more: StateOverrides = {}): Promise<Answer[]> {
  const overrides = { ...more, [actor]: { code: compile(calls) } };
  const output = await rpc({ method: "eth_call", params: [{ to: actor }, "latest", overrides] }).catch(
    (cause: unknown) => {
      // The script itself cannot revert, so the node has ignored it.
      if (cause instanceof BridgeError && cause.code === "TRANSACTION_FAILED") return null;
      throw cause;
    },
  );
  return readAnswers(output, calls.length);
}
