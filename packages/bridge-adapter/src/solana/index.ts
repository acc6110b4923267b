export type { SolanaAddresses } from "./addresses.ts";
export {
  createSolanaBuilder,
  type SolanaBuilder,
  type SolanaBuilderConfig,
  type SolanaMpcSignature,
  type SolanaTransferMessage,
} from "./builder.ts";
export { createSolanaPort } from "./port.ts";
export { solanaKeySigner } from "./send.ts";
