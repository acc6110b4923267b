import type { EvmChain, ForeignChain } from "@estuary/amm-contracts";
import { base64, hex } from "@scure/base";
import { z } from "zod";
import type { BridgeAdapter } from "./adapter.ts";
import type { BridgeEvent, Hex, ProofSource } from "./chain-port.ts";
import { BridgeError } from "./errors.ts";
import type { ReceiptProof } from "./evm/receipt-proof.ts";
import { getJson } from "./http.ts";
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
  { rpc, network }: BridgeAdapter,
  chain: EvmChain,
  txHash: Hex,
  { lightClient, logIndex }: ProofSource & { kind: "receipt" },
): Promise<ReceiptProof["proof"] | null> {
  const { buildReceiptProof } = await import("./evm/receipt-proof.ts");
  // The light client speaks Borsh: integers are little-endian, and an option is a flag byte and then the value.
  const tip = await rpc.viewBytes(lightClient, "last_block_number", new Uint8Array());
  const lastBlock = new DataView(tip.buffer, tip.byteOffset).getBigUint64(0, true);
  const built = await buildReceiptProof(chainConfigOf(network, chain), { txHash, logIndex, lastBlock });
  if (!built) return null;
  const height = new Uint8Array(8);
  new DataView(height.buffer).setBigUint64(0, built.blockNumber, true);
  const known = await rpc.viewBytes(lightClient, "block_hash_safe", height);
  return `0x${hex.encode(known.subarray(1))}` === built.blockHash ? built.proof : null;
}

/** Null until NEAR would accept it. Call it for events of final transactions. */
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
