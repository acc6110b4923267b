export { createEvmBuilder, type EvmBuilder, type EvmBuilderConfig, type EvmTransferPayload } from "./builder.ts";
export { evmKeySigner } from "./key-signer.ts";
export { readerOfUnfinalised, type UnfinalisedTransfer } from "./unfinalised.ts";
export { evmWalletSigner } from "./wallet-signer.ts";
