// Reads back what a call asks for, and so what it must leave in a block however a wallet wraps it.
import {
  type Abi,
  type DecodeFunctionDataReturnType,
  decodeAbiParameters,
  decodeEventLog,
  decodeFunctionData,
  encodeAbiParameters,
  encodeEventTopics,
  erc20Abi,
  getAbiItem,
  type LogTopic,
  parseAbiParameters,
  type RpcLog,
  size,
  toFunctionSelector,
} from "viem";
import type { Hex } from "../chain-port.ts";
import type { EvmChainConfig } from "../network.ts";
import { BRIDGE_ABI, SHORT_FINALIZATION_ABI } from "./abi.ts";

interface Call {
  to: Hex;
  data: Hex;
}

const INIT_TRANSFER = toFunctionSelector(getAbiItem({ abi: BRIDGE_ABI, name: "initTransfer" }));
/** As bytes, since a message need not be valid text. */
const TRANSFER_FIELDS = "uint128, uint128, uint128, bytes, bytes";

export const isSame = (a: string | null | undefined, b: string | null | undefined): boolean =>
  typeof a === "string" && a.toLowerCase() === b?.toLowerCase();

function decode<const A extends Abi>(abi: A, data: Hex): DecodeFunctionDataReturnType<A> | null {
  try {
    return decodeFunctionData({ abi, data });
  } catch {
    return null;
  }
}

/** The token and the amount that the call lets the bridge take. */
export function approvalOf({ bridge }: EvmChainConfig, { to, data }: Call): { token: Hex; amount: bigint } | null {
  const call = decode(erc20Abi, data);
  return call?.functionName === "approve" && isSame(call.args[0], bridge) ? { token: to, amount: call.args[1] } : null;
}

export function transferOf(
  { bridge }: EvmChainConfig,
  { to, data }: Call,
): { token: Hex; amount: bigint; hasMessage: boolean; logData: Hex } | null {
  if (!isSame(to, bridge) || !data.startsWith(INIT_TRANSFER)) return null;
  try {
    const [token, ...fields] = decodeAbiParameters(
      parseAbiParameters(`address, ${TRANSFER_FIELDS}`),
      `0x${data.slice(INIT_TRANSFER.length)}`,
    );
    const logData = encodeAbiParameters(parseAbiParameters(TRANSFER_FIELDS), fields);
    return { token: token.toLowerCase() as Hex, amount: fields[0], hasMessage: size(fields[4]) > 0, logData };
  } catch {
    return null;
  }
}

/** The log that shows a call to have run. */
export interface Effect {
  filter: { address: Hex; topics: LogTopic[] };
  matches(log: RpcLog): boolean;
  /** A transfer with no order, whose id would tell it from an equal one. */
  hasLookalikes: boolean;
  isTransfer: boolean;
}

function effect(address: Hex, topics: LogTopic[], fits: (log: RpcLog) => boolean = () => true): Effect {
  const matches = (log: RpcLog): boolean =>
    isSame(log.address, address) &&
    topics.every((topic, index) => topic === null || isSame(topic as Hex, log.topics[index])) &&
    fits(log);
  return { filter: { address, topics }, matches, hasLookalikes: false, isTransfer: false };
}

/** Null for a call that is none of the adapter's own. */
export function effectOf(config: EvmChainConfig, call: Call, from: Hex): Effect | null {
  const abi = BRIDGE_ABI;
  // viem refuses upper-case addresses, which are valid.
  const [bridge, sender] = [config.bridge, from].map((address) => address.toLowerCase()) as [Hex, Hex];
  const transfer = transferOf(config, call);
  if (transfer) {
    const args = { sender, tokenAddress: transfer.token };
    const topics = encodeEventTopics({ abi, eventName: "InitTransfer", args });
    const logged = effect(bridge, topics, ({ data }) => isSame(data, transfer.logData));
    return { ...logged, isTransfer: true, hasLookalikes: !transfer.hasMessage };
  }
  const approval = approvalOf(config, call);
  if (approval) {
    const topics = encodeEventTopics({
      abi: erc20Abi,
      eventName: "Approval",
      args: { owner: sender, spender: bridge },
    });
    return effect(approval.token, topics, ({ data }) => size(data) === 32 && BigInt(data) === approval.amount);
  }

  const other = isSame(call.to, bridge) ? (decode(abi, call.data) ?? decode(SHORT_FINALIZATION_ABI, call.data)) : null;
  switch (other?.functionName) {
    case "logMetadata":
      return effect(
        bridge,
        encodeEventTopics({ abi, eventName: "LogMetadata", args: { tokenAddress: other.args[0] } }),
      );
    case "finTransfer": {
      const { originChain, originNonce } = other.args[1];
      return effect(bridge, encodeEventTopics({ abi, eventName: "FinTransfer", args: { originChain, originNonce } }));
    }
    case "deployToken":
      return effect(
        bridge,
        encodeEventTopics({ abi, eventName: "DeployToken" }),
        ({ topics, data }) =>
          decodeEventLog({ abi, eventName: "DeployToken", topics, data }).args.token === other.args[1].token,
      );
    default:
      return null;
  }
}
