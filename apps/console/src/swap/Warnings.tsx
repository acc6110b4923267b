import type { SwapWarning, SwapWarningCode } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { Checkbox } from "../ui/Form.tsx";
import { Notice } from "../ui/Notice.tsx";

/** Each warning's heading, and the words in which it is accepted. */
const WORDS: Record<SwapWarningCode, [title: string, acceptance: string]> = {
  ADDRESS_UNSEEN: ["This address has never been used", "I have checked every character of this address"],
  ADDRESS_IS_CONTRACT: ["This address is a contract", "I know that this contract can use the tokens"],
  EVM_ADDRESS_ON_NEAR: ["This is not a usual NEAR account", "I can use this EVM address on NEAR"],
  WALLET_NOT_DEPLOYED: ["This wallet is not on that chain", "I can deploy this wallet there, or lose the tokens"],
  OWNER_CANNOT_SIGN: ["You could not cancel this order", "I accept waiting until the deadline"],
  PAID_AS_CLAIM: ["The output would be held", "I accept having to claim the output"],
  REFUND_AS_CLAIM: ["A refund would be held", "I accept having to claim a refund"],
  NO_ROUTE_HOME: ["A token of this pool cannot reach your chain", "I accept leaving into one token"],
  RELAYER_FEE_LOW: ["The payment may be late", "I accept that the payment may wait"],
  BRIDGE_PAUSED: ["The bridge is paused there", "I accept waiting until the bridge is resumed"],
  HIGH_FEES: ["High fees", "I accept these fees"],
  HIGH_PRICE_IMPACT: ["High price impact", "I accept the price impact"],
  LIMIT_BELOW_MARKET: ["The limit is below the market", "I accept a limit below the market"],
  LIMIT_FAR_ABOVE_MARKET: ["The limit is far above the market", "I accept a limit far above the market"],
  UNLISTED_TOKEN: ["Unlisted token", "I have checked this token's address"],
  UNLISTED_ROUTE: ["The route has an unlisted token", "I accept a route through an unlisted token"],
  TOKEN_TAXED: ["The token takes a fee", "I accept getting less than the quote"],
  TOKEN_REBASES: ["The token rebases", "I accept that its copies do not follow its balances"],
  TOKEN_UNDERBACKED: ["The bridge is short of this token", "I accept that its copies may not be redeemed"],
  DECIMALS_CHANGED: ["The token's decimals have changed", "I have checked the amount in the token's raw units"],
  CHECK_INCOMPLETE: ["A check could not be made", "I accept going on without this check"],
};

export interface Acceptance {
  /** The messages that have been ticked, so that a changed warning has to be ticked again. */
  accepted: string[];
  onChange(accepted: string[]): void;
  /** Words that say more than the usual ones, such as a figure. */
  labels?: Partial<Record<SwapWarningCode, string>>;
}

export function allAccepted(warnings: SwapWarning[], accepted: string[]): boolean {
  return warnings.every(({ message }) => accepted.includes(message));
}

interface WarningsProps {
  warnings: SwapWarning[];
  /** Gives each a box to tick. */
  acceptance?: Acceptance;
}

function Accept({
  warning: { code, message },
  accepted,
  onChange,
  labels,
}: Acceptance & { warning: SwapWarning }): ReactNode {
  const others = accepted.filter((each) => each !== message);
  return (
    <Checkbox
      label={labels?.[code] ?? WORDS[code][1]}
      checked={accepted.includes(message)}
      onChange={(event) => onChange(event.target.checked ? [...others, message] : others)}
    />
  );
}

/** Messages keep their tokens' accounts, since a symbol is what an impostor copies. */
export function Warnings({ warnings, acceptance }: WarningsProps): ReactNode {
  return warnings.map((warning) => (
    <Notice key={warning.message} tone="warn" title={WORDS[warning.code][0]}>
      <p>{warning.message}</p>
      {acceptance && <Accept warning={warning} {...acceptance} />}
    </Notice>
  ));
}
