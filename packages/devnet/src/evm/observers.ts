// What vouches for an EVM chain's final logs: the light client on NEAR, or the guardians.
import { hexToBytes, isAddressEqual, pad, parseAbi, parseEventLogs, toEventSelector } from "viem";
import type { LightClient } from "../near/light-client.ts";
import type { ProofGate } from "../proof-gate.ts";
import type { BridgeLink } from "../wormhole/message.ts";
import type { EvmChain } from "./chain.ts";
import type { FinalityOptions, FinalLog } from "./finality.ts";

type OnFinal = FinalityOptions["onFinal"];

const INIT_TRANSFER = toEventSelector("InitTransfer(address,address,uint64,uint128,uint128,uint128,string,string)");
const WORMHOLE_ABI = parseAbi([
  "event LogMessagePublished(address indexed sender, uint64 sequence, uint32 nonce, bytes payload, uint8 consistencyLevel)",
]);

/** Only blocks with logs are fed: nothing in the others could be proved. */
export function feedLightClient(lightClient: LightClient, gate: ProofGate): OnFinal {
  const withheld = new Set<bigint>();
  return (logs, last) => {
    const blockOf = (log: FinalLog): [bigint, string] => [log.blockNumber, log.blockHash];
    for (const log of logs.filter(({ topics }) => topics[0] === INIT_TRANSFER)) {
      const deliver = (): Promise<void> => lightClient.add([blockOf(log)], last);
      if (gate.catches("eth", log.transactionHash, deliver)) withheld.add(log.blockNumber);
    }
    return lightClient.add([...new Map(logs.filter((log) => !withheld.has(log.blockNumber)).map(blockOf))], last);
  };
}

export function feedGuardians({ client, config: { proof } }: EvmChain, publish: BridgeLink["publish"]): OnFinal {
  return async (logs) => {
    if (proof.kind !== "wormhole") return;
    const fromCore = logs.filter((log) => isAddressEqual(log.address, proof.core));
    for (const { args, blockNumber, transactionHash } of parseEventLogs({ abi: WORMHOLE_ABI, logs: fromCore })) {
      publish({
        txHash: transactionHash,
        emitterChain: proof.chainId,
        emitter: hexToBytes(pad(args.sender)),
        sequence: args.sequence,
        timestamp: Number((await client.getBlock({ blockNumber })).timestamp),
        nonce: args.nonce,
        consistencyLevel: args.consistencyLevel,
        payload: hexToBytes(args.payload),
      });
    }
  };
}
