import { isOutage } from "@estuary/bridge-adapter";
import { ArrowDownUp } from "lucide-react";
import { lazy, type ReactNode, useState } from "react";
import { openWallets } from "../app/dialogs.ts";
import { LazyDialog } from "../app/LazyDialog.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { useBalance } from "../tokens/use-tokens.ts";
import { WithTokens } from "../tokens/WithTokens.tsx";
import { messageOf } from "../transactions/failure.ts";
import { Button } from "../ui/Button.tsx";
import { Choices } from "../ui/Choices.tsx";
import { usePageTitle } from "../ui/Layout.tsx";
import { FailureNotice, Notice } from "../ui/Notice.tsx";
import { addressOn, useConnections } from "../wallets/connections.ts";
import { familyOf } from "../wallets/wallet.ts";
import { FillChoice } from "./FillChoice.tsx";
import type { FormRequest } from "./form-quote.ts";
import { QuoteFacts } from "./QuoteFacts.tsx";
import { SettingsButton } from "./SettingsButton.tsx";
import { RecipientField } from "./SwapOptions.tsx";
import { BuySide, payText, SellSide } from "./SwapSide.tsx";
import { type LiveQuote, useLiveQuote } from "./use-live-quote.ts";
import { type SwapForm, useSwapForm } from "./use-swap-form.ts";
import { Warnings } from "./Warnings.tsx";
import "./swap.css";
import { LimitOptions, PartsOptions } from "./SwapOptions.tsx";

const SwapReview = lazy(async () => ({ default: (await import("./SwapReview.tsx")).SwapReview }));

const MODES = [
  { value: "market", label: "Swap" },
  { value: "limit", label: "Limit" },
  { value: "parts", label: "In parts" },
] as const;

/** What the main button says, and does. With no `act`, it names what is missing. */
function useNextAction(form: SwapForm, live: LiveQuote, review: () => void): { label: string; act?: () => void } {
  const { from, to, input, request } = form;
  const connections = useConnections();
  const { data: balance } = useBalance(from);
  if (!from || !to) return { label: "Select a token" };
  if (!addressOn(connections, from.chain)) {
    return { label: `Connect ${from.chainName} wallet`, act: () => openWallets(familyOf(from.chain)) };
  }
  if (!request) return { label: "Enter an amount" };
  const cost = "amountIn" in request ? request.amountIn : live.current ? live.quote?.amountIn : undefined;
  if (balance !== undefined && balance < (cost ?? 0n)) return { label: `Not enough ${from.symbol}` };
  if (input.mode === "limit" && !("limitAmountOut" in request)) return { label: "Enter a limit price" };
  if (input.mode === "parts" && !request.parts) return { label: "Enter the number of parts" };
  if (form.errors.price) return { label: "Correct the limit price" };
  if (form.errors.leastFill) return { label: "Correct the least fill" };
  if (!request.recipient) {
    if (input.recipient !== undefined) return { label: "Enter the recipient" };
    return { label: `Connect ${to.chainName} wallet`, act: () => openWallets(familyOf(to.chain)) };
  }
  if (!live.current) return { label: live.error ? "No quote" : "Getting a quote…" };
  const what = live.quote?.kind === "transfer" ? "transfer" : input.mode === "market" ? "swap" : "order";
  return { label: `Review ${what}`, act: review };
}

function SwapCard({ book }: { book: TokenBook }): ReactNode {
  const form = useSwapForm(book);
  const live = useLiveQuote(form.request);
  const [reviewed, setReviewed] = useState<FormRequest>();
  const next = useNextAction(form, live, () => setReviewed(form.request));
  const { quote, error } = live;
  return (
    <>
      <form
        className="swap-card card"
        aria-label="Swap"
        onSubmit={(event) => {
          event.preventDefault();
          next.act?.();
        }}
      >
        <div className="swap-head row between">
          <Choices
            legend="Kind of order"
            options={[...MODES]}
            value={form.input.mode}
            onChange={(mode) => form.change({ mode, exact: "in", amount: payText(form, live) })}
          />
          <SettingsButton />
        </div>
        <SellSide form={form} book={book} live={live} />
        <button
          type="button"
          className="flip"
          aria-label="Switch the two tokens"
          onClick={() => form.choose(form.to, form.from)}
        >
          <ArrowDownUp size={18} />
        </button>
        <BuySide form={form} book={book} live={live} />
        {form.input.mode === "limit" && <LimitOptions form={form} live={live} />}
        {form.input.mode === "parts" && <PartsOptions form={form} live={live} />}
        <RecipientField form={form} />
        <FillChoice form={form} quote={live.quote} />
        <Button submit kind="primary" size="large" disabled={!next.act}>
          <span className="clip">{next.label}</span>
        </Button>
        {quote && (
          <section className="quote" aria-label="Quote" aria-busy={!live.current}>
            <QuoteFacts quote={quote} book={book} />
          </section>
        )}
      </form>
      {error &&
        (isOutage(error) ? (
          <FailureNotice error={error} onRetry={live.retry} />
        ) : (
          <Notice tone="bad">{messageOf(error)}</Notice>
        ))}
      {form.errors.integrator && <Notice tone="warn">{form.errors.integrator}</Notice>}
      {quote && <Warnings warnings={quote.warnings} />}
      {reviewed && (
        <LazyDialog>
          <SwapReview
            request={reviewed}
            book={book}
            onSent={() => form.change({ amount: "" })}
            onClose={() => setReviewed(undefined)}
          />
        </LazyDialog>
      )}
    </>
  );
}

export function SwapPage(): ReactNode {
  usePageTitle("Swap");
  return (
    <div className="page swap-page stack">
      <h1>Swap across chains, in one go</h1>
      <WithTokens>{(book) => <SwapCard book={book} />}</WithTokens>
    </div>
  );
}
