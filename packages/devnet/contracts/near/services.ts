// The bridge's neighbours share one wasm, so that a node compiles it once. Each account is set up for one role.
export * from "./services/deployer.ts";
export * from "./services/light-client.ts";
export * from "./services/prover.ts";
export * from "./services/signer.ts";
