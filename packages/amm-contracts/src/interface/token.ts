import type { SourceMetadata } from "./source-metadata.ts";
import type { StorageBalance, StorageBalanceBounds, U128 } from "./views.ts";

/** NEP-148. */
export interface TokenMetadata {
  spec: string;
  name: string;
  symbol: string;
  decimals: number;
  icon?: string | null;
  reference?: string | null;
  reference_hash?: string | null;
}

/** Our NEP-141 token's views. */
export interface TokenViews {
  contract_source_metadata(): SourceMetadata;
  ft_metadata(): TokenMetadata;
  ft_total_supply(): U128;
  ft_balance_of(args: { account_id: string }): U128;
  storage_balance_of(args: { account_id: string }): StorageBalance | null;
  storage_balance_bounds(): StorageBalanceBounds;
}

/** Our NEP-141 token's calls. The supply is fixed when it is created. */
export interface TokenCalls {
  /** By the token's own account, or its parent in the transaction that creates it. */
  "new"(args: { owner_id: string; total_supply: U128; metadata: TokenMetadata }): void;
  ft_transfer(args: { receiver_id: string; amount: U128; memo?: string }): void;
  ft_transfer_call(args: { receiver_id: string; amount: U128; memo?: string; msg: string }): U128;
  storage_deposit(args: { account_id?: string; registration_only?: boolean }): StorageBalance;
  storage_withdraw(args: { amount?: U128 }): StorageBalance;
  storage_unregister(args: { force?: boolean }): boolean;
}
