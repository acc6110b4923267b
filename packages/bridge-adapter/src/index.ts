export { isNativeCoin, nativeCoinOf } from "./chain-kind.ts";
export type * from "./chain-port.ts";
export * from "./errors.ts";
export * from "./network.ts";
