import type { FillOffer, SwapQuote } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { useAmountText } from "../dollars/use-prices.ts";
import { formatDuration } from "../text/format.ts";
import { Checkbox } from "../ui/Form.tsx";
import type { SwapForm } from "./use-swap-form.ts";

export function fillText(fill: FillOffer): string {
  if (!fill.offered) return `None. ${fill.reason}`;
  if (!fill.taken) return "Not taken";
  return `On NEAR in about ${formatDuration(fill.seconds)}, or in ${formatDuration(fill.slowSeconds)} if no fill comes`;
}

/** Shown only while a fill is on offer and costs something. */
export function FillChoice({ form, quote }: { form: SwapForm; quote: SwapQuote | undefined }): ReactNode {
  const text = useAmountText();
  const fill = quote?.fill;
  if (!fill?.offered || fill.fee === 0n || !form.from) return null;
  const times = `${formatDuration(fill.seconds)} instead of ${formatDuration(fill.slowSeconds)}`;
  return (
    <div className="swap-options">
      <Checkbox
        label={`Fast fill: ${times}, for ${text(fill.fee, form.from, "up")}`}
        checked={form.input.fill ?? fill.taken}
        onChange={(event) => form.change({ fill: event.target.checked })}
      />
    </div>
  );
}
