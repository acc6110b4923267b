import {
  exportTransactions,
  type TransactionOutcome,
  transactionCost,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import { buildBridgeGuard } from "@estuary/bridge-adapter";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactNode, useEffect, useId, useState } from "react";
import { Link } from "wouter";
import { openWallets, type Review } from "../app/dialogs.ts";
import { READ_ONCE, refreshChainData } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { NearAmount } from "../dollars/Dollars.tsx";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { download } from "../ui/download.ts";
import { Field } from "../ui/Form.tsx";
import { Fact, Facts } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { useConnections } from "../wallets/connections.ts";
import { ABLE_WALLETS, findLimit } from "../wallets/near-limits.ts";
import { nearStep } from "./near-steps.ts";
import { RunProgress } from "./RunProgress.tsx";
import { createRunner } from "./runner.ts";

/** Below this, a deposit is the few yoctoNEAR that make a wallet ask. */
const NEGLIGIBLE_DEPOSIT = 1_000n;

interface ReviewProps {
  review: Review;
  onClose: () => void;
}

function Cost({ transactions }: { transactions: UnsignedTransaction[] }): ReactNode {
  const { deposit, gasReserve } = transactionCost(transactions);
  return (
    <Facts>
      <Fact label="Signer">{transactions[0]?.signerId}</Fact>
      {deposit > NEGLIGIBLE_DEPOSIT && (
        <Fact label="NEAR attached">
          <NearAmount yocto={deposit} rounding="up" />
        </Fact>
      )}
      <Fact label="Gas, mostly refunded">
        up to <NearAmount yocto={gasReserve} rounding="up" />
      </Fact>
    </Facts>
  );
}

function Signing({ review, transactions, onClose }: ReviewProps & { transactions: UnsignedTransaction[] }): ReactNode {
  const { adapter } = useServices();
  const queryClient = useQueryClient();
  const [steps] = useState(() => transactions.map((transaction) => nearStep(adapter.rpc, transaction)));
  const [runner] = useState(() => createRunner(steps));
  const state = useStore(runner);
  const [typed, setTyped] = useState("");
  const [next, setNext] = useState<{ label: string; href: string }>();
  useEffect(() => runner.stop, [runner]);

  const { irreversible } = review;
  const signerId = transactions[0]?.signerId;
  const { near } = useConnections();
  const isSigner = near?.address === signerId;
  const limit = isSigner ? findLimit(near?.wallet, transactions) : undefined;
  const confirmed = !irreversible || typed.trim() === irreversible.phrase;
  const started = state.steps.some(({ status }) => status === "done");

  async function run(): Promise<void> {
    if (runner.get().phase === "running") return;
    await runner.run();
    refreshChainData(queryClient);
    const { phase, steps: progress } = runner.get();
    if (phase === "done") setNext(review.onDone?.(progress.map(({ result }) => result as TransactionOutcome)));
  }

  function action(): ReactNode {
    if (state.phase === "done" || state.phase === "failed" || state.phase === "unknown") {
      return next ? (
        <Link className="button primary large" href={next.href} onClick={onClose}>
          {next.label}
        </Link>
      ) : (
        <Button size="large" onClick={onClose}>
          {state.phase === "done" ? "Done" : "Dismiss"}
        </Button>
      );
    }
    if (!isSigner || limit) {
      return (
        <Button kind="soft" size="large" onClick={() => openWallets("near")}>
          {limit ? "Connect another wallet" : "Connect the signer's wallet"}
        </Button>
      );
    }
    const retry = started ? "Continue" : "Try again";
    return (
      <Button
        kind={irreversible ? "danger" : "primary"}
        size="large"
        disabled={!confirmed}
        busy={state.phase === "running"}
        onClick={run}
      >
        {state.phase === "unsent" ? retry : "Confirm"}
      </Button>
    );
  }

  return (
    <>
      <RunProgress steps={steps} state={state} advice={review.advice} />
      {state.phase === "done" && <Notice tone="good">{review.success}</Notice>}
      {state.phase === "ready" && <Cost transactions={transactions} />}
      {state.phase === "ready" && irreversible && (
        <>
          <Notice tone="warn" title="This cannot be undone">
            {irreversible.warning}
          </Notice>
          <Field
            label={`Type ${irreversible.phrase} to confirm`}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </>
      )}
      {limit && state.phase === "ready" && (
        <Notice tone="warn" title="This wallet cannot sign this">
          {`${limit} Connect ${ABLE_WALLETS}, or use the command line.`}
        </Notice>
      )}
      {action()}
      {review.exportable && state.phase === "ready" && (
        <Button
          disabled={!confirmed}
          onClick={() => download("estuary-transactions.json", "application/json", exportTransactions(transactions))}
        >
          <Download size={16} /> Export unsigned
        </Button>
      )}
    </>
  );
}

export function ReviewDialog({ review, onClose }: ReviewProps): ReactNode {
  const { adapter } = useServices();
  const transactions = useQuery({
    queryKey: ["review", useId()],
    async queryFn() {
      const built = await review.build();
      return [...(await buildBridgeGuard(adapter, built)), ...built];
    },
    // What is on show is what gets signed, so it is built once.
    ...READ_ONCE,
    gcTime: 0,
  });
  return (
    <Dialog title={review.title} onClose={onClose} sticky>
      {review.summary && <div className="inset">{review.summary}</div>}
      <Loaded query={transactions} what="the transactions">
        {(data) => <Signing review={review} transactions={data} onClose={onClose} />}
      </Loaded>
    </Dialog>
  );
}
