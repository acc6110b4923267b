import { parseAbi } from "viem";

/** The part of Omni Bridge's EVM contract that the adapter uses. */
export const BRIDGE_ABI = parseAbi([
  "struct Metadata { string token; string name; string symbol; uint8 decimals; }",
  "struct Transfer { uint64 destinationNonce; uint8 originChain; uint64 originNonce; address tokenAddress; uint128 amount; address recipient; string feeRecipient; bytes message; }",
  "function initTransfer(address tokenAddress, uint128 amount, uint128 fee, uint128 nativeFee, string recipient, string message) payable",
  "function finTransfer(bytes signature, Transfer payload) payable",
  "function logMetadata(address tokenAddress) payable",
  "function deployToken(bytes signature, Metadata metadata) payable returns (address)",
  "function nearToEthToken(string token) view returns (address)",
  "function isBridgeToken(address token) view returns (bool)",
  "function customMinters(address token) view returns (address)",
  "function completedTransfers(uint64 destinationNonce) view returns (bool)",
  "function currentOriginNonce() view returns (uint64)",
  "function pausedFlags() view returns (uint256)",
  "event InitTransfer(address indexed sender, address indexed tokenAddress, uint64 indexed originNonce, uint128 amount, uint128 fee, uint128 nativeFee, string recipient, string message)",
  "event FinTransfer(uint8 indexed originChain, uint64 indexed originNonce, address tokenAddress, uint128 amount, address recipient, string feeRecipient)",
  "event DeployToken(address indexed tokenAddress, string token, string name, string symbol, uint8 decimals, uint8 originDecimals)",
  "event LogMetadata(address indexed tokenAddress, string name, string symbol, uint8 decimals)",
  "error InvalidSignature()",
  "error NonceAlreadyUsed(uint64 nonce)",
  "error InvalidFee()",
  "error InvalidValue()",
  "error FailedToSendEther()",
]);

/** Contracts deployed before the payload gained its message have only this form. Both verify the same signature. */
export const SHORT_FINALIZATION_ABI = parseAbi([
  "struct Transfer { uint64 destinationNonce; uint8 originChain; uint64 originNonce; address tokenAddress; uint128 amount; address recipient; string feeRecipient; }",
  "function finTransfer(bytes signature, Transfer payload) payable",
]);

export const WORMHOLE_ABI = parseAbi([
  "function messageFee() view returns (uint256)",
  "event LogMessagePublished(address indexed sender, uint64 sequence, uint32 nonce, bytes payload, uint8 consistencyLevel)",
]);
