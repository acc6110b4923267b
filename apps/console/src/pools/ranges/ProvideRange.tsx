// The part of a concentrated pool's page in which a range is chosen and filled.
import type { RangedPool } from "@estuary/amm-client";
import { type ReactNode, useState } from "react";
import type { TokenBook } from "../../tokens/token.ts";
import { Choices } from "../../ui/Choices.tsx";
import { Card } from "../../ui/Layout.tsx";
import { useConnections } from "../../wallets/connections.ts";
import { ZapForm } from "../ZapForm.tsx";
import { AddRange } from "./AddRange.tsx";
import { RangePicker } from "./RangePicker.tsx";
import { RangeCards } from "./RangePositions.tsx";
import { useRangeChoice } from "./use-range-choice.ts";
import "./ranges.css";

const MODES = ["Add", "Zap"].map((value) => ({ value, label: value }));

export function ProvideRange({ pool, book }: { pool: RangedPool; book: TokenBook }): ReactNode {
  const { near, evm, sol } = useConnections();
  const [mode = !near && (evm || sol) ? "Zap" : "Add", setMode] = useState<string>();
  const choice = useRangeChoice(pool, book);
  const { range, view } = choice;
  // The forms keep their amounts while a price is half typed.
  const [lastRange, setLastRange] = useState(range);
  if (range && (range.lowerTick !== lastRange?.lowerTick || range.upperTick !== lastRange.upperTick))
    setLastRange(range);
  return (
    <>
      <div className="with-aside">
        <RangePicker pool={pool} choice={choice} />
        <Card
          title="Liquidity"
          actions={<Choices legend="How to add" options={MODES} value={mode} onChange={setMode} />}
        >
          {!range && <p className="small muted">Choose a range first.</p>}
          {lastRange && (
            <div hidden={!range}>
              {mode === "Add" ? (
                <AddRange {...{ pool, book, view }} range={lastRange} />
              ) : (
                <ZapForm {...{ pool, book }} range={lastRange} />
              )}
            </div>
          )}
        </Card>
      </div>
      <RangeCards poolId={pool.id} book={book} />
    </>
  );
}
