import type { NearRpc, NearSigner } from "@estuary/amm-client";
import { type ChainAddress, EVM_CHAINS } from "@estuary/amm-contracts";
import type { Network, Signers } from "@estuary/bridge-adapter";
import { ServerError } from "./errors.ts";
import type { NearKey, ServerOptions } from "./options.ts";
import { DEFAULT_IN_FLIGHT } from "./relayer/in-flight.ts";

export interface ServerSigners {
  relayer: Signers | undefined;
  keeper: NearSigner | undefined;
  filler: NearSigner | undefined;
  /** Every address that pays for gas. */
  payers: { role: string; address: ChainAddress }[];
}

/** The libraries' own messages can quote the key. */
function readKey<Signer>(field: string, read: () => Signer): Signer {
  try {
    return read();
  } catch {
    throw new ServerError("BAD_OPTION", `The server's ${field}: it is not a valid secret key.`);
  }
}

/** Loads only the libraries of the chains that it has keys for. */
export async function createSigners(
  { relayer, keeper, filler }: ServerOptions,
  network: Network,
  rpc: NearRpc,
): Promise<ServerSigners> {
  const payers: ServerSigners["payers"] = [];
  const inFlight = relayer?.inFlight ?? DEFAULT_IN_FLIGHT;
  // One signer for each key, since it keeps the key's nonces in order.
  const nearSigners = new Map<string, NearSigner>();
  async function onNear(role: string, key: NearKey): Promise<NearSigner> {
    const { createKeySigner } = await import("@estuary/amm-client/near-kit");
    const { accountId, secretKey } = key;
    const signer =
      nearSigners.get(accountId + secretKey) ??
      readKey(`${role}.near.secretKey`, () => createKeySigner({ rpc, accountId, secretKey, inFlight }));
    nearSigners.set(accountId + secretKey, signer);
    payers.push({ role, address: `near:${accountId}` });
    return signer;
  }

  const signers: Signers | undefined = relayer && { near: await onNear("relayer", relayer.near) };
  const evmChains = EVM_CHAINS.filter((chain) => network.evm[chain]);
  if (signers && relayer?.evm && evmChains.length > 0) {
    const { privateKey } = relayer.evm;
    const { evmKeySigner } = await import("@estuary/bridge-adapter/evm");
    signers.evm = readKey("relayer.evm.privateKey", () => evmKeySigner(network, privateKey));
    for (const chain of evmChains) payers.push({ role: "relayer", address: `${chain}:${signers.evm.address}` });
  }
  if (signers && relayer?.sol && network.sol) {
    const { secretKey } = relayer.sol;
    const { solanaKeySigner } = await import("@estuary/bridge-adapter/solana");
    signers.sol = readKey("relayer.sol.secretKey", () => solanaKeySigner(secretKey));
    payers.push({ role: "relayer", address: `sol:${signers.sol.address}` });
  }
  return {
    relayer: signers,
    keeper: keeper && (await onNear("keeper", keeper.near)),
    filler: filler && (await onNear("filler", filler.near)),
    payers,
  };
}
