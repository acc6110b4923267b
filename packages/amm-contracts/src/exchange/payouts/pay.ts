// The one way out of the exchange. The caller has already debited the tokens; every path ends in a callback that
// records their delivery or takes them back.

import { chainOf } from "../../interface/address.ts";
import { ContractError } from "../../interface/errors.ts";
import { GAS } from "../../interface/gas.ts";
import { requireGas } from "../../runtime/guards.ts";
import { BRIDGE_OUT_GAS, prepareBridgeOut, sendOverBridge } from "./bridge-out.ts";
import { requireRecordPayer } from "./claim-funding.ts";
import { holdForRecipient } from "./outcome.ts";
import { boundOf, type Payout } from "./payout.ts";
import { REGISTRATION_GAS, sendTransfer, TRANSFER_GAS } from "./transfer.ts";
import { isUnwrapped, sendUnwrapped, UNWRAP_GAS } from "./unwrap.ts";

/** @throws ContractError, before anything is scheduled, if gas is short or the bridge route will not do. */
export function pay(payout: Payout): void {
  const chain = chainOf(payout.recipient);
  if (chain !== "near") {
    const bridged = prepareBridgeOut(payout, chain);
    requireGas(BRIDGE_OUT_GAS);
    sendOverBridge(bridged, chain);
  } else if (isUnwrapped(payout.token_id, payout.unwrap)) {
    requireGas(UNWRAP_GAS);
    sendUnwrapped(payout);
  } else {
    requireGas(TRANSFER_GAS);
    sendTransfer(payout);
  }
}

/** For a NEAR caller's swap, which can be refused whole. */
export function payForCaller(payout: Payout): void {
  requireRecordPayer(payout);
  pay(payout);
}

/** For calls that must not be refused: what cannot be sent now is held for its recipient. */
export function payOrHold(payout: Payout): void {
  try {
    pay(payout);
  } catch (error) {
    if (!(error instanceof ContractError)) throw error;
    holdForRecipient(payout);
  }
}

/**
 * For methods that anyone may call on another's order, who could otherwise starve its payout into a claim. Pass all
 * of a call's payouts at once, before the first: they share the spare gas equally, and a registration needs its share.
 */
export function requireGasToDeliver(...payouts: Payout[]): void {
  let needed = 0n;
  let mayRegister = false;
  for (const payout of payouts) {
    if (chainOf(payout.recipient) !== "near") needed += BRIDGE_OUT_GAS;
    else if (isUnwrapped(payout.token_id, payout.unwrap)) needed += UNWRAP_GAS;
    else {
      needed += TRANSFER_GAS;
      mayRegister ||= boundOf(payout).maxFee > 0n;
    }
  }
  requireGas(needed + BigInt(payouts.length) * (GAS.schedule + (mayRegister ? REGISTRATION_GAS : 0n)));
}
