// Omni Bridge's own Solidity, compiled elsewhere, in place of the stand-in.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Abi, encodeFunctionData, type Hex, parseEther, zeroAddress } from "viem";
import { z } from "zod";
import { accountNamed } from "../accounts.ts";
import type { EvmArtifact } from "../assets.ts";
import { DevnetError } from "../errors.ts";
import { createEvmSender, type EvmClient } from "./client.ts";

const CONTRACTS = ["BridgeToken", "OmniBridge", "OmniBridgeWormhole"] as const;
/** Where ERC-1967 keeps a proxy's implementation. */
const IMPLEMENTATION_SLOT = "0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc";
/** Wormhole's "finalised". The devnet's guardians wait for finality whatever is asked. */
const CONSISTENCY_LEVEL = 1;

export type GivenBridge = Record<(typeof CONTRACTS)[number], EvmArtifact>;

const code = z.string().regex(/^0x(?:[0-9a-fA-F]{2})+$/);
/** Hardhat gives the code as text, and Foundry inside an object. */
const artifactSchema = z.object({
  abi: z.array(z.looseObject({ type: z.string() })),
  bytecode: z.union([code, z.object({ object: code }).transform(({ object }) => object)]),
});

function refuse(problem: string, cause?: unknown): never {
  throw new DevnetError("BAD_ARGUMENT", `Cannot use the bridge's compiled Solidity: ${problem}`, { cause });
}

function readArtifact(file: string): EvmArtifact {
  try {
    const { abi, bytecode } = artifactSchema.parse(JSON.parse(readFileSync(file, "utf8").trim()));
    return { abi: abi as unknown as Abi, bytecode: bytecode as Hex };
  } catch (cause) {
    return refuse(`${file} is not a Hardhat or Foundry artifact with an ABI and linked bytecode.`, cause);
  }
}

/** @param folder Holds `<contract>.json` for each contract, at any depth. */
export function readGivenBridge(folder: string): GivenBridge {
  let paths: string[];
  try {
    paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  } catch (cause) {
    return refuse((cause as Error).message, cause);
  }
  const artifacts = CONTRACTS.map((name) => {
    const [path, ...others] = paths.filter((each) => basename(each) === `${name}.json`);
    if (!path || others.length > 0) refuse(`${folder} has ${path ? "more than one" : "no"} ${name}.json.`);
    return [name, readArtifact(join(folder, path))];
  });
  return Object.fromEntries(artifacts);
}

export interface BridgeSetup {
  chainId: number;
  signer: Hex;
  kind: number;
  /** Wormhole's contract, or the zero address on a chain that is proved by receipts. */
  core: Hex;
}

/**
 * Deploys the code, and returns the arguments of the proxy that is to be the bridge. It signs with an account of its
 * own, so that the bridge and every token have the addresses that they have with the stand-in.
 */
export async function deployImplementation(
  client: EvmClient,
  given: GivenBridge,
  { chainId, signer, kind, core }: BridgeSetup,
): Promise<[implementation: Hex, setup: Hex]> {
  const { address, privateKey } = accountNamed("bridge-author").evm;
  await client.setBalance({ address, value: parseEther("1000") });
  const { deploy } = createEvmSender(client, chainId, privateKey);
  const common = [await deploy(given.BridgeToken, []), signer, kind];
  const [artifact, functionName, args] =
    core === zeroAddress
      ? [given.OmniBridge, "initialize", common]
      : [given.OmniBridgeWormhole, "initializeWormhole", [...common, core, CONSISTENCY_LEVEL]];
  return [await deploy(artifact, []), encodeFunctionData({ abi: artifact.abi, functionName, args })];
}

export async function isGivenBridge(client: EvmClient, address: Hex): Promise<boolean> {
  return BigInt((await client.getStorageAt({ address, slot: IMPLEMENTATION_SLOT })) ?? 0) !== 0n;
}
