// The exchange. Each exported function is a method of exchange.wasm; src/interface/methods.ts lists them.
export * from "./methods/deposits.ts";
export * from "./methods/fees.ts";
export * from "./methods/governance.ts";
export * from "./methods/initialize.ts";
export * from "./methods/liquidity.ts";
export * from "./methods/orders.ts";
export * from "./methods/payouts.ts";
export * from "./methods/pool-settings.ts";
export * from "./methods/pools.ts";
export * from "./methods/routes.ts";
export * from "./methods/shares.ts";
export * from "./methods/storage.ts";
export * from "./methods/strays.ts";
export * from "./methods/swaps.ts";
export * from "./methods/tokens.ts";
export * from "./methods/transfer-hook.ts";
export * from "./methods/upgrades.ts";
