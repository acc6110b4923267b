import { Check, Clock, X } from "lucide-react";
import type { ReactNode } from "react";
import { Spinner } from "./Button.tsx";

export type StepStatus = "waiting" | "active" | "done" | "failed" | "unknown";

export interface StepView {
  label: string;
  status: StepStatus;
  detail?: ReactNode;
}

const MARKS: Record<StepStatus, { icon?: ReactNode; text: string }> = {
  waiting: { text: "Not started" },
  active: { icon: <Spinner size={15} />, text: "In progress" },
  done: { icon: <Check size={15} strokeWidth={3} />, text: "Done" },
  failed: { icon: <X size={15} strokeWidth={3} />, text: "Failed" },
  unknown: { icon: <Clock size={15} />, text: "Not confirmed" },
};

export function Steps({ steps }: { steps: StepView[] }): ReactNode {
  return (
    <ol className="steps" aria-label="Steps" aria-live="polite">
      {steps.map(({ label, status, detail }, index) => (
        <li key={index} data-status={status}>
          <span className="step-mark" aria-hidden>
            {MARKS[status].icon ?? index + 1}
          </span>
          <div className="lines">
            <span>
              <span className="visually-hidden">{MARKS[status].text}: </span>
              {label}
            </span>
            {detail && <span className="row wrap small muted">{detail}</span>}
          </div>
        </li>
      ))}
    </ol>
  );
}
