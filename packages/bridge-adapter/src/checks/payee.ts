// Where the tokens go: the recipient and the refund address get the same checks.
import { type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import { isOnNear } from "../address.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf } from "../network.ts";
import type { SwapWarning } from "../swap/types.ts";
import { ahead, attempt } from "./attempt.ts";
import type { AddressKind, PaymentTrial } from "./inspector.ts";
import { type Lookups, twinsOf } from "./lookups.ts";
import { taxOn } from "./token.ts";

export interface Payment {
  role: "recipient" | "refund address";
  payee: ChainAddress;
  /** The signer has shown that it can act on its own chain. */
  isSender: boolean;
  /** On the payee's chain. Absent if the exchange has no route there yet. */
  token?: ChainAddress;
  /** The least that would be paid, in that token's units. */
  amount: bigint;
}

async function simulate(lookups: Lookups, { payee, token, amount }: Payment): Promise<PaymentTrial | undefined> {
  const chain = chainOf(payee);
  // NEAR's nodes run no transaction without sending it. There a payout that fails is kept as a claim.
  if (chain === "near" || !token) return undefined;
  const inspection = await lookups.token(token);
  if (inspection) return inspection.tryPayment(payee, amount);
  await (await lookups.adapter.port(chain)).checkRecipient(payee, token, amount);
  return undefined;
}

function refuseToken(payee: ChainAddress, where: string): never {
  const problem = `${localAddressOf(payee)} is a token's contract on ${where}. Tokens paid to it would be lost.`;
  throw new BridgeError("BAD_RECIPIENT", problem);
}

/** A contract's address has no key, so on a chain where that contract is not deployed it belongs to nobody. */
async function checkTwins(lookups: Lookups, { payee, role }: Payment): Promise<SwapWarning[]> {
  const { network } = lookups.adapter;
  const twins = twinsOf(network, payee);
  let settle = (): void => {};
  const keyFound = new Promise<void>((resolve) => {
    settle = resolve;
  });
  const checks = twins.map((twin) =>
    attempt(network, { what: `whether the ${role} is a contract`, chain: chainOf(twin) }, async () => {
      // What one chain reserves, such as its bridge's address, is a contract like any other from here.
      const found = lookups.address(twin).catch((error: unknown): AddressKind => {
        if (error instanceof BridgeError && error.code === "BAD_RECIPIENT") return "contract";
        throw error;
      });
      const kind = await Promise.race([found, keyFound]);
      const [there, here] = [twin, payee].map((address) => chainNameOf(network, chainOf(address)));
      if (kind === "key") settle();
      if (kind === "token") refuseToken(twin, there as string);
      if (kind !== "wallet" && kind !== "contract") return [];
      const message = `The ${role} ${localAddressOf(payee)} is a contract on ${there}, and has no code on ${here}. Unless the same contract can be deployed there, nobody can spend what it is paid.`;
      return [{ code: "WALLET_NOT_DEPLOYED", message, address: payee }];
    }),
  );
  // A signature on any chain proves a key, and then no other chain has to answer.
  const warnings = await Promise.race([keyFound.then(() => []), Promise.all(checks).then((all) => all.flat())]);
  const undeployed = warnings.find(({ code }) => code === "WALLET_NOT_DEPLOYED");
  return undeployed ? [undeployed] : warnings;
}

async function checkAddress(
  lookups: Lookups,
  payment: Payment,
  trial: Promise<PaymentTrial | undefined>,
): Promise<SwapWarning[]> {
  const { payee, role, isSender } = payment;
  if (isSender && !isOnNear(payee)) return [];
  const [local, name] = [localAddressOf(payee), chainNameOf(lookups.adapter.network, chainOf(payee))];
  const warn = (code: SwapWarning["code"], message: string): SwapWarning[] => [{ code, message, address: payee }];
  const kind = await lookups.address(payee);
  if (kind === "token") refuseToken(payee, name);

  const twins = kind === "unused" || kind === "funded" ? await checkTwins(lookups, payment) : [];
  if (lookups.isOwn(payee) || twins[0]?.code === "WALLET_NOT_DEPLOYED") return twins;
  if (isOnNear(payee) && /^0x[0-9a-f]{40}$/.test(local)) {
    return warn(
      "EVM_ADDRESS_ON_NEAR",
      `The ${role} ${local} is an EVM address, but it would be paid on NEAR, where most EVM wallets and all exchanges' deposit addresses cannot reach it. Give a NEAR account, or choose an EVM chain.`,
    );
  }
  if (kind === "contract") {
    return warn(
      "ADDRESS_IS_CONTRACT",
      `The ${role} ${local} is a contract on ${name}, and not a known kind of wallet. It may have no way to send tokens on.`,
    );
  }
  if (kind !== "unused" || (await trial.catch(() => undefined))?.isHolder) return twins;
  const unseen = `${name} has never seen the ${role} ${local}. If it is mistyped, what it is paid is lost.`;
  return [...warn("ADDRESS_UNSEEN", unseen), ...twins];
}

/** @throws BridgeError `BAD_RECIPIENT` if the payment could not be made, or nobody could spend it. */
export async function checkPayee(lookups: Lookups, payment: Payment): Promise<SwapWarning[]> {
  const { network } = lookups.adapter;
  const { payee, token, role } = payment;
  const chain = chainOf(payee);
  const name = chainNameOf(network, chain);
  if (payee === token) refuseToken(payee, name);

  const trial = ahead(simulate(lookups, payment));
  const paying = attempt(network, { what: `the payment to the ${role}`, chain }, async () => {
    const movement = (await trial)?.movement;
    const tax = movement && taxOn(movement);
    if (!movement || !tax) return [];
    if (movement.credited <= 0n) {
      throw new BridgeError("BAD_RECIPIENT", `None of this token would reach ${localAddressOf(payee)} on ${name}.`);
    }
    // Not refused: this is the only way home for those who hold the token's copies.
    const message = `The token takes ${tax} of a transfer on ${name}, which the quote does not count. The ${role} may get that much less.`;
    return [{ code: "TOKEN_TAXED", message, address: token }];
  });
  ahead(paying);
  // What is wrong with the address explains a failed payment best, so it is heard first.
  const ofAddress = await attempt(network, { what: `the ${role}`, chain }, () => checkAddress(lookups, payment, trial));
  return [...ofAddress, ...(await paying)];
}
