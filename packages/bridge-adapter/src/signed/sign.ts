// An owner on another chain acts by signing text. The exchange rebuilds that text from a call's arguments.
import { getConfig } from "@estuary/amm-client";
import { actionText, type ChainAddress, chainOf, type Signed, type SignedAction } from "@estuary/amm-contracts";
import { hex } from "@scure/base";
import { type BridgeAdapter, currentTime } from "../adapter.ts";
import { BridgeError } from "../errors.ts";
import { exchangeOf } from "../network.ts";
import { type Signers, signerAddressOn } from "../transactions.ts";

/** Time to read the text on a hardware wallet and to find a submitter. Whoever holds it can use it until then. */
const VALID_SECONDS = 20 * 60;
const EVM_SIGNATURE = /^0x[0-9a-f]{130}$/i;

/** What a wallet is about to show. */
export interface TextToSign {
  owner: ChainAddress;
  text: string;
  /** Unix seconds. */
  validUntil: number;
}

/** @throws BridgeError `CANNOT_SIGN` for a NEAR owner, or an exchange that reads no signatures. */
export async function describeAction(
  adapter: BridgeAdapter,
  owner: ChainAddress,
  action: SignedAction,
  validSeconds = VALID_SECONDS,
): Promise<TextToSign> {
  if (chainOf(owner) === "near") throw new BridgeError("CANNOT_SIGN", `${owner} acts by its own transactions.`);
  if (!Number.isSafeInteger(validSeconds) || validSeconds < 1)
    throw new BridgeError("BAD_OPTION", "A signature must be valid for a whole number of seconds, at least 1.");
  const [{ network_id: networkId }, now] = await Promise.all([getConfig(adapter.exchange()), currentTime(adapter)]);
  if (networkId === undefined)
    throw new BridgeError("CANNOT_SIGN", "This exchange cannot read an owner's signature until it is upgraded.");
  const validUntil = now + validSeconds;
  const text = actionText(action, { exchangeId: exchangeOf(adapter.network), networkId, owner, validUntil });
  return { owner, text, validUntil };
}

/** @throws BridgeError `NO_SIGNER` unless the signer is the owner's, and `CANNOT_SIGN`. A wallet's error passes through. */
export async function signText(adapter: BridgeAdapter, signers: Signers, asked: TextToSign): Promise<Signed> {
  const { owner, text, validUntil: valid_until } = asked;
  const signer = signerAddressOn(adapter, signers, chainOf(owner));
  if (signer !== owner) throw new BridgeError("NO_SIGNER", `Only ${owner} can sign this, and the signer is ${signer}.`);
  const { evm, sol } = signers;
  if (chainOf(owner) === "sol") {
    const signature = await sol?.signMessage?.(new TextEncoder().encode(text));
    if (signature) return { valid_until, signature: hex.encode(signature) };
  } else {
    const signature = await evm?.signMessage?.(text);
    if (signature && EVM_SIGNATURE.test(signature)) return { valid_until, signature };
    if (signature !== undefined)
      throw new BridgeError("CANNOT_SIGN", "The wallet signed as a contract does, which the exchange cannot check.");
  }
  throw new BridgeError("CANNOT_SIGN", "This wallet does not sign messages. Use another with the same key.");
}

/** The `signed` argument of the action's method. */
export async function signAction(
  adapter: BridgeAdapter,
  signers: Signers,
  owner: ChainAddress,
  action: SignedAction,
  validSeconds?: number,
): Promise<Signed> {
  return signText(adapter, signers, await describeAction(adapter, owner, action, validSeconds));
}
