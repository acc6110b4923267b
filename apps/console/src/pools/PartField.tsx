import type { ReactNode } from "react";
import { type Parsed, parsePercent, tryParse } from "../text/parse.ts";
import { Choices } from "../ui/Choices.tsx";
import { Field } from "../ui/Form.tsx";

const PRESETS = ["25", "50", "75", "100"].map((value) => ({ value, label: `${value}%` }));

export interface PartProps {
  /** As typed. */
  percent: string;
  onChange: (percent: string) => void;
}

const read = (percent: string): Parsed<number> => tryParse(percent, (text) => parsePercent(text, 10_000));

/** Zero while the text cannot be read. @param held Shares, or liquidity. */
export function partOf(held: bigint, percent: string): bigint {
  return (held * BigInt(read(percent).value ?? 0)) / 10_000n;
}

export function PartField({ percent, onChange }: PartProps): ReactNode {
  return (
    <>
      <Field
        label="Part to remove"
        suffix="%"
        inputMode="decimal"
        value={percent}
        error={read(percent).error}
        onChange={(event) => onChange(event.target.value)}
      />
      <Choices legend="Usual parts" options={PRESETS} value={percent} onChange={onChange} />
    </>
  );
}
