/** Where they can, the stand-ins take the accounts that the real contracts have on testnet, which SDKs have built in. */
export const NEAR_IDS = {
  bridge: "omni.n-bridge.testnet",
  wnear: "wrap.testnet",
  signer: "v1.signer-prod.testnet",
  lightClient: "client-eth2.sepolia.testnet",
  receiptProver: "eth-prover.n-bridge.testnet",
  vaaProver: "vaa-prover.n-bridge.testnet",
  /** For Ethereum's tokens. */
  ethDeployer: "factory.sepolia.testnet",
  /** For those of every other chain. */
  deployer: "omnidep.testnet",
  exchange: "estuary.test.near",
} as const;
