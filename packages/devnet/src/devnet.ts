import type { ChainAddress } from "@estuary/amm-contracts";
import type { Network } from "@estuary/bridge-adapter";
import type { Role, TestAccount } from "./accounts.ts";
import type { DevnetPorts } from "./chains.ts";
import type { FaucetOptions } from "./faucet.ts";
import type { DevnetFiller } from "./filler.ts";
import type { HostedRelayer } from "./hosted/hosted.ts";
import type { DevnetChain, DevnetEvmChain, NewToken } from "./local-chain.ts";
import type { WithheldProof } from "./proof-gate.ts";
import type { Seeded, SeedLevel } from "./seed/seeded.ts";

export interface DevnetOptions {
  /** The chains to run besides NEAR. All by default. */
  chains?: DevnetChain[];
  /**
   * How far to set it up: "bridge" for the chains and the bridge, "exchange" for an empty exchange too, "pools"
   * (the default) for registered tokens, pools and funded wallets, "history" for some trades as well.
   */
  seed?: SeedLevel;
  /** Free ports by default. */
  ports?: DevnetPorts;
  /** Keeps the chains across restarts. A devnet that is already there is not seeded again. */
  dataDir?: string;
  /** How long a transaction on another chain takes to become final, once seeding is over. 100 by default. */
  finalityMs?: number;
  /** The path of a wasm to run in place of the stand-in bridge. `OMNI_BRIDGE_WASM` by default. */
  bridgeWasm?: string;
  /** A folder of Omni Bridge's compiled Solidity, to run on the EVM chains. `OMNI_BRIDGE_SOLIDITY` by default. */
  bridgeSolidity?: string;
  /** Runs a model of Omni Bridge's hosted relayer, and its API at `network.bridgeApiUrl`. */
  hosted?: boolean;
  /** Funds an account that the bridge trusts, for a server to fill from. It needs the seeded tokens. */
  filler?: boolean;
  /** Abandons the start, and stops what was started. It has no effect afterwards. */
  signal?: AbortSignal;
  onProgress?: (message: string) => void;
}

export interface Grant {
  token: ChainAddress;
  symbol: string;
  decimals: number;
  amount: bigint;
}

/** Tokens and holders are `chain:address`. A chain's own coin is the adapter's `nativeCoinOf(chain)`. */
export interface Devnet extends Seeded {
  network: Network;
  /** True if `dataDir` already held it. */
  resumed: boolean;
  /** The operator owns the exchange and is the bridge's DAO; the bridge trusts the relayer. */
  accounts: Record<Role, TestAccount>;
  /** With the option of that name. */
  hosted?: HostedRelayer;
  /** With the option of that name: a server's `filler` option. */
  filler?: DevnetFiller;

  /** Has gas money on every chain, and no tokens. Its NEAR account is `<name>.test.near`. */
  createAccount(name: string): Promise<TestAccount>;
  /** The bridge will not know it until it is registered. */
  createToken(chain: DevnetChain, token: NewToken): Promise<ChainAddress>;
  /** Gives a coin, a token on the chain where it was created, or a seeded token on NEAR. */
  mint(token: ChainAddress, to: ChainAddress, amount: bigint): Promise<void>;
  /** Gives gas money and some of each seeded token that `mint` can give on that chain. */
  fund(address: ChainAddress): Promise<Grant[]>;
  balanceOf(token: ChainAddress, owner: ChainAddress): Promise<bigint>;
  /** It stops with the devnet. */
  serveFaucet(options: FaucetOptions): Promise<{ url: string }>;

  /** The next transfer to become final there gets no proof. On Ethereum, nor does the rest of its block. */
  withholdProof(chain: DevnetChain): WithheldProof;
  /** Mines no empty block and gives no proof until the returned function is called. Enough transactions still bury a block. */
  holdFinality(chain: DevnetEvmChain): () => void;
  /** Replaces every block that is not final. With `replay`, their transactions land again in new blocks. */
  reorg(chain: DevnetEvmChain, options?: { replay?: boolean }): Promise<{ dropped: string[] }>;
  /** Moves every chain's clock ahead of this machine's. */
  advanceTime(seconds: number): Promise<void>;

  stop(): Promise<void>;
}
