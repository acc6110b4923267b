import {
  type Chain,
  EVM_CHAINS,
  type EvmChain,
  FOREIGN_CHAINS,
  type ForeignChain,
  isAccountId,
} from "@estuary/amm-contracts";
import { z } from "zod";
import { BridgeError } from "./errors.ts";

const url = z.url({ protocol: /^https?$/, error: "expected an http or https URL" });
const accountId = z.string().refine(isAccountId, "expected a NEAR account id");
const evmAddress = z.templateLiteral(["0x", z.string().regex(/^[0-9a-fA-F]{40}$/)], "expected 0x and 40 hex digits");
const solanaAddress = z.string().regex(/^[1-9A-HJ-NP-Za-km-z]{32,44}$/, "expected a base58 address");
const seconds = z.number().nonnegative();

/** A page for a transaction, with `{hash}` where its hash goes. */
const explorerTxUrl = url.refine((text) => text.includes("{hash}"), "expected {hash} in the URL").optional();

const nearSchema = z.strictObject({
  /** As wallets and near-cli name it: "mainnet", "testnet", "localnet". */
  networkId: z.string().min(1),
  rpcUrl: url,
  /** A neardata-style source of whole blocks, for indexers. */
  blocksUrl: url.optional(),
  /** Absent until an exchange is deployed. Registration and plain transfers need none. */
  exchange: accountId.optional(),
  bridge: accountId,
  wnear: accountId,
  explorerTxUrl,
});

const proofSchema = z.discriminatedUnion("kind", [
  /** `lightClient` is the NEAR account that follows this chain's finalised headers. */
  z.strictObject({ kind: z.literal("receipt"), lightClient: accountId }),
  /** `chainId` is Wormhole's own number for the chain; `core` is its contract there. */
  z.strictObject({ kind: z.literal("wormhole"), chainId: z.int().positive(), core: evmAddress }),
]);

const evmSchema = z.strictObject({
  name: z.string().min(1),
  chainId: z.int().positive(),
  rpcUrl: url,
  bridge: evmAddress,
  nativeSymbol: z.string().min(1),
  proof: proofSchema,
  /** From a transaction's inclusion until NEAR accepts its proof. */
  finalitySeconds: seconds,
  /** No search for logs goes further back. */
  firstBlock: z.int().nonnegative().optional(),
  /** The widest `eth_getLogs` range to ask for; 2,000 if absent. A range that the node refuses is halved. */
  maxLogBlocks: z.int().positive().optional(),
  /** How far a scan for transfers stays behind the final block; 0 if absent. */
  scanLagBlocks: z.int().nonnegative().optional(),
  explorerTxUrl,
});

const solanaSchema = z.strictObject({
  rpcUrl: url,
  /** Omni Bridge's token factory program. */
  bridge: solanaAddress,
  wormhole: solanaAddress,
  wormholeShim: solanaAddress,
  /** As the Wallet Standard names it: "solana:mainnet", "solana:devnet", "solana:localnet". */
  walletChain: z.string().startsWith("solana:"),
  finalitySeconds: seconds,
  explorerTxUrl,
});

export const networkSchema = z.strictObject({
  version: z.literal(1),
  name: z.string().min(1),
  near: nearSchema,
  evm: z.partialRecord(z.enum(EVM_CHAINS), evmSchema),
  sol: solanaSchema.optional(),
  /** Serves the guardians' signed messages, as Wormholescan does. */
  wormholeApiUrl: url.optional(),
  /** Omni Bridge's hosted API. With it, quotes include the hosted relayer's fee, and tracking asks it. */
  bridgeApiUrl: url.optional(),
  /** How often to look again while waiting for a block, a proof or a signature. */
  pollIntervalMs: z.int().positive(),
});

/** Everything that differs between deployments, as plain JSON. */
export type Network = z.infer<typeof networkSchema>;
export type EvmChainConfig = z.infer<typeof evmSchema>;
export type SolanaChainConfig = z.infer<typeof solanaSchema>;

/** @throws BridgeError `BAD_NETWORK`, naming the first field at fault. */
export function parseNetwork(value: unknown): Network {
  const result = networkSchema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new BridgeError("BAD_NETWORK", `The network's ${issue?.path.join(".") || "description"}: ${issue?.message}.`);
}

export function foreignChainsOf(network: Network): ForeignChain[] {
  return FOREIGN_CHAINS.filter((chain) => (chain === "sol" ? network.sol : network.evm[chain]));
}

/** @throws BridgeError `UNKNOWN_CHAIN` if the network does not include the chain. */
export function chainConfigOf(network: Network, chain: EvmChain): EvmChainConfig;
export function chainConfigOf(network: Network, chain: "sol"): SolanaChainConfig;
export function chainConfigOf(network: Network, chain: ForeignChain): EvmChainConfig | SolanaChainConfig;
export function chainConfigOf(network: Network, chain: ForeignChain): EvmChainConfig | SolanaChainConfig {
  const config = chain === "sol" ? network.sol : network.evm[chain];
  if (config) return config;
  const known = ["near", ...foreignChainsOf(network)].join(", ");
  throw new BridgeError("UNKNOWN_CHAIN", `The network ${network.name} has no chain "${chain}". It has ${known}.`);
}

export function chainNameOf(network: Network, chain: Chain): string {
  if (chain === "near") return "NEAR";
  return chain === "sol" ? "Solana" : (network.evm[chain]?.name ?? chain);
}

/** @throws BridgeError `NO_EXCHANGE` if none is deployed. */
export function exchangeOf(network: Network): string {
  if (network.near.exchange) return network.near.exchange;
  throw new BridgeError(
    "NO_EXCHANGE",
    `The network ${network.name} names no exchange. Deploy one, or give its account.`,
  );
}

export function explorerUrlOf(network: Network, chain: Chain, hash: string): string | undefined {
  const config = chain === "near" || chain === "sol" ? network[chain] : network.evm[chain];
  return config?.explorerTxUrl?.replace("{hash}", encodeURIComponent(hash));
}

/** URLs of nodes and services, such as ones that hold an API key. */
export type Endpoints = Partial<Record<"near" | "blocks" | ForeignChain | "wormhole", string>>;

/** A copy that uses these URLs in place of its own. @throws BridgeError `UNKNOWN_CHAIN`. */
export function withEndpoints(network: Network, endpoints: Endpoints = {}): Network {
  const { near, blocks, wormhole } = endpoints;
  const own = structuredClone(network);
  if (near) own.near.rpcUrl = near;
  if (blocks) own.near.blocksUrl = blocks;
  if (wormhole) own.wormholeApiUrl = wormhole;
  for (const chain of FOREIGN_CHAINS) {
    const url = endpoints[chain];
    if (url) chainConfigOf(own, chain).rpcUrl = url;
  }
  return own;
}
