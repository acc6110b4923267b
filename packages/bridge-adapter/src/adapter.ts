import { createNearRpc, type Exchange, type NearRpc } from "@estuary/amm-client";
import type { Chain, ForeignChain } from "@estuary/amm-contracts";
import type { ChainPort } from "./chain-port.ts";
import type { FillTermsSource } from "./fills/terms.ts";
import { createNearBridge, type NearBridge } from "./near/bridge.ts";
import { chainConfigOf, exchangeOf, type Network } from "./network.ts";
import type { TransferIndex } from "./tracking/transfer-index.ts";

/** Connections to one network. Every other function of this package takes it first. */
export interface BridgeAdapter {
  readonly network: Network;
  readonly rpc: NearRpc;
  /** Views of Omni Bridge's NEAR contract. */
  readonly bridge: NearBridge;
  readonly index: TransferIndex | undefined;
  readonly fillTerms?: FillTermsSource | undefined;
  /** @throws BridgeError `NO_EXCHANGE`. */
  exchange(): Exchange;
  /** Loads that chain's library on first use. */
  port(chain: ForeignChain): Promise<ChainPort>;
}

export interface BridgeAdapterOptions {
  /** By default, a connection to the network's `near.rpcUrl`. */
  rpc?: NearRpc;
  /** Asked before the Bridge API and the chain's own history. */
  index?: TransferIndex;
  /** With it, quotes of orders from other chains pay for a fast fill where one is on offer. */
  fillTerms?: FillTermsSource;
}

async function openPort(network: Network, chain: ForeignChain): Promise<ChainPort> {
  const options = { pollIntervalMs: network.pollIntervalMs };
  if (chain === "sol") {
    const config = chainConfigOf(network, chain);
    return (await import("./solana/index.ts")).createSolanaPort(config, options);
  }
  const config = chainConfigOf(network, chain);
  return (await import("./evm/port.ts")).createEvmPort(chain, config, options);
}

/** Makes no request until it is used. */
export function createBridgeAdapter(network: Network, options: BridgeAdapterOptions = {}): BridgeAdapter {
  const rpc = options.rpc ?? createNearRpc({ url: network.near.rpcUrl });
  const ports = new Map<ForeignChain, ChainPort>();
  return {
    network,
    rpc,
    bridge: createNearBridge(rpc, network.near.bridge),
    index: options.index,
    fillTerms: options.fillTerms,
    exchange: () => ({ rpc, exchangeId: exchangeOf(network) }),
    async port(chain) {
      const port = ports.get(chain) ?? (await openPort(network, chain));
      ports.set(chain, port);
      return port;
    },
  };
}

/**
 * Unix seconds, on NEAR's clock, which judges deadlines. The computer's is never asked. Given another chain, its clock
 * counts if it is later, as it is when NEAR's node has fallen behind.
 */
export async function currentTime(adapter: BridgeAdapter, chain: Chain = "near"): Promise<number> {
  const [{ timestamp }, elsewhere = 0] = await Promise.all([
    adapter.rpc.block(),
    chain === "near" ? undefined : adapter.port(chain).then((port) => port.getTime?.().catch(() => undefined)),
  ]);
  return Math.max(timestamp, elsewhere);
}
