// The last look at whatever starts with a transfer on any chain: a swap, an order or a zap.
import type { SwapQuote } from "@estuary/bridge-adapter";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useEffect, useId, useState } from "react";
import { Link } from "wouter";
import { TransferTracker } from "../activity/TransferTracker.tsx";
import { READ_ONCE } from "../data/query-client.ts";
import { useStore } from "../data/store.ts";
import { allAccepted, Warnings } from "../swap/Warnings.tsx";
import { formatBps } from "../text/format.ts";
import type { TokenBook } from "../tokens/token.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Loaded } from "../ui/States.tsx";
import { useNow } from "../ui/use-now.ts";
import { hasCode } from "./failure.ts";
import { RunProgress } from "./RunProgress.tsx";
import { createRunner } from "./runner.ts";
import type { PreparedSteps } from "./source-steps.ts";

export interface PreparedOrder extends PreparedSteps {
  quote: Pick<SwapQuote, "warnings" | "feeShare"> & { priceImpactBps?: number };
  /** What is paid and received, which stays on show while the wallet is asked. */
  sides: ReactNode;
  facts: ReactNode;
}

interface SourceReviewProps {
  title: string;
  book: TokenBook;
  /** Called again for each new quote. */
  prepare(): Promise<PreparedOrder>;
  /** The tokens may have left the wallet, so the form should not offer them again. */
  onSent: () => void;
  onClose: () => void;
}

function Signing(
  props: Omit<SourceReviewProps, "title" | "prepare"> & { order: PreparedOrder; onRefresh: () => void },
): ReactNode {
  const { order, book, onSent, onClose, onRefresh } = props;
  const { quote, steps, expiresAt, sides, facts } = order;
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
    for (const key of ["balance", "positions"]) void queryClient.invalidateQueries({ queryKey: [key] });
    if (["done", "unknown"].includes(runner.get().phase)) onSent();
  }

  const hash = state.steps.at(-1)?.hash;
  const link = hash && (
    <Link className="button large" href={`/activity/${hash}`}>
      Follow it in Activity
    </Link>
  );
  // One that failed on chain may have been undone, or have left a claim. Only the chain can say which.
  if (hash && (state.phase === "done" || state.phase === "failed")) {
    return (
      <>
        <TransferTracker hash={hash} book={book} />
        {link}
      </>
    );
  }

  const labels = {
    HIGH_PRICE_IMPACT: `I accept losing ${formatBps(quote.priceImpactBps ?? 0)} to price impact`,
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
      {sides}
      {state.phase === "ready" ? (
        <>
          {facts}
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

export function SourceReview({ title, prepare, ...props }: SourceReviewProps): ReactNode {
  const [round, setRound] = useState(0);
  const order = useQuery({ ...READ_ONCE, gcTime: 0, queryKey: ["swap", useId(), round], queryFn: prepare });
  return (
    <Dialog title={title} onClose={props.onClose} sticky>
      <Loaded query={order} what="a fresh quote">
        {(data) => <Signing key={round} {...props} order={data} onRefresh={() => setRound(round + 1)} />}
      </Loaded>
    </Dialog>
  );
}
