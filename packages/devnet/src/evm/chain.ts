import { existsSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { type ChainAddress, localAddressOf } from "@estuary/amm-contracts";
import { type EvmChainConfig, isNativeCoin } from "@estuary/bridge-adapter";
import { replaceFile } from "@estuary/files";
import { encodeFunctionData, erc20Abi, getContractAddress, type Hex, parseAbi, parseEther, zeroAddress } from "viem";
import { accountNamed, TREASURY } from "../accounts.ts";
import { DevnetError } from "../errors.ts";
import { CHAIN_NAMES, type DevnetEvmChain, type LocalChain } from "../local-chain.ts";
import { NEAR_IDS } from "../near/ids.ts";
import { mpcAddress } from "../near/mpc.ts";
import { finalityDepth, startAnvil } from "./anvil.ts";
import { createEvmClient, createEvmSender, type EvmClient } from "./client.ts";
import { deployImplementation, type GivenBridge, isGivenBridge } from "./given-bridge.ts";

/** `kind` is Omni Bridge's byte for the chain. Base has Wormhole's id for its test network. */
const CHAINS = {
  eth: { chainId: 31_337, kind: 0, wormholeChainId: undefined },
  base: { chainId: 31_338, kind: 4, wormholeChainId: 10_004 },
} as const;

const TOKEN_ABI = parseAbi(["function mint(address to, uint256 amount)", "function owner() view returns (address)"]);

export interface EvmChainOptions {
  port: number;
  finalityMs: number;
  /** Keeps the chain across restarts. */
  stateFile?: string;
  givenBridge?: GivenBridge;
}

export interface EvmChain extends LocalChain {
  config: EvmChainConfig;
  client: EvmClient;
  /** Writes the state file, if there is one. */
  save(): Promise<void>;
  stop(): Promise<void>;
}

function local(address: ChainAddress): Hex {
  return localAddressOf(address) as Hex;
}

/** A loaded chain lacks its past states and any time it was advanced by. */
async function resume(client: EvmClient, depth: number): Promise<void> {
  const { timestamp } = await client.getBlock();
  const ahead = Number(timestamp) - Math.floor(Date.now() / 1000);
  if (ahead > 0) await client.increaseTime({ seconds: ahead });
  await client.mine({ blocks: depth + 1, interval: 0 });
}

/** Starts anvil, with the bridge's contracts deployed. */
export async function startEvmChain(chain: DevnetEvmChain, options: EvmChainOptions): Promise<EvmChain> {
  const { port, stateFile, finalityMs, givenBridge } = options;
  const { chainId, kind, wormholeChainId } = CHAINS[chain];
  const stored = stateFile !== undefined && existsSync(stateFile);
  const depth = finalityDepth(finalityMs);
  const anvil = await startAnvil({ chainId, port, depth, stateFile: stored ? stateFile : undefined });
  const client = createEvmClient(anvil.rpcUrl);

  // An owner a chain gives each chain its own contract addresses, so that mixing them up shows.
  const owner = accountNamed(`${TREASURY}-${chain}`).evm;
  const { send, deploy } = createEvmSender(client, chainId, owner.privateKey);
  const core = wormholeChainId ? getContractAddress({ from: owner.address, nonce: 0n }) : zeroAddress;
  const bridge = getContractAddress({ from: owner.address, nonce: wormholeChainId ? 1n : 0n });
  try {
    await client.setLoggingEnabled(false);
    if (stored) {
      if ((await isGivenBridge(client, bridge)) !== (givenBridge !== undefined)) {
        const held = givenBridge
          ? "the stand-in bridge, not the given Solidity"
          : "given Solidity, not the stand-in bridge";
        throw new DevnetError("DATA_MISMATCH", `${stateFile} holds ${held}. Choose another folder.`);
      }
      await resume(client, depth);
    } else {
      await client.setBalance({ address: owner.address, value: parseEther("1000000000") });
      if (wormholeChainId) await deploy("Wormhole", []);
      const signer = mpcAddress();
      if (givenBridge)
        await deploy("BridgeProxy", await deployImplementation(client, givenBridge, { chainId, signer, kind, core }));
      else await deploy("Bridge", [signer, kind, core]);
    }
  } catch (error) {
    await anvil.stop();
    throw error;
  }

  return {
    client,
    emitter: `${chain}:${bridge.toLowerCase()}`,
    config: {
      name: CHAIN_NAMES[chain],
      chainId,
      rpcUrl: anvil.rpcUrl,
      bridge,
      nativeSymbol: "ETH",
      finalitySeconds: Math.ceil(finalityMs / 1000),
      proof: wormholeChainId
        ? { kind: "wormhole", chainId: wormholeChainId, core }
        : { kind: "receipt", lightClient: NEAR_IDS.lightClient },
    },

    async createToken({ name, symbol, decimals, noBoolean }) {
      const address = await deploy(noBoolean ? "NoBooleanToken" : "Token", [name, symbol, decimals]);
      return `${chain}:${address.toLowerCase()}`;
    },

    async mint(token, to, amount) {
      if (isNativeCoin(token)) {
        await send({ to: local(to), value: amount });
        return;
      }
      // A call to an address with no code would succeed and mint nothing.
      const contract = { address: local(token), abi: TOKEN_ABI };
      const minter = await client.readContract({ ...contract, functionName: "owner" }).catch(() => undefined);
      if (minter !== owner.address)
        throw new DevnetError("BAD_ARGUMENT", `${token} is not a token that this devnet created.`);
      const data = encodeFunctionData({ ...contract, functionName: "mint", args: [local(to), amount] });
      await send({ to: contract.address, data });
    },

    balanceOf(token, holder) {
      if (isNativeCoin(token)) return client.getBalance({ address: local(holder) });
      const args = [local(holder)] as const;
      return client.readContract({ address: local(token), abi: erc20Abi, functionName: "balanceOf", args });
    },

    async advanceTime(seconds) {
      await client.increaseTime({ seconds });
      await client.mine({ blocks: 1, interval: 0 });
    },

    async save() {
      if (stateFile) replaceFile(stateFile, gunzipSync(Buffer.from((await client.dumpState()).slice(2), "hex")));
    },

    stop: anvil.stop,
  };
}
