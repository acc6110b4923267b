import { b } from "@zorsh/zorsh";
import { type Address, addressBytes } from "../runtime/accounts.ts";

const SOLANA_CHAIN_KIND = 2;

const OmniAddress = b.struct({ chain: b.u8(), key: b.bytes(32) });
export const TransferId = b.struct({ originChain: b.u8(), originNonce: b.u64() });

export function omniAddress(address: Address): b.infer<typeof OmniAddress> {
  return { chain: SOLANA_CHAIN_KIND, key: addressBytes(address) };
}

/** The first byte of what the MPC signs. */
export const SIGNED_KIND = { transfer: 0, metadata: 1 };

export const SignedTransfer = b.struct({
  kind: b.u8(),
  destinationNonce: b.u64(),
  transferId: TransferId,
  token: OmniAddress,
  amount: b.u128(),
  recipient: OmniAddress,
  feeRecipient: b.option(b.string()),
});

export const SignedMetadata = b.struct({
  kind: b.u8(),
  token: b.string(),
  name: b.string(),
  symbol: b.string(),
  decimals: b.u8(),
});

/** The first byte of a Wormhole payload. */
export const POSTED_KIND = { initTransfer: 0, finTransfer: 1, deployToken: 2, logMetadata: 3 };

export const PostedInitTransfer = b.struct({
  kind: b.u8(),
  sender: OmniAddress,
  token: OmniAddress,
  nonce: b.u64(),
  amount: b.u128(),
  fee: b.u128(),
  nativeFee: b.u128(),
  recipient: b.bytes(),
  message: b.bytes(),
});

export const PostedFinTransfer = b.struct({
  kind: b.u8(),
  transferId: TransferId,
  token: OmniAddress,
  amount: b.u128(),
  feeRecipient: b.string(),
});

export const PostedDeployToken = b.struct({
  kind: b.u8(),
  token: b.string(),
  mint: OmniAddress,
  decimals: b.u8(),
  originDecimals: b.u8(),
});

export const PostedLogMetadata = b.struct({
  kind: b.u8(),
  token: OmniAddress,
  name: b.string(),
  symbol: b.string(),
  decimals: b.u8(),
});
