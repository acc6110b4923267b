import { ExecutionError, type NearRpc } from "@estuary/amm-client";
import { type ChainAddress, type ForeignChain, localAddressOf, type StorageBalance } from "@estuary/amm-contracts";
import { CHAIN_KINDS } from "../chain-kind.ts";
import type { TransferId } from "../chain-port.ts";
import type { RelayerFee } from "../swap/types.ts";

export interface BridgeDecimals {
  /** On the token's own chain. */
  decimals: number;
  /** Raw units on NEAR per raw unit there. */
  unit: bigint;
}

export type BridgeRecord = "account" | "init_transfer" | "fin_transfer" | "deploy_token" | "bind_token";

export interface NearBridge {
  /** The NEAR account of a token on another chain, or null if it is not registered. */
  getNearTokenId(token: ChainAddress): Promise<string | null>;
  getTokenAddress(nearTokenId: string, chain: ForeignChain): Promise<ChainAddress | null>;
  getDecimals(token: ChainAddress): Promise<BridgeDecimals | null>;
  /** Whether the bridge made this NEAR token, as a copy of one elsewhere. */
  isDeployedToken(nearTokenId: string): Promise<boolean>;
  isTransferFinalised(id: TransferId): Promise<boolean>;
  /** A transfer out of NEAR is pending until it is signed or, if it has a fee, until that is claimed. */
  isTransferPending(id: TransferId): Promise<boolean>;
  /** YoctoNEAR that the account can still be charged for storage, or null if it is not registered. */
  getStorageBalance(accountId: string): Promise<bigint | null>;
  /** YoctoNEAR that the bridge charges for a record. */
  getRequiredBalance(record: BridgeRecord): Promise<bigint>;
}

export function transferIdJson({ originChain, originNonce }: TransferId): {
  origin_chain: string;
  origin_nonce: number;
} {
  return { origin_chain: CHAIN_KINDS[originChain].name, origin_nonce: Number(originNonce) };
}

/** What a pending transfer offers its relayer now, which anyone may have raised. Null if it is not pending. */
export async function readPendingFee(rpc: NearRpc, bridgeId: string, id: TransferId): Promise<RelayerFee | null> {
  type Message = { fee: { fee: string; native_fee: string } };
  try {
    const { fee } = await rpc.view<Message>(bridgeId, "get_transfer_message", { transfer_id: transferIdJson(id) });
    return { fee: BigInt(fee.fee), nativeFee: BigInt(fee.native_fee) };
  } catch (error) {
    if (error instanceof ExecutionError && /ERR_TRANSFER_NOT_EXIST/.test(error.raw)) return null;
    throw error;
  }
}

export function createNearBridge(rpc: NearRpc, bridgeId: string): NearBridge {
  const view = <Result>(method: string, args?: object): Promise<Result> => rpc.view(bridgeId, method, args);
  return {
    async getNearTokenId(address) {
      const token = await view<ChainAddress | null>("get_bridged_token", { address, chain: "Near" });
      return token && localAddressOf(token);
    },
    getTokenAddress: (token, chain) => view("get_token_address", { chain_kind: CHAIN_KINDS[chain].name, token }),
    async getDecimals(address) {
      const found = await view<{ decimals: number; origin_decimals: number } | null>("get_token_decimals", { address });
      return found && { decimals: found.decimals, unit: 10n ** BigInt(found.origin_decimals - found.decimals) };
    },
    isDeployedToken: (token) => view("is_deployed_token", { token }),
    isTransferFinalised: (id) => view("is_transfer_finalised", { transfer_id: transferIdJson(id) }),
    isTransferPending: async (id) => (await readPendingFee(rpc, bridgeId, id)) !== null,
    async getStorageBalance(account_id) {
      const balance = await view<StorageBalance | null>("storage_balance_of", { account_id });
      return balance && BigInt(balance.available);
    },
    getRequiredBalance: async (record) => BigInt(await view<string>(`required_balance_for_${record}`)),
  };
}
