import { formatAmount } from "@estuary/amm-math";
import { getMaxAmount } from "@estuary/bridge-adapter";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { useServices } from "../data/services.ts";
import { formatUnits } from "../text/format.ts";
import { TokenPicker } from "../tokens/TokenPicker.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { useBalance } from "../tokens/use-tokens.ts";
import { messageOf } from "../transactions/failure.ts";
import { Badge } from "../ui/Notice.tsx";
import { addressOn, useConnections } from "../wallets/connections.ts";
import type { LiveQuote } from "./use-live-quote.ts";
import type { SwapForm } from "./use-swap-form.ts";

function sizeClass(text: string): string {
  return text.length > 11 ? "amount long" : "amount";
}

function Footer({ token, children }: { token: Token | undefined; children?: ReactNode }): ReactNode {
  const balance = useBalance(token);
  return (
    <div className="side-footer row between small muted">
      <span className="row">
        {token && !token.listed && <Badge tone="warn">Unlisted</Badge>}
        {token && token.chain !== token.originChain && <span className="clip">Bridged from {token.originName}</span>}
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

export function SellSide({ form, book }: { form: SwapForm; book: TokenBook }): ReactNode {
  const connections = useConnections();
  const { adapter } = useServices();
  const { from, to, input, errors } = form;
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
  const error = errors.amount ?? (max.error && messageOf(max.error));
  return (
    <div className="side sell">
      <label className="muted" htmlFor={id}>
        You pay
      </label>
      <div className="row">
        <input
          id={id}
          className={sizeClass(input.amount)}
          inputMode="decimal"
          placeholder="0"
          autoComplete="off"
          maxLength={100}
          value={input.amount}
          aria-invalid={errors.amount ? true : undefined}
          aria-describedby={error ? `${id}-error` : undefined}
          onChange={(event) => {
            max.reset();
            form.change({ amount: event.target.value });
          }}
        />
        <TokenPicker
          label="Token to pay"
          tokens={book.all}
          value={from}
          onChange={(token) => form.choose(token, token.address === to?.address ? from : to)}
        />
      </div>
      <Footer token={from}>
        {from && balance ? (
          <button
            type="button"
            className="text-button"
            onClick={() => max.mutate(from, { onSuccess: (amount) => form.change({ amount }) })}
          >
            Max
          </button>
        ) : null}
      </Footer>
      {error && (
        <p id={`${id}-error`} className="small bad" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

export function BuySide({ form, book, live }: { form: SwapForm; book: TokenBook; live: LiveQuote }): ReactNode {
  const { from, to } = form;
  const { quote, current } = live;
  const id = useId();
  const amount = quote && (quote.minAmountOut > quote.amountOut ? quote.minAmountOut : quote.amountOut);
  const text = to && amount !== undefined ? formatUnits(amount, to.decimals) : "0";
  // Where the exchange cannot pay a token out, the bridge can still carry it there.
  const tokens = book.all.filter((token) => token.canReceive || token.nearId === from?.nearId);
  return (
    <div className="side buy">
      <label className="muted" htmlFor={id}>
        You receive
      </label>
      <div className="row">
        <output id={id} className={`${sizeClass(text)} clip ${current ? "" : "muted"}`}>
          {text}
        </output>
        <TokenPicker
          label="Token to receive"
          tokens={tokens}
          value={to}
          onChange={(token) => form.choose(token.address === from?.address ? to : from, token)}
        />
      </div>
      <Footer token={to} />
    </div>
  );
}
