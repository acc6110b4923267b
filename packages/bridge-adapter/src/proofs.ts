import type { EvmChain, ForeignChain } from "@estuary/amm-contracts";
import { base64, hex } from "@scure/base";
import { z } from "zod";
import type { BridgeAdapter } from "./adapter.ts";
import type { BridgeEvent, Hex, ProofSource } from "./chain-port.ts";
import { BridgeError } from "./errors.ts";
import type { ReceiptProof } from "./evm/receipt-proof.ts";
import { getJson } from "./http.ts";
import { describeForgotten, readLightClient } from "./light-client.ts";
import { chainConfigOf, chainNameOf } from "./network.ts";

/** What NEAR needs to believe an event. `vaa` is hex, without a prefix. */
export type Proof = { chain: ForeignChain; event: BridgeEvent["kind"] } & (
  | { vaa: string }
  | { receipt: ReceiptProof["proof"] }
);

const vaaSchema = z.object({ data: z.object({ vaa: z.base64() }) });

/** Version and guardian set come first, then the count of signatures. */
const SIGNATURE_COUNT_OFFSET = 5;
const SIGNATURE_BYTES = 66;
/** In the body, a timestamp and a nonce come before the chain, the emitter and the sequence. */
const ID_OFFSET = 8;

async function getVaa(apiUrl: string | undefined, source: ProofSource & { kind: "wormhole" }): Promise<string | null> {
  if (!apiUrl) throw new BridgeError("BAD_NETWORK", "The network needs a wormholeApiUrl to prove this chain's events.");
  const { chainId, emitter, sequence } = source;
  const reply = await getJson(`${apiUrl.replace(/\/$/, "")}/api/v1/vaas/${chainId}/${emitter}/${sequence}`, vaaSchema);
  if (!reply) return null;
  const vaa = base64.decode(reply.data.vaa);
  const body = vaa.subarray(SIGNATURE_COUNT_OFFSET + 1 + (vaa[SIGNATURE_COUNT_OFFSET] ?? 0) * SIGNATURE_BYTES);
  const id = `${chainId.toString(16).padStart(4, "0")}${emitter}${sequence.toString(16).padStart(16, "0")}`;
  if (!hex.encode(body.subarray(ID_OFFSET)).startsWith(id)) {
    throw new BridgeError("BAD_RESPONSE", `The Wormhole API gave another message in place of number ${sequence}.`);
  }
  return hex.encode(vaa);
}

async function getReceiptProof(
  adapter: BridgeAdapter,
  chain: EvmChain,
  txHash: Hex,
  { lightClient, logIndex }: ProofSource & { kind: "receipt" },
): Promise<ReceiptProof["proof"] | null> {
  const blockNumber = (await (await adapter.port(chain)).getTransaction(txHash))?.blockNumber;
  if (blockNumber === undefined) return null;
  // Asked first: a block's receipts are the largest request that is made, and an old block's may not be served.
  const known = await readLightClient(adapter, lightClient, blockNumber);
  if (known.isForgotten) throw new BridgeError("PROOF_EXPIRED", describeForgotten(adapter, chain));
  if (!known.hash) return null;
  const { buildReceiptProof } = await import("./evm/receipt-proof.ts");
  const config = { ...chainConfigOf(adapter.network, chain), chain };
  const built = await buildReceiptProof(config, { txHash, logIndex, lastBlock: BigInt(blockNumber) });
  return built?.blockHash === known.hash ? built.proof : null;
}

/**
 * Null until NEAR would accept it. Call it for events of final transactions.
 * @throws BridgeError `PROOF_EXPIRED` if it never again will.
 */
export async function getProof(adapter: BridgeAdapter, event: BridgeEvent): Promise<Proof | null> {
  const { chain, kind, txHash, proof } = event;
  if (proof.kind === "wormhole") {
    const vaa = await getVaa(adapter.network.wormholeApiUrl, proof);
    return vaa === null ? null : { chain, event: kind, vaa };
  }
  const receipt = await getReceiptProof(adapter, chain as EvmChain, txHash as Hex, proof);
  return receipt && { chain, event: kind, receipt };
}

/** Why `getProof` has nothing yet. */
export function describeMissingProof({ network }: BridgeAdapter, { chain, proof }: BridgeEvent): string {
  return proof.kind === "wormhole"
    ? `Wormhole's guardians have not signed message ${proof.sequence} from ${chainNameOf(network, chain)}.`
    : `The light client on NEAR does not have the transaction's ${chainNameOf(network, chain)} block.`;
}
