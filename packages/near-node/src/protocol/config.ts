import runtimeConfig from "./runtime-config.json" with { type: "json" };

export const PROTOCOL_VERSION = 86;

/** The protocol's parameters, shaped as `EXPERIMENTAL_protocol_config` returns them. */
export { runtimeConfig };
export const wasmConfig = runtimeConfig.wasm_config;
export const limits = wasmConfig.limit_config;
export const storageUsageConfig = runtimeConfig.transaction_costs.storage_usage_config;

export type HostCost = keyof typeof wasmConfig.ext_costs;

/** yoctoNEAR per unit of gas burnt. This chain is never congested, so the price stays at its floor. */
export const GAS_PRICE = 100_000_000n;
/** yoctoNEAR per unit of gas attached to a receipt. What it exceeds `GAS_PRICE` by is refunded. */
export const GAS_PURCHASE_PRICE = BigInt(runtimeConfig.min_gas_purchase_price);
export const ACCOUNT_CREATION_CHARGE = BigInt(runtimeConfig.account_creation_charge);
export const STORAGE_PRICE_PER_BYTE = BigInt(runtimeConfig.storage_amount_per_byte);
/** Burnt, not staked, when a global contract is published. */
export const GLOBAL_CONTRACT_PRICE_PER_BYTE = 10n ** 20n;
/** Accounts of at most this many bytes stake nothing for storage (NEP-448). */
export const ZERO_BALANCE_ACCOUNT_BYTES = 770;
/** Receipts wait for the next block once a block has burnt this much gas. */
export const BLOCK_GAS_LIMIT = 1e15;
/** A key added at height h starts at nonce (h - 1) times this, so a re-added key cannot replay. */
export const NONCES_PER_BLOCK = 1_000_000n;

export const MAX_U64 = 2n ** 64n - 1n;
export const MAX_U128 = 2n ** 128n - 1n;
