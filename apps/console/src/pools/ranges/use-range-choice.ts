import type { RangedPool } from "@estuary/amm-client";
import { formatRange, fullRange, parseRange, snapTick, type TickRange, ticksInFactor } from "@estuary/amm-math";
import { useState } from "react";
import type { TokenBook } from "../../tokens/token.ts";
import { messageOf } from "../../transactions/failure.ts";
import { type RangeView, rangeViewOf } from "./range-view.ts";

/** Percent either side of the price. */
export const PRESETS = [1, 5, 20, 50, Number.POSITIVE_INFINITY];
const FIRST_PRESET = 5;

export interface RangeChoice {
  view: RangeView;
  /** The two fields' text is the choice. Dragging and presets write to it. */
  texts: [string, string];
  /** In the ticks that are shown. Undefined while the text is no range. */
  shown: TickRange | undefined;
  /** In the pool's own ticks. */
  range: TickRange | undefined;
  error: string | undefined;
  type(texts: [string, string]): void;
  choose(shown: TickRange): void;
  flip(): void;
}

/** It holds the price, however far apart the pool's ticks are. */
export function presetRange({ tick, tickSpacing }: RangeView, percent: number): TickRange {
  if (!Number.isFinite(percent)) return fullRange(tickSpacing);
  const below = Math.floor(tick / tickSpacing) * tickSpacing;
  return {
    lowerTick: snapTick(Math.min(tick + ticksInFactor(1 - percent / 100), below), tickSpacing),
    upperTick: snapTick(Math.max(tick + ticksInFactor(1 + percent / 100), below + tickSpacing), tickSpacing),
  };
}

const textsOf = ({ decimals, tickSpacing }: RangeView, shown: TickRange): [string, string] =>
  formatRange(shown, decimals, tickSpacing);

function read(
  { decimals, tickSpacing }: RangeView,
  [low, high]: [string, string],
): { shown?: TickRange; error?: string } {
  try {
    return { shown: parseRange(low, high, decimals, tickSpacing) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function useRangeChoice(pool: RangedPool, book: TokenBook): RangeChoice {
  const [isFlipped, setFlipped] = useState(false);
  const view = rangeViewOf(pool, book, isFlipped);
  const [texts, type] = useState(() => textsOf(view, presetRange(view, FIRST_PRESET)));
  const { shown, error } = read(view, texts);
  const range = shown && view.turn(shown);
  function flip(): void {
    const next = rangeViewOf(pool, book, !isFlipped);
    type(textsOf(next, range ? next.turn(range) : presetRange(next, FIRST_PRESET)));
    setFlipped(!isFlipped);
  }
  return { view, texts, shown, range, error, type, flip, choose: (chosen) => type(textsOf(view, chosen)) };
}
