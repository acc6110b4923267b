// The bridge's two movements of a token, made as its contract makes them, on a copy of the chain's state.
import { encodeFunctionData, erc20Abi, numberToHex, parseAbi } from "viem";
import type { Hex } from "../chain-port.ts";
import type { Movement } from "../checks/inspector.ts";
import { quoted } from "../errors.ts";
import type { EvmChainConfig } from "../network.ts";
import { type Slot, STAND_IN } from "./balance-slots.ts";
import { refuseRecipient } from "./inspect-address.ts";
import { type EvmRpc, EvmRpcError } from "./rpc.ts";
import { type Answer, type Call, compile, runAs, type StateOverrides } from "./script.ts";

const MINT_ABI = parseAbi(["function mint(address to, uint256 amount)"]);
const MINTER_ABI = parseAbi(["function mint(address token, address to, uint128 amount)"]);

/** Some taxed tokens sell their takings within a transfer. */
const TRANSFER_GAS = 2_000_000;
/** Raw units: enough to show a tax of a thousandth of a percent, and odd, so that shares round. */
const TRIAL_AMOUNT = 1_000_003n;
/** Fits the 96 bits that some tokens have for a balance. */
const TRIAL_BALANCE = numberToHex(2n ** 80n, { size: 32 });

export interface Bench {
  rpc: EvmRpc;
  config: EvmChainConfig;
  bridge: Hex;
  token: Hex;
}

export function balanceCall(token: Hex, owner: Hex): Call {
  return { to: token, data: encodeFunctionData({ abi: erc20Abi, functionName: "balanceOf", args: [owner] }) };
}

/** The calls between two readings of both balances. */
function measured(token: Hex, from: Hex, to: Hex, calls: Call[]): Call[] {
  const balances = [from, to].map((owner) => balanceCall(token, owner));
  return [...balances, ...calls.map((call) => ({ ...call, gas: TRANSFER_GAS })), ...balances];
}

function movementOf(amount: bigint, answers: Answer[]): Movement {
  const change = (index: 0 | 1): bigint => (answers.at(index - 2) ?? 0n) - (answers[index] ?? 0n);
  return { amount, debited: -change(0), credited: change(1) };
}

/** The holder approves, and the bridge takes. Null if nothing left the holder. */
export async function tryDeposit(
  { rpc, bridge, token }: Bench,
  holder: Hex,
  amount: bigint,
  overrides: StateOverrides = {},
): Promise<Movement | null> {
  const approvals = [0n, amount].map((allowance) => ({
    to: token,
    data: encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [bridge, allowance] }),
  }));
  const data = encodeFunctionData({ abi: erc20Abi, functionName: "transferFrom", args: [holder, bridge, amount] });
  const taking = { [bridge]: { code: compile([{ to: token, data, gas: TRANSFER_GAS }]) } };
  const calls = measured(token, holder, bridge, [...approvals, { to: bridge, data: "0x00" }]);
  const movement = movementOf(amount, await runAs(rpc, holder, calls, { ...overrides, ...taking }));
  return movement.debited > 0n ? movement : null;
}

/** A deposit by a stranger, given a balance by writing the slots that hold it. An issuer is often spared its own tax. */
export function tryStandInDeposit(bench: Bench, slots: Slot[]): Promise<Movement | null> {
  const overrides: StateOverrides = {};
  for (const { address, key } of slots) {
    overrides[address] = { stateDiff: { ...overrides[address]?.stateDiff, [key]: TRIAL_BALANCE } };
  }
  return tryDeposit(bench, STAND_IN, TRIAL_AMOUNT, overrides);
}

/** A call from the bridge. One that reverts would do so every time, and the bridge cannot pay anybody else instead. */
async function callAsBridge(
  { rpc, config, bridge }: Bench,
  payee: Hex,
  call: { to: Hex; data?: Hex; value?: Hex },
  overrides?: StateOverrides,
): Promise<Hex> {
  const request = { from: bridge, ...call };
  try {
    return await rpc({ method: "eth_call", params: overrides ? [request, "latest", overrides] : [request, "latest"] });
  } catch (error) {
    if (!(error instanceof EvmRpcError && (error.reverted || /out ?of ?gas/i.test(error.nodeMessage)))) throw error;
    const reason = call.data
      ? `the token refuses the bridge's payment with ${quoted(error.nodeMessage)}`
      : `it is a contract that does not accept ${config.nativeSymbol}`;
    return refuseRecipient(config, payee, reason);
  }
}

/** @param locked What the bridge holds. A refund's own coins have not reached it yet, so it is lent them. */
export async function tryCoinPayment(bench: Bench, payee: Hex, amount: bigint, locked: bigint): Promise<void> {
  const value = numberToHex(amount);
  const loan = locked < amount ? { [bench.bridge]: { balance: value } } : undefined;
  await callAsBridge(bench, payee, { to: payee, value }, loan);
}

/** @param minter The contract that mints this token for the bridge, if it does not itself. */
export async function tryMint(bench: Bench, payee: Hex, amount: bigint, minter?: Hex): Promise<void> {
  const { token } = bench;
  const call = minter
    ? { to: minter, data: encodeFunctionData({ abi: MINTER_ABI, args: [token, payee, amount] }) }
    : { to: token, data: encodeFunctionData({ abi: MINT_ABI, args: [payee, amount] }) };
  await callAsBridge(bench, payee, call);
}

export async function tryRelease(bench: Bench, payee: Hex, amount: bigint): Promise<Movement> {
  const { rpc, config, bridge, token } = bench;
  const transfer = {
    to: token,
    data: encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args: [payee, amount] }),
  };
  // The plain call gives the token's reason, and works on a node that takes no overrides.
  const [plain, answers] = await Promise.allSettled([
    callAsBridge(bench, payee, transfer),
    runAs(rpc, bridge, measured(token, bridge, payee, [transfer])),
  ]);
  if (plain.status === "rejected") throw plain.reason;
  if (/^0x0+$/.test(plain.value)) refuseRecipient(config, payee, "the token refuses the bridge's payment");
  if (answers.status === "rejected") throw answers.reason;
  return movementOf(amount, answers.value);
}
