// What a program needs to talk to the contracts. Nothing here depends on near-sdk-js, so it runs anywhere.
export * from "./address.ts";
export * from "./auctions.ts";
export * from "./concentrated.ts";
export * from "./errors.ts";
export * from "./events.ts";
export * from "./fees.ts";
export * from "./gas.ts";
export * from "./limits.ts";
export type * from "./methods.ts";
export * from "./order.ts";
export {
  decodePaths,
  encodePaths,
  hopCount,
  type OrderHop,
  type OrderPaths,
  type OrderSplit,
  pathAmounts,
} from "./order-fields.ts";
export * from "./parked-claims.ts";
export * from "./signed-actions.ts";
export * from "./source-metadata.ts";
export * from "./storage-costs.ts";
export type * from "./token.ts";
export type * from "./views.ts";
