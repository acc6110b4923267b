import { localAddressOf } from "@estuary/amm-contracts";
import type { ReactNode } from "react";
import { TokenField } from "../dollars/TokenField.tsx";
import { formatDuration, formatPrice, shorten } from "../text/format.ts";
import { Choices } from "../ui/Choices.tsx";
import { Field } from "../ui/Form.tsx";
import { addressOn, useConnections } from "../wallets/connections.ts";
import { LeastFillField, PartsFields } from "./PieceFields.tsx";
import type { LiveQuote } from "./use-live-quote.ts";
import type { SwapForm } from "./use-swap-form.ts";

const EXPIRIES = [3_600, 86_400, 7 * 86_400, 30 * 86_400].map((value) => ({ value, label: formatDuration(value) }));

interface OptionProps {
  form: SwapForm;
  live: LiveQuote;
}

function LimitPriceField({ form, live }: OptionProps): ReactNode {
  const { quote } = live;
  const { from, to, input, errors, change } = form;
  if (!from || !to) return null;
  const market = quote && formatPrice({ ...from, amount: quote.amountIn }, { ...to, amount: quote.amountOut });
  const hint = market && (
    <button type="button" className="text-button" onClick={() => change({ price: market.replaceAll(",", "") })}>
      Use the price now: {market}
    </button>
  );
  // The last quote's inverse is not that of a price which has been typed since.
  const inverse = live.current ? quote?.limit?.inverse : undefined;
  return (
    <>
      <TokenField
        label={input.mode === "parts" ? "Limit price (optional)" : "Limit price"}
        token={to}
        isPrice
        suffix={`${to.symbol} per ${from.symbol}`}
        value={input.price}
        error={errors.price}
        hint={hint}
        onChange={(event) => change({ price: event.target.value })}
      />
      {inverse && (
        <p className="small">
          Did you mean {input.price} {from.symbol} per {to.symbol}?{" "}
          <button type="button" className="text-button" onClick={() => change({ price: inverse.price })}>
            Use {inverse.price} {to.symbol} per {from.symbol}
          </button>
        </p>
      )}
    </>
  );
}

/** With a limit, each part waits for it. Without, the slippage sets the minimum. */
export function PartsOptions({ form, live }: OptionProps): ReactNode {
  return (
    <div className="swap-options stack">
      <PartsFields form={form} />
      <LimitPriceField form={form} live={live} />
    </div>
  );
}

export function LimitOptions({ form, live }: OptionProps): ReactNode {
  const { from, to, input, change } = form;
  if (!from || !to) return null;
  return (
    <div className="swap-options stack">
      <LimitPriceField form={form} live={live} />
      <LeastFillField form={form} />
      <Choices
        legend="Expires in"
        showLegend
        options={EXPIRIES}
        value={input.expirySeconds}
        onChange={(expirySeconds) => change({ expirySeconds })}
      />
    </div>
  );
}

export function RecipientField({ form: { to, input, errors, change } }: { form: SwapForm }): ReactNode {
  const connections = useConnections();
  if (!to) return null;
  const own = addressOn(connections, to.chain);
  if (input.recipient === undefined) {
    return (
      <div className="swap-options row between small muted">
        <span className="clip">
          {own ? `To your wallet, ${shorten(localAddressOf(own))}` : `To your ${to.chainName} wallet`}
        </span>
        <button type="button" className="text-button" onClick={() => change({ recipient: "" })}>
          Use an address
        </button>
      </div>
    );
  }
  const hint = (
    <button type="button" className="text-button" onClick={() => change({ recipient: undefined })}>
      Use my wallet
    </button>
  );
  return (
    <div className="swap-options">
      <Field
        label={`Recipient on ${to.chainName}`}
        autoFocus
        value={input.recipient}
        error={errors.recipient}
        hint={hint}
        onChange={(event) => change({ recipient: event.target.value })}
      />
    </div>
  );
}
