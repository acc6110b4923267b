import type { ForeignChain, TokenView } from "@estuary/amm-contracts";
import { formatAmount, parseAmount } from "@estuary/amm-math";
import { chainNameOf, foreignChainsOf } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { formatToken, type Token } from "../tokens/token.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { Field, type FormValues } from "../ui/Form.tsx";
import { Identifier } from "../ui/Identifier.tsx";
import { Action, Setting } from "./Action.tsx";
import { DecimalsSetting } from "./DecimalsSetting.tsx";
import { PrepayClaims } from "./PrepayClaims.tsx";
import { useOperator } from "./use-operator.ts";

function FeeField({ token, fee, hint }: { token: Token; fee: string; hint: string }): ReactNode {
  return (
    <Field
      name="fee"
      label="Fee"
      inputMode="decimal"
      initialFocus
      suffix={token.symbol}
      defaultValue={formatAmount(BigInt(fee), token.decimals)}
      hint={hint}
    />
  );
}

function readFee(form: FormValues, token: Token): string {
  return String(form.read("fee", (text) => parseAmount(text, token.decimals)));
}

function Route({ view: { token_id, routes }, chain }: { view: TokenView; chain: ForeignChain }): ReactNode {
  const { network } = useServices();
  const { book, call } = useOperator();
  const token = book.onNear(token_id);
  const name = chainNameOf(network, chain);
  const route = routes.find((each) => each.chain === chain);
  const onBridge = book.all.some((each) => each.nearId === token_id && each.chain === chain);
  const closed = onBridge ? "Not confirmed" : "The token is not registered there";
  return (
    <Setting name={`Route to ${name}`} value={route ? `Open, for a fee of ${formatToken(route.fee, token)}` : closed}>
      {onBridge && (
        <Action
          title={route ? `Set fee of the route to ${name}` : `Confirm the route to ${name}`}
          short={route ? "Set fee" : "Confirm"}
          review={(form) => {
            const fee = readFee(form, token);
            return {
              summary: `${token.label} is paid out on ${name} for ${formatToken(fee, token)}.`,
              build: () => call({ method: "confirm_route", args: { token_id, chain, fee } }),
            };
          }}
        >
          <FeeField
            token={token}
            fee={route?.fee ?? "0"}
            hint="Taken from each payout, for the relayer that delivers it."
          />
        </Action>
      )}
      {route && (
        <Action
          title={`Remove the route to ${name}`}
          short="Remove"
          review={() => ({
            summary: `Payouts of ${token.label} to ${name} become claims.`,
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
        <Setting name="Sponsor fee" value={sponsor_fee === "0" ? "Not sponsored" : formatToken(sponsor_fee, token)}>
          <Action
            title="Set the sponsor fee"
            short="Set"
            review={(form) => {
              const fee = readFee(form, token);
              return {
                summary: `${token.label}: ${formatToken(fee, token)}`,
                build: () => call({ method: "set_sponsorship", args: { token_id, fee } }),
              };
            }}
          >
            <FeeField
              token={token}
              fee={sponsor_fee}
              hint="Taken when the sponsor registers a recipient or stores an order. 0 turns both off."
            />
          </Action>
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
