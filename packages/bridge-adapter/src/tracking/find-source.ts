import type { ForeignChain } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import type { ChainPort, ChainTransaction } from "../chain-port.ts";
import { isOutage } from "../errors.ts";
import { foreignChainsOf } from "../network.ts";

export interface Source {
  chain: ForeignChain;
  txHash: string;
  transaction: ChainTransaction;
}

async function byHash(port: ChainPort, txHash: string): Promise<Source | null> {
  const transaction = await port.getTransaction(txHash);
  return transaction && { chain: port.chain, txHash, transaction };
}

/** A bundle holds other people's requests too, so only this one's transfers are kept. */
async function byWalletHash(port: ChainPort, hash: string): Promise<Source | null> {
  // Not every node searches logs, and the hash is then simply not found.
  const request = await port.findWalletRequest?.(hash).catch((error: unknown) => {
    if (!isOutage(error)) throw error;
  });
  const source = request && (await byHash(port, request.txHash));
  if (!request || !source) return null;
  const { failed, originNonces } = request;
  const events = source.transaction.events.filter(
    (event) => event.kind === "InitTransfer" && (originNonces?.includes(event.originNonce) ?? !failed),
  );
  return { ...source, transaction: { ...source.transaction, events, ...(failed && { status: "failed" }) } };
}

/** Asks every chain that writes hashes this way. A chain that is down matters only if no other has it. */
export async function findSource(adapter: BridgeAdapter, family: "evm" | "sol", hash: string): Promise<Source | null> {
  const chains = foreignChainsOf(adapter.network).filter((chain) => (chain === "sol") === (family === "sol"));
  const failures: unknown[] = [];
  for (const find of [byHash, byWalletHash]) {
    const answers = await Promise.allSettled(chains.map(async (chain) => find(await adapter.port(chain), hash)));
    for (const answer of answers) {
      if (answer.status === "rejected") failures.push(answer.reason);
      else if (answer.value) return answer.value;
    }
  }
  if (failures.length > 0) throw failures[0];
  return null;
}
