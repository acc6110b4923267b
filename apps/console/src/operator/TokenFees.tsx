// The two fees that the exchange takes in a token.
import type { BridgeRouteView, ForeignChain } from "@estuary/amm-contracts";
import { formatAmount, parseAmount } from "@estuary/amm-math";
import { adviseRouteFee, chainNameOf } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { TokenField } from "../dollars/TokenField.tsx";
import { useAmountText } from "../dollars/use-prices.ts";
import type { Token } from "../tokens/token.ts";
import { Checkbox, type FormValues } from "../ui/Form.tsx";
import { Action } from "./Action.tsx";
import { useOperator } from "./use-operator.ts";

interface FeeProps {
  title: string;
  short: string;
  tokenId: string;
  /** What the field starts with. */
  fee: bigint | null;
}

type RouteProps = FeeProps & { chain: ForeignChain; keepFee: boolean };

function FeeField({ token, fee, hint }: { token: Token; fee: bigint | null; hint: string }): ReactNode {
  return (
    <TokenField
      name="fee"
      label="Fee"
      token={token}
      initialFocus
      defaultValue={fee === null ? "" : formatAmount(fee, token.decimals)}
      hint={hint}
    />
  );
}

function readFee(form: FormValues, token: Token): string {
  return String(form.read("fee", (text) => parseAmount(text, token.decimals)));
}

/** Drawn only once the dialog is open, so that the relayer is asked about one route at a time. */
function RouteFields({ tokenId, chain, fee, keepFee }: RouteProps): ReactNode {
  const { adapter, network } = useServices();
  const { book, health } = useOperator();
  const text = useAmountText();
  const token = book.onNear(tokenId);
  const { data: advice } = useQuery({
    queryKey: ["route-fee-advice", network.near.exchange, tokenId, chain],
    queryFn: () => adviseRouteFee(adapter, { tokenId, chain }),
  });
  const cost = advice?.cost ? ` With the hosted relayer, one costs ${text(advice.cost, token, "up")} now.` : "";
  return (
    <>
      <FeeField token={token} fee={fee} hint={`Taken from each payout, for the relayer that delivers it.${cost}`} />
      {(network.bridgeApiUrl || keepFee) && health.config.state_version >= 2 && (
        <Checkbox
          key={String(advice?.keepFee)}
          name="keepFee"
          label="Keep the fee, and have the keeper pay in NEAR"
          hint={
            advice?.keepFee
              ? "The hosted relayer does not take this token."
              : "For a token that the hosted relayer does not take."
          }
          defaultChecked={keepFee || advice?.keepFee}
        />
      )}
    </>
  );
}

export function ConfirmRoute(props: RouteProps): ReactNode {
  const { title, short, tokenId: token_id, chain } = props;
  const { network } = useServices();
  const { book, call } = useOperator();
  const text = useAmountText();
  const token = book.onNear(token_id);
  return (
    <Action
      title={title}
      short={short}
      review={(form) => {
        const [fee, keep_fee] = [readFee(form, token), form.checked("keepFee") || undefined];
        const kept = keep_fee ? " That joins the protocol's fees, and the keeper pays the relayer in NEAR." : "";
        return {
          summary: `${token.label} is paid out on ${chainNameOf(network, chain)} for ${text(fee, token)}.${kept}`,
          build: () => call({ method: "confirm_route", args: { token_id, chain, fee, keep_fee } }),
        };
      }}
    >
      <RouteFields {...props} />
    </Action>
  );
}

/** For the fee setter, who cannot confirm a route. */
export function MoveRouteFee({ tokenId: token_id, route }: { tokenId: string; route: BridgeRouteView }): ReactNode {
  const { network } = useServices();
  const { book, call, anyone } = useOperator();
  const text = useAmountText();
  const token = book.onNear(token_id);
  const { chain, fee: present, fee_floor = present, fee_ceiling = present } = route;
  const name = chainNameOf(network, chain);
  return (
    <Action
      title={`Set fee of the route to ${name}`}
      short="Set fee"
      review={(form) => {
        const fee = readFee(form, token);
        return {
          summary: `${token.label} is paid out on ${name} for ${text(fee, token)}.`,
          build: () => call({ method: "set_route_fee", args: { token_id, chain, fee } }, anyone),
        };
      }}
    >
      <FeeField
        token={token}
        fee={BigInt(present)}
        hint={`The fee setter can choose from ${text(fee_floor, token, "up")} to ${text(fee_ceiling, token)} now.`}
      />
    </Action>
  );
}

export function SetSponsorFee({ title, short, tokenId: token_id, fee: present }: FeeProps): ReactNode {
  const { book, call } = useOperator();
  const text = useAmountText();
  const token = book.onNear(token_id);
  return (
    <Action
      title={title}
      short={short}
      review={(form) => {
        const fee = readFee(form, token);
        return {
          summary: `${token.label}: ${text(fee, token)}`,
          build: () => call({ method: "set_sponsorship", args: { token_id, fee } }),
        };
      }}
    >
      <FeeField
        token={token}
        fee={present}
        hint="Taken when the sponsor registers a recipient or stores an order. 0 turns both off."
      />
    </Action>
  );
}
