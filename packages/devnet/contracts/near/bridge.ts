// A stand-in for Omni Bridge's NEAR contract. Each exported function is a method of bridge.wasm.
export {
  acl_grant_role,
  acl_has_role,
  acl_revoke_role,
  is_trusted_relayer,
  pa_is_paused,
  pa_pause_feature,
  pa_unpause_feature,
} from "./bridge/access.ts";
export * from "./bridge/admin.ts";
export * from "./bridge/fees.ts";
export * from "./bridge/fill-methods.ts";
export * from "./bridge/inbound.ts";
export * from "./bridge/outbound.ts";
export * from "./bridge/registration.ts";
export * from "./bridge/signing.ts";
export * from "./bridge/storage-management.ts";
export * from "./bridge/views.ts";
