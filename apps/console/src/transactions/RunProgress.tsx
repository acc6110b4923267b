import type { ReactNode } from "react";
import { plainText } from "../text/untrusted.ts";
import { useTokenBook } from "../tokens/use-tokens.ts";
import { FailureNotice, Notice } from "../ui/Notice.tsx";
import { Steps } from "../ui/Steps.tsx";
import type { RunState, Step } from "./runner.ts";
import { TransactionHash } from "./TransactionHash.tsx";

function wayOn({ phase, steps }: RunState<unknown>, advice: string | undefined): string | undefined {
  if (phase === "unknown") {
    return "It may still go through. Look for it in your wallet or under Activity before you send it again.";
  }
  const done = steps.filter(({ status }) => status === "done").length;
  if (phase === "failed") return advice ?? "Close this and start again: what has succeeded will not be repeated.";
  if (phase !== "unsent" || done === 0) return undefined;
  const stands = done === 1 ? "Step 1 succeeded and stands" : `Steps 1 to ${done} succeeded and stand`;
  return `${stands}. Continue to send the rest.${advice ? ` If you stop here: ${advice}` : ""}`;
}

interface RunProgressProps {
  steps: Step<unknown>[];
  state: RunState<unknown>;
  /** Where the tokens are if the run ends halfway, and how to get on from there. */
  advice?: string;
}

export function RunProgress({ steps, state, advice }: RunProgressProps): ReactNode {
  const { data: book } = useTokenBook();
  const next = wayOn(state, advice);
  return (
    <>
      <Steps
        steps={steps.map(({ label, chain }, index) => {
          const { status = "waiting", hash } = state.steps[index] ?? {};
          const detail = (
            <>
              <TransactionHash chain={chain} hash={hash} />
              {status === "active" && !hash && <span>Confirm in your wallet</span>}
            </>
          );
          return { label: plainText(book?.withLabels(label) ?? label, 400), status, detail };
        })}
      />
      {state.error !== undefined && <FailureNotice error={state.error} />}
      {next && (
        <Notice tone="warn" title="How to go on">
          {next}
        </Notice>
      )}
    </>
  );
}
