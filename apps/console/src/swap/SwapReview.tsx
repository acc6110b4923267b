import { localAddressOf } from "@estuary/amm-contracts";
import type { SwapQuote } from "@estuary/bridge-adapter";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useEffect, useId, useState } from "react";
import { Link } from "wouter";
import { TransferTracker } from "../activity/TransferTracker.tsx";
import { READ_ONCE } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { formatBps } from "../text/format.ts";
import { TokenAmount } from "../tokens/TokenAmount.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { hasCode } from "../transactions/failure.ts";
import { RunProgress } from "../transactions/RunProgress.tsx";
import { createRunner } from "../transactions/runner.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Loaded } from "../ui/States.tsx";
import { useNow } from "../ui/use-now.ts";
import { expectedInput, expectedOutput, type FormRequest } from "./form-quote.ts";
import { QuoteFacts } from "./QuoteFacts.tsx";
import { type PreparedSwap, prepareSwap } from "./swap-steps.ts";
import { allAccepted, Warnings } from "./Warnings.tsx";

interface SwapReviewProps {
  request: FormRequest;
  book: TokenBook;
  /** The swap may have left the wallet, so the form should not offer it again. */
  onSent: () => void;
  onClose: () => void;
}

function Sides({ quote, book }: { quote: SwapQuote; book: TokenBook }): ReactNode {
  return (
    <div className="inset stack">
      <TokenAmount label="You pay" amount={expectedInput(quote)} token={book.get(quote.tokenIn)} exact />
      <TokenAmount label="You receive" amount={expectedOutput(quote)} token={book.get(quote.tokenOut)} />
      <p className="recipient small muted">
        To <code>{quote.recipient && localAddressOf(quote.recipient)}</code>
      </p>
    </div>
  );
}

function Signing(props: Omit<SwapReviewProps, "request"> & { swap: PreparedSwap; onRefresh: () => void }): ReactNode {
  const { swap, book, onSent, onClose, onRefresh } = props;
  const { quote, steps, expiresAt } = swap;
  const queryClient = useQueryClient();
  const [runner] = useState(() => createRunner(steps));
  const state = useStore(runner);
  const [accepted, setAccepted] = useState<string[]>([]);
  const [, redraw] = useState({});
  const secondsLeft = Math.ceil((expiresAt - useNow(1000)) / 1000);
  useEffect(() => runner.stop, [runner]);

  async function run(): Promise<void> {
    // A tab that slept has not drawn the expiry yet.
    if (Date.now() >= expiresAt) return redraw({});
    await runner.run();
    void queryClient.invalidateQueries({ queryKey: ["balance"] });
    if (["done", "unknown"].includes(runner.get().phase)) onSent();
  }

  const hash = state.steps.at(-1)?.hash;
  const link = hash && (
    <Link className="button large" href={`/activity/${hash}`}>
      Follow it in Activity
    </Link>
  );
  // A swap that failed on chain may have been undone, or have left a claim. Only the chain can say which.
  if (hash && (state.phase === "done" || state.phase === "failed")) {
    return (
      <>
        <TransferTracker hash={hash} book={book} />
        {link}
      </>
    );
  }

  const labels = {
    HIGH_PRICE_IMPACT: `I accept losing ${formatBps(quote.priceImpactBps)} to price impact`,
    HIGH_FEES: `I accept paying ${formatBps(quote.feeShare?.bps ?? 0)} in fees`,
  };
  const outdated =
    secondsLeft <= 0 || state.phase === "failed" || hasCode(state.error, "QUOTE_EXPIRED", "PRICE_MISSED");
  function action(): ReactNode {
    if (state.phase === "unknown")
      return (
        link || (
          <Button size="large" onClick={onClose}>
            Dismiss
          </Button>
        )
      );
    if (outdated && state.phase !== "running") {
      return (
        <Button kind="soft" size="large" onClick={onRefresh}>
          Get a new quote
        </Button>
      );
    }
    const retry = state.steps[0]?.status === "done" ? "Continue" : "Try again";
    return (
      <Button
        kind="primary"
        size="large"
        disabled={!allAccepted(quote.warnings, accepted)}
        busy={state.phase === "running"}
        onClick={run}
      >
        {state.phase === "unsent" ? retry : "Confirm"}
      </Button>
    );
  }

  return (
    <>
      <Sides quote={quote} book={book} />
      {state.phase === "ready" ? (
        <>
          <QuoteFacts quote={quote} book={book} withDeadline />
          <Warnings warnings={quote.warnings} acceptance={{ accepted, onChange: setAccepted, labels }} />
        </>
      ) : (
        <RunProgress
          steps={steps}
          state={state}
          advice="Your tokens are still in your wallet. A new quote skips the steps that are done."
        />
      )}
      {action()}
      {state.phase === "ready" && (
        <p className="small muted footnote">
          {outdated ? "This quote has expired." : `This quote holds for ${secondsLeft} s.`} Your wallet will ask for{" "}
          {steps.length === 1 ? "one transaction" : `${steps.length} transactions`}.
        </p>
      )}
    </>
  );
}

export function SwapReview({ request, ...props }: SwapReviewProps): ReactNode {
  const { adapter } = useServices();
  const [round, setRound] = useState(0);
  const swap = useQuery({
    ...READ_ONCE,
    gcTime: 0,
    queryKey: ["swap", useId(), round],
    queryFn: () => prepareSwap(adapter, request),
  });
  return (
    <Dialog
      title={"limitAmountOut" in request ? "Your limit order" : request.parts ? "Your order in parts" : "Your swap"}
      onClose={props.onClose}
      sticky
    >
      <Loaded query={swap} what="a fresh quote">
        {(data) => <Signing key={round} {...props} swap={data} onRefresh={() => setRound(round + 1)} />}
      </Loaded>
    </Dialog>
  );
}
