import { formatAmount } from "@estuary/amm-math";
import { getMaxAmount } from "@estuary/bridge-adapter";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { useServices } from "../data/services.ts";
import { Dollars } from "../dollars/Dollars.tsx";
import { formatUnits } from "../text/format.ts";
import { TokenPicker } from "../tokens/TokenPicker.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { useBalance } from "../tokens/use-tokens.ts";
import { messageOf } from "../transactions/failure.ts";
import { Badge } from "../ui/Notice.tsx";
import { addressOn, useConnections } from "../wallets/connections.ts";
import { expectedInput, expectedOutput } from "./form-quote.ts";
import type { LiveQuote } from "./use-live-quote.ts";
import type { SwapForm } from "./use-swap-form.ts";

interface SideProps {
  form: SwapForm;
  book: TokenBook;
  live: LiveQuote;
}

/** Without grouping, since it can be edited where it stands. */
function fieldText(amount: bigint | undefined, token: Token | undefined, rounding: "down" | "up"): string {
  return amount && token ? formatAmount(amount, token.decimals, { significantDigits: 6, rounding }) : "";
}

/** What the field for the amount to pay shows. */
export function payText({ input, from }: SwapForm, { quote }: LiveQuote): string {
  return input.exact === "in" ? input.amount : fieldText(quote && expectedInput(quote), from, "up");
}

interface AmountInputProps {
  id: string;
  text: string;
  /** It was worked out for an earlier request. */
  stale: boolean;
  error: string | undefined;
  /** Without it, the field is read-only. */
  onChange: ((text: string) => void) | undefined;
}

function AmountInput({ id, text, stale, error, onChange }: AmountInputProps): ReactNode {
  return (
    <input
      id={id}
      className={`amount ${text.length > 11 ? "long" : ""} ${stale ? "muted" : ""}`}
      inputMode="decimal"
      placeholder="0"
      autoComplete="off"
      maxLength={100}
      value={text}
      readOnly={!onChange}
      aria-invalid={error ? true : undefined}
      aria-describedby={error ? `${id}-error` : undefined}
      onChange={(event) => onChange?.(event.target.value)}
    />
  );
}

function AmountError({ id, error }: Pick<AmountInputProps, "id" | "error">): ReactNode {
  return (
    error && (
      <p id={`${id}-error`} className="small bad" role="alert">
        {error}
      </p>
    )
  );
}

function Heading({ id, label, token }: { id: string; label: string; token: Token | undefined }): ReactNode {
  return (
    <div className="row between muted">
      <label htmlFor={id}>{label}</label>
      {token && token.chain !== token.originChain && (
        <span className="small clip">Bridged from {token.originName}</span>
      )}
    </div>
  );
}

interface FooterProps {
  token: Token | undefined;
  amount: bigint | undefined;
  children?: ReactNode;
}

function Footer({ token, amount, children }: FooterProps): ReactNode {
  const balance = useBalance(token);
  return (
    <div className="side-footer row between small muted">
      <span className="row">
        {token && amount ? <Dollars amount={amount} token={token} /> : null}
        {token && !token.listed && <Badge tone="warn">Unlisted</Badge>}
      </span>
      {token && balance.data !== undefined && (
        <span className="row">
          <span className="clip">Balance {formatUnits(balance.data, token.decimals)}</span>
          {children}
        </span>
      )}
      {balance.isError && balance.data === undefined && (
        <span title={messageOf(balance.error)}>Balance unavailable</span>
      )}
    </div>
  );
}

export function SellSide({ form, book, live }: SideProps): ReactNode {
  const connections = useConnections();
  const { adapter } = useServices();
  const { from, to, input, errors, request } = form;
  const id = useId();
  const { data: balance } = useBalance(from);
  const max = useMutation({
    async mutationFn(token: Token): Promise<string> {
      const sender = addressOn(connections, token.chain) ?? "";
      const request = { tokenIn: token.address, tokenOut: to?.address, sender };
      const recipient = form.request?.recipient ?? (to && addressOn(connections, to.chain));
      return formatAmount(await getMaxAmount(adapter, { ...request, recipient }), token.decimals);
    },
  });
  const isTyped = input.exact === "in";
  const error = (isTyped ? errors.amount : undefined) ?? (max.error ? messageOf(max.error) : undefined);
  const amount = request && "amountIn" in request ? request.amountIn : live.quote && expectedInput(live.quote);
  return (
    <div className="side sell">
      <Heading id={id} label="You pay" token={from} />
      <div className="row">
        <AmountInput
          id={id}
          text={payText(form, live)}
          stale={!isTyped && !live.current}
          error={error}
          onChange={(text) => {
            max.reset();
            form.change({ exact: "in", amount: text });
          }}
        />
        <TokenPicker
          label="Token to pay"
          tokens={book.all}
          value={from}
          onChange={(token) => form.choose(token, token.address === to?.address ? from : to)}
        />
      </div>
      <Footer token={from} amount={amount}>
        {from && balance ? (
          <button
            type="button"
            className="text-button"
            onClick={() => max.mutate(from, { onSuccess: (all) => form.change({ exact: "in", amount: all }) })}
          >
            Max
          </button>
        ) : null}
      </Footer>
      <AmountError id={id} error={error} />
    </div>
  );
}

export function BuySide({ form, book, live }: SideProps): ReactNode {
  const { from, to, input, errors, request } = form;
  const id = useId();
  const isTyped = input.exact === "out";
  const error = isTyped ? errors.amount : undefined;
  const amount = request && "amountOut" in request ? request.amountOut : live.quote && expectedOutput(live.quote);
  const text = isTyped ? input.amount : fieldText(amount, to, "down");
  // Where the exchange cannot pay a token out, the bridge can still carry it there.
  const tokens = book.all.filter((token) => token.canReceive || token.nearId === from?.nearId);
  return (
    <div className="side buy">
      <Heading id={id} label="You receive" token={to} />
      <div className="row">
        <AmountInput
          id={id}
          text={text}
          stale={!isTyped && !live.current}
          error={error}
          onChange={input.mode !== "market" ? undefined : (typed) => form.change({ exact: "out", amount: typed })}
        />
        <TokenPicker
          label="Token to receive"
          tokens={tokens}
          value={to}
          onChange={(token) => form.choose(token.address === from?.address ? to : from, token)}
        />
      </div>
      <Footer token={to} amount={amount} />
      <AmountError id={id} error={error} />
      {/* A field that changes by itself is not announced. */}
      <output className="visually-hidden">
        {live.current && (isTyped ? `Costs ${payText(form, live)} ${from?.symbol}` : `Buys ${text} ${to?.symbol}`)}
      </output>
    </div>
  );
}
