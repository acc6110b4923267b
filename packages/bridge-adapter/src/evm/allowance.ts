// An allowance is one number that every call from the account shares, so what was approved when the steps were built
// may be spent or overwritten before the transfer. A transfer that reverts has moved nothing, and can be sent again.
import { erc20Abi, zeroAddress } from "viem";
import type { EvmSigner, EvmTransaction, Hex } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { poll, sleep } from "../http.ts";
import { inTurn } from "../sending/overlap.ts";
import { BRIDGE_ABI } from "./abi.ts";
import { createEvmBuilder } from "./builder.ts";
import { approvalOf, transferOf } from "./calls.ts";
import type { EvmContext } from "./events.ts";
import { readContract } from "./rpc.ts";
import { patienceMs, type SendOptions, sendAndWait } from "./send.ts";

/** Each round that one call loses, another wins. */
const MAX_ROUNDS = 10;

interface Spend {
  token: Hex;
  owner: Hex;
  amount: bigint;
}

async function read(
  { rpc, config }: EvmContext,
  { token, owner }: Spend,
  what: "allowance" | "balance",
): Promise<bigint> {
  const value = await (what === "balance"
    ? readContract(rpc, token, { abi: erc20Abi, functionName: "balanceOf", args: [owner] })
    : readContract(rpc, token, {
        abi: erc20Abi,
        functionName: "allowance",
        args: [owner, config.bridge.toLowerCase() as Hex],
      }));
  if (value !== null) return value;
  throw new BridgeError("NOT_A_TOKEN", `There is no ERC-20 token at ${token} on ${config.name}.`);
}

function holdingOf(context: EvmContext, spend: Spend): Promise<[allowance: bigint, balance: bigint]> {
  return Promise.all([read(context, spend, "allowance"), read(context, spend, "balance")]);
}

function approval({ chain, config }: EvmContext, token: Hex, amount: bigint): EvmTransaction {
  return createEvmBuilder({ chain, chainId: config.chainId, bridge: config.bridge }).buildApproval(token, amount);
}

/** What must come before a transfer of the amount: nothing, an approval, or a reset and an approval. */
export async function approvalsFor(context: EvmContext, spend: Spend, known?: bigint): Promise<EvmTransaction[]> {
  const { token, amount } = spend;
  const bridge = context.config.bridge.toLowerCase() as Hex;
  const allowance = known ?? (await read(context, spend, "allowance"));
  if (allowance >= amount) return [];
  // The bridge burns its own copies with no allowance, but takes those that have a custom minter by transfer.
  if (await readContract(context.rpc, bridge, { abi: BRIDGE_ABI, functionName: "isBridgeToken", args: [token] })) {
    const call = { abi: BRIDGE_ABI, functionName: "customMinters", args: [token] } as const;
    if (((await readContract(context.rpc, bridge, call)) ?? zeroAddress) === zeroAddress) return [];
  }
  // Tether refuses to change an allowance that is not zero.
  return [...(allowance > 0n ? [approval(context, token, 0n)] : []), approval(context, token, amount)];
}

/** Ours, or a wallet's own when it estimates the gas. */
function isRevert(error: unknown): boolean {
  if (error instanceof BridgeError) return error.code === "TRANSACTION_FAILED";
  return /execution reverted/i.test(String((error as { message?: unknown } | null)?.message));
}

async function sendApproval(context: EvmContext, spend: Spend, signer: EvmSigner, options: SendOptions): Promise<Hex> {
  const { pollIntervalMs } = options;
  for (let round = 1; ; round++) {
    const before = await read(context, spend, "balance");
    try {
      return await sendAndWait(context, [approval(context, spend.token, spend.amount)], signer, options);
    } catch (error) {
      if (!isRevert(error) || round === MAX_ROUNDS) throw error;
      const [allowance, balance] = await holdingOf(context, spend);
      if (allowance === 0n && balance === before) throw error;
    }
    // Another call's allowance is in the way. Clearing it at once would make that call fail in turn.
    const isSpent = async (): Promise<true | null> => (await read(context, spend, "allowance")) === 0n || null;
    const wait = { intervalMs: pollIntervalMs, timeoutMs: patienceMs(context.config) / 3, what: "the allowance" };
    if (!(await poll(isSpent, wait).catch(() => false))) {
      await sendAndWait(context, [approval(context, spend.token, 0n)], signer, { pollIntervalMs });
    }
  }
}

async function sendTransfer(
  context: EvmContext,
  { transaction, ...spend }: Spend & { transaction: EvmTransaction },
  signer: EvmSigner,
  options: SendOptions,
): Promise<Hex> {
  const { pollIntervalMs } = options;
  let batches = signer.sendCalls !== undefined && (await signer.getCapabilities?.(context.chain))?.batches === true;
  for (let round = 1; ; round++) {
    let [allowance, balance] = await holdingOf(context, spend);
    if (balance < spend.amount) {
      const problem = `${spend.owner} no longer has this much of the token on ${context.config.name}`;
      throw new BridgeError("INSUFFICIENT_BALANCE", `${problem}. Another transaction may have spent it.`);
    }
    const approvals = await approvalsFor(context, spend, allowance);
    try {
      if (batches) return await sendAndWait(context, [...approvals, transaction], signer, options);
      for (const each of approvals) {
        await sendAndWait(context, [each], signer, { pollIntervalMs });
        allowance = approvalOf(context.config, each)?.amount ?? 0n;
      }
      return await sendAndWait(context, [transaction], signer, options);
    } catch (error) {
      if (batches && error instanceof BridgeError && error.code === "NO_BATCH") {
        batches = false;
        continue;
      }
      if (!isRevert(error) || round >= MAX_ROUNDS) throw error;
      const [allowanceNow, balanceNow] = await holdingOf(context, spend);
      if (allowanceNow === allowance && balanceNow === balance) throw error;
      await sleep(Math.random() * pollIntervalMs * round);
    }
  }
}

/** Sends any call. A token's transfer brings the approval that it lacks, in one batch if the wallet takes those. */
export function sendWithAllowance(
  context: EvmContext,
  transaction: EvmTransaction,
  signer: EvmSigner,
  options: SendOptions,
): Promise<Hex> {
  const owner = signer.address.toLowerCase() as Hex;
  const approved = approvalOf(context.config, transaction);
  if (approved?.amount) return sendApproval(context, { ...approved, owner }, signer, options);
  const transfer = transferOf(context.config, transaction);
  if (!transfer || transfer.token === zeroAddress) return sendAndWait(context, [transaction], signer, options);
  const { token, amount } = transfer;
  return inTurn(`${context.config.rpcUrl} ${owner} ${token}`, () =>
    sendTransfer(context, { token, amount, owner, transaction }, signer, options),
  );
}
