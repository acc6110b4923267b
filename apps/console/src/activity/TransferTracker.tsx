import { localAddressOf } from "@estuary/amm-contracts";
import type { TrackedAmount, TrackedStep, TransferState, TransferStatus } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { formatTime } from "../text/format.ts";
import { plainText } from "../text/untrusted.ts";
import { TokenAmount } from "../tokens/TokenAmount.tsx";
import { type TokenBook, unlistedToken } from "../tokens/token.ts";
import { TransactionHash } from "../transactions/TransactionHash.tsx";
import { Identifier } from "../ui/Identifier.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { Steps, type StepView } from "../ui/Steps.tsx";
import { STATES } from "./StateBadge.tsx";
import { useTransfer } from "./use-transfer.ts";

const OUTPUT_LABELS: Partial<Record<TransferState, string>> = {
  delivered: "Received",
  refunded: "Refunded",
  pending: "Arriving",
};

function Amount({ label, tracked, book }: { label: string; tracked: TrackedAmount; book: TokenBook }): ReactNode {
  const { network } = useServices();
  const { symbol, decimals } = tracked;
  const details = symbol === null || decimals === null ? undefined : { symbol, decimals };
  const token = book.find(tracked.token) ?? unlistedToken(network, tracked.token, details);
  return <TokenAmount label={label} amount={BigInt(tracked.amount)} token={token} />;
}

const PAYOUT_AHEAD: StepView = { label: "Pay out", status: "waiting" };

function toStepView({ description, status, chain, txHash, timestamp }: TrackedStep): StepView {
  const detail = (
    <>
      <TransactionHash chain={chain} hash={txHash} />
      {timestamp && <span className="step-time">{formatTime(timestamp)}</span>}
    </>
  );
  return { label: plainText(description, 300), status, detail };
}

function Status({ status, book }: { status: TransferStatus; book: TokenBook }): ReactNode {
  const { state, summary, input, output, bought, steps, lastDay, expired } = status;
  const awaitsPayout = steps.some((step) => step.status === "active" && step.kind !== "deliver");
  return (
    <>
      <Notice tone={STATES[state].tone} title={STATES[state].name}>
        {plainText(book.withLabels(summary), 600)}
      </Notice>
      {lastDay !== undefined && (
        <p className={state === "stalled" ? "small bad" : "small muted"}>
          Last day: {formatTime(lastDay)}.{!expired && " The transfer is lost unless it reaches NEAR by then."}
        </p>
      )}
      {(input || output) && (
        <div className="inset stack">
          {input && <Amount label="Sent" tracked={input} book={book} />}
          {(status.outputs ?? (output ? [output] : [])).map((each) => (
            <Amount key={each.token} label={OUTPUT_LABELS[state] ?? "Held"} tracked={each} book={book} />
          ))}
          {bought && bought.token !== output?.token && <Amount label="Bought" tracked={bought} book={book} />}
        </div>
      )}
      {steps.length > 0 && <Steps steps={[...steps.map(toStepView), ...(awaitsPayout ? [PAYOUT_AHEAD] : [])]} />}
    </>
  );
}

/** A wallet's batch makes several transfers in one transaction, and a bundle holds other people's too. */
function Statuses({ status, book }: { status: TransferStatus; book: TokenBook }): ReactNode {
  const { transfers, source } = status;
  if (!transfers || !source) return <Status status={status} book={book} />;
  const unlisted = source.transferCount - transfers.length;
  return (
    <>
      {transfers.map((each, index) => {
        const name = `Transfer ${index + 1} of ${source.transferCount}`;
        return (
          <section key={name} className="stack" aria-label={name}>
            <p className="row between">
              <strong>{name}</strong>
              {each.source?.sender && <Identifier value={localAddressOf(each.source.sender)} what="sender" />}
            </p>
            <Status status={each} book={book} />
          </section>
        );
      })}
      {unlisted > 0 && <p className="small muted">{unlisted} more are listed under their senders' activity.</p>}
    </>
  );
}

/** The state and steps across chains of each of a transaction's transfers, kept current. */
export function TransferTracker({ hash, book }: { hash: string; book: TokenBook }): ReactNode {
  return (
    <Loaded query={useTransfer(hash)} what="the transfer">
      {(status) => <Statuses status={status} book={book} />}
    </Loaded>
  );
}
