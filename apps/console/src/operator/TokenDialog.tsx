import type { ForeignChain, TokenView } from "@estuary/amm-contracts";
import { chainNameOf, foreignChainsOf } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { Amount } from "../dollars/Dollars.tsx";
import { useAmountText } from "../dollars/use-prices.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { Identifier } from "../ui/Identifier.tsx";
import { Action, Setting } from "./Action.tsx";
import { DecimalsSetting } from "./DecimalsSetting.tsx";
import { PrepayClaims } from "./PrepayClaims.tsx";
import { ConfirmRoute, MoveRouteFee, SetSponsorFee } from "./TokenFees.tsx";
import { useOperator } from "./use-operator.ts";

function Route({ view, chain }: { view: TokenView; chain: ForeignChain }): ReactNode {
  const { network } = useServices();
  const { book, health, call, anyone } = useOperator();
  const { token_id } = view;
  const token = book.onNear(token_id);
  const name = chainNameOf(network, chain);
  const text = useAmountText();
  const [open, closed] = [view.routes, view.closed_routes].map((routes) =>
    routes?.find((each) => each.chain === chain),
  );
  const route = open ?? closed;
  const onBridge = book.all.some((each) => each.nearId === token_id && each.chain === chain);
  const absent = onBridge ? "Not confirmed" : "The token is not registered there";
  const terms = route && `a fee of ${text(route.fee, token)}${route.keep_fee ? " that the exchange keeps" : ""}`;
  const isSetter = anyone === health.config.fee_setter_id && anyone !== health.config.owner_id;
  const closing =
    health.config.state_version >= 2
      ? `No new order can ask for ${token.label} on ${name}. Refunds, claims and resting orders still leave by it.`
      : `Payouts of ${token.label} to ${name} become claims.`;
  return (
    <Setting
      name={`Route to ${name}`}
      value={terms ? `${open ? "Open" : "Closed to new orders"}, with ${terms}` : absent}
    >
      {open && isSetter && <MoveRouteFee tokenId={token_id} route={open} />}
      {onBridge && !(open && isSetter) && (
        <ConfirmRoute
          title={open ? `Set fee of the route to ${name}` : `Confirm the route to ${name}`}
          short={open ? "Set fee" : "Confirm"}
          tokenId={token_id}
          chain={chain}
          fee={route ? BigInt(route.fee) : null}
          keepFee={route?.keep_fee === true}
        />
      )}
      {open && (
        <Action
          title={`Close the route to ${name}`}
          short="Close"
          review={() => ({
            summary: closing,
            build: () => call({ method: "remove_route", args: { token_id, chain } }),
          })}
        />
      )}
    </Setting>
  );
}

export function TokenDialog({ view, onClose }: { view: TokenView; onClose: () => void }): ReactNode {
  const { network } = useServices();
  const { book, call, guardian } = useOperator();
  const { token_id, listed, paused, sponsor_fee } = view;
  const token = book.onNear(token_id);
  const summary = <code>{token_id}</code>;
  const listing = listed ? "remove_whitelisted_tokens" : "extend_whitelisted_tokens";
  return (
    <Dialog title={token.label} onClose={onClose}>
      <Identifier value={token_id} what="token's account" full />
      <ul className="entries">
        <Setting name="Listing" value={listed ? "Listed" : "Unlisted"}>
          <Action
            title={listed ? "Delist" : "List"}
            review={() => ({ summary, build: () => call({ method: listing, args: { tokens: [token_id] } }) })}
          />
        </Setting>
        <Setting name="Trading" value={paused ? "Paused" : "Open"}>
          <Action
            title={paused ? "Resume this token" : "Pause this token"}
            short={paused ? "Resume" : "Pause"}
            danger={!paused}
            review={() => ({
              summary,
              build: () =>
                paused
                  ? call({ method: "resume", args: { token_id } })
                  : call({ method: "pause", args: { token_id } }, guardian),
            })}
          />
        </Setting>
        <DecimalsSetting tokenId={token_id} />
        <Setting
          name="Sponsor fee"
          value={sponsor_fee === "0" ? "Not sponsored" : <Amount amount={sponsor_fee} token={token} />}
        >
          <SetSponsorFee title="Set the sponsor fee" short="Set" tokenId={token_id} fee={BigInt(sponsor_fee)} />
        </Setting>
        <Setting name="Claim records" value={`${view.prepaid_claims} prepaid and unused`}>
          <PrepayClaims tokenId={token_id} />
        </Setting>
        {foreignChainsOf(network).map((chain) => (
          <Route key={chain} view={view} chain={chain} />
        ))}
      </ul>
    </Dialog>
  );
}
