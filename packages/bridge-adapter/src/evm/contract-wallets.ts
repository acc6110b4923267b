// Wallets that are contracts. Somebody else sends their transactions, and they answer with a hash of their own.
import {
  decodeAbiParameters,
  encodeFunctionData,
  hashTypedData,
  numberToHex,
  parseAbi,
  parseAbiParameters,
  type RpcLog,
  size,
  slice,
  toEventSelector,
  zeroAddress,
} from "viem";
import type { Hex } from "../chain-port.ts";
import type { Submission } from "../sending/submission.ts";
import { isSame } from "./calls.ts";
import type { EvmContext } from "./events.ts";

/** ERC-4337's entry points 0.6 to 0.9, which have these addresses on every chain. */
export const ENTRY_POINTS: Hex[] = [
  "0x5ff137d4b0fdcd49dca30c7cf57e578a026d2789",
  "0x0000000071727de22e5e9d8baf0edac6f37da032",
  "0x4337084d9e255ff0702461cf8895ce9e3b5ff108",
  "0x433709009b8330fda32311df1c2afa402ed8d009",
];
export const USER_OPERATION = toEventSelector(
  "UserOperationEvent(bytes32,address,address,uint256,bool,uint256,uint256)",
);
export const SAFE_SUCCESS = toEventSelector("ExecutionSuccess(bytes32,uint256)");
export const SAFE_FAILURE = toEventSelector("ExecutionFailure(bytes32,uint256)");

/** How far down a Safe's queue a new transaction is looked for. */
const MAX_SAFE_QUEUE = 50;

const SAFE_TRANSACTION = parseAbiParameters(
  "address to, uint256 value, bytes data, uint8 operation, uint256 safeTxGas, uint256 baseGas, uint256 gasPrice, address gasToken, address refundReceiver, uint256 nonce",
);

/** One request that a contract wallet ran. The transaction around it succeeds even if the request does not. */
export interface Operation {
  kind: "safe" | "userOperation";
  /** The wallet's own hash for it. */
  id: Hex;
  account: Hex;
  succeeded: boolean;
  /** It comes after all that the request logged. */
  log: RpcLog;
}

export function operationsIn(logs: RpcLog[]): Operation[] {
  return logs.flatMap((log): Operation[] => {
    const { address, data } = log;
    const [event, first, second] = log.topics;
    if (size(data) < 32) return [];
    if (event === SAFE_SUCCESS || event === SAFE_FAILURE) {
      // Safe indexes the hash from version 1.4 on.
      const id = first ?? slice(data, 0, 32);
      return [{ kind: "safe", id, account: address, succeeded: event === SAFE_SUCCESS, log }];
    }
    if (event !== USER_OPERATION || !first || !second || !ENTRY_POINTS.some((each) => isSame(each, address))) return [];
    const [, succeeded] = decodeAbiParameters(parseAbiParameters("uint256, bool"), data);
    return [{ kind: "userOperation", id: first, account: slice(second, 12), succeeded, log }];
  });
}

/** The part of a transaction's logs that lies between the wallet's request before and this one. */
export function logsOfOperation<Log extends RpcLog>(logs: Log[], { id, account }: Operation): Log[] {
  const own = operationsIn(logs).filter((each) => isSame(each.account, account));
  const position = own.findIndex((each) => each.id === id);
  const [previous, last] = [own[position - 1], own[position]];
  const placeOf = ({ log }: Operation): number => logs.indexOf(log as Log);
  return last ? logs.slice(previous ? placeOf(previous) + 1 : 0, placeOf(last)) : [];
}

/**
 * A Safe's hash covers its nonce, so trying the next few shows the transaction's place in the queue. Undefined for
 * another kind of wallet, for a batch, and if the owners have changed the gas settings.
 */
export async function safeQueueOf(
  { rpc, config }: EvmContext,
  { sender, hash, call, fromBlock }: Submission,
): Promise<number | undefined> {
  const data = encodeFunctionData({ abi: parseAbi(["function nonce() view returns (uint256)"]) });
  const answer = await rpc({ method: "eth_call", params: [{ to: sender, data }, numberToHex(fromBlock - 1)] });
  if (size(answer) !== 32) return undefined;
  const unset = { safeTxGas: 0n, baseGas: 0n, gasPrice: 0n, gasToken: zeroAddress, refundReceiver: zeroAddress };
  for (let ahead = 0; ahead <= MAX_SAFE_QUEUE; ahead++) {
    const candidate = hashTypedData({
      domain: { chainId: config.chainId, verifyingContract: sender },
      types: { SafeTx: SAFE_TRANSACTION },
      primaryType: "SafeTx",
      message: { ...call, ...unset, value: BigInt(call.value), operation: 0, nonce: BigInt(answer) + BigInt(ahead) },
    });
    if (isSame(candidate, hash)) return ahead;
  }
  return undefined;
}
