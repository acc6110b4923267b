import type { ReactNode } from "react";
import { TokenField } from "../dollars/TokenField.tsx";
import { formatDuration } from "../text/format.ts";
import { Choices } from "../ui/Choices.tsx";
import { Field } from "../ui/Form.tsx";
import type { SwapForm } from "./use-swap-form.ts";

const INTERVALS = [60, 600, 3_600, 86_400].map((value) => ({ value, label: formatDuration(value) }));

export function PartsFields({ form: { input, errors, change } }: { form: SwapForm }): ReactNode {
  return (
    <>
      <Field
        label="Number of parts"
        inputMode="numeric"
        value={input.parts}
        error={errors.parts}
        hint="Each part moves the price less. You are paid once, at the end or when you cancel."
        onChange={(event) => change({ parts: event.target.value })}
      />
      <Choices
        legend="One every"
        showLegend
        options={INTERVALS}
        value={input.everySeconds}
        onChange={(everySeconds) => change({ everySeconds })}
      />
    </>
  );
}

export function LeastFillField({ form: { from, input, errors, change } }: { form: SwapForm }): ReactNode {
  return (
    <TokenField
      label="Least fill"
      placeholder="All or nothing"
      token={from}
      value={input.leastFill}
      error={errors.leastFill}
      hint={input.leastFill && "It fills in pieces of at least this. You are paid once, when it ends."}
      onChange={(event) => change({ leastFill: event.target.value })}
    />
  );
}
