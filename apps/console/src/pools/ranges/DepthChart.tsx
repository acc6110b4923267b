// Liquidity by price, with a range whose ends can be dragged or moved by the arrow keys.
import { type Band, formatRange, fullRange, MAX_TICK, snapTick, type TickRange } from "@estuary/amm-math";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from "react";
import type { RangeView } from "./range-view.ts";

const BARS = 80;
/** The chart reaches this much further from the price than the range does. */
const MARGIN = 1.8;
const LEAST_SPACINGS = 8;
/** Ticks either side of the price where the range has no end to show: a factor of 2.2. */
const USUAL_REACH = 8_000;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};
const ENDS = [
  { end: "lowerTick", label: "Low end of the range" },
  { end: "upperTick", label: "High end of the range" },
] as const;

interface DepthChartProps {
  view: RangeView;
  /** In the ticks that are shown, as is `range`. */
  bands: Band[];
  range: TickRange | undefined;
  onChange: (range: TickRange) => void;
}

/** The ticks at the chart's two edges. */
function spanFor({ tick, tickSpacing }: RangeView, range: TickRange | undefined): [number, number] {
  const widest = fullRange(tickSpacing).upperTick;
  const ends = range ? [range.lowerTick, range.upperTick].filter((end) => Math.abs(end) < widest) : [];
  const furthest = Math.max(...ends.map((end) => Math.abs(end - tick)), LEAST_SPACINGS * tickSpacing);
  const reach = ends.length > 0 ? furthest * MARGIN : USUAL_REACH;
  return [Math.max(tick - reach, -MAX_TICK), Math.min(tick + reach, MAX_TICK)];
}

/** The mean liquidity under each bar, as a share of the tallest. */
function heightsOf(bands: Band[], from: number, to: number): number[] {
  const width = (to - from) / BARS;
  const sums = Array.from({ length: BARS }, (_, bar) => {
    const [left, right] = [from + bar * width, from + (bar + 1) * width];
    const overlap = ({ lowerTick, upperTick }: Band): number =>
      Math.max(Math.min(upperTick, right) - Math.max(lowerTick, left), 0);
    return bands.reduce((sum, band) => sum + overlap(band) * Number(band.liquidity), 0);
  });
  const tallest = Math.max(...sums);
  return sums.map((sum) => (tallest > 0 ? sum / tallest : 0));
}

export function DepthChart({ view, bands, range, onChange }: DepthChartProps): ReactNode {
  const { tick, tickSpacing, decimals, base, quote } = view;
  const plot = useRef<HTMLDivElement>(null);
  // The scale follows the range, except under the pointer.
  const [dragSpan, setDragSpan] = useState<[number, number]>();
  const [from, to] = dragSpan ?? spanFor(view, range);
  const percentAt = (at: number): number => Math.min(Math.max((at - from) / (to - from), 0), 1) * 100;
  const priceAt = (at: number): string =>
    formatRange({ lowerTick: Math.round(at), upperTick: 0 }, decimals, tickSpacing)[0];

  function move(end: keyof TickRange, wanted: number): void {
    if (!range) return;
    const limited =
      end === "lowerTick"
        ? Math.min(wanted, range.upperTick - tickSpacing)
        : Math.max(wanted, range.lowerTick + tickSpacing);
    onChange({ ...range, [end]: snapTick(limited, tickSpacing) });
  }
  function drag(end: keyof TickRange, { clientX }: PointerEvent): void {
    const box = plot.current?.getBoundingClientRect();
    if (dragSpan && box) move(end, from + Math.min(Math.max((clientX - box.left) / box.width, 0), 1) * (to - from));
  }
  function press(end: keyof TickRange, event: KeyboardEvent): void {
    const steps = KEY_STEPS[event.key];
    if (!steps || !range) return;
    event.preventDefault();
    // An open end comes in from the chart's edge.
    move(end, Math.min(Math.max(range[end], from), to) + steps * tickSpacing);
  }

  const [low, high] = range ? [percentAt(range.lowerTick), percentAt(range.upperTick)] : [0, 0];
  const texts = range && formatRange(range, decimals, tickSpacing);
  return (
    <div className="depth-chart">
      <div className="depth-plot" ref={plot}>
        <svg
          viewBox={`0 0 ${BARS} 100`}
          preserveAspectRatio="none"
          role="img"
          aria-label={`Liquidity by the price of ${base.symbol} in ${quote.symbol}`}
        >
          <rect className="depth-range" x={(low * BARS) / 100} width={((high - low) * BARS) / 100} height={100} />
          {heightsOf(bands, from, to).map((height, bar) => {
            const middle = ((bar + 0.5) / BARS) * 100;
            const className = middle > low && middle < high ? "depth-bar chosen" : "depth-bar";
            return (
              <rect
                key={bar}
                className={className}
                x={bar + 0.1}
                width={0.8}
                y={100 - 80 * height}
                height={80 * height}
              />
            );
          })}
        </svg>
        <div className="depth-price" style={{ left: `${percentAt(tick)}%` }} />
        {range &&
          ENDS.map(({ end, label }, i) => (
            <div
              key={end}
              className="depth-handle"
              style={{ left: `${percentAt(range[end])}%` }}
              role="slider"
              tabIndex={0}
              aria-label={label}
              aria-valuemin={-MAX_TICK}
              aria-valuemax={MAX_TICK}
              aria-valuenow={range[end]}
              aria-valuetext={`${texts?.[i]} ${quote.symbol}`}
              onPointerDown={(event) => {
                event.currentTarget.setPointerCapture(event.pointerId);
                setDragSpan([from, to]);
              }}
              onPointerMove={(event) => drag(end, event)}
              onLostPointerCapture={() => setDragSpan(undefined)}
              onKeyDown={(event) => press(end, event)}
            />
          ))}
      </div>
      <div className="depth-axis small muted" aria-hidden="true">
        <span>{priceAt(from)}</span>
        <strong>{priceAt((from + to) / 2)}</strong>
        <span>{priceAt(to)}</span>
      </div>
    </div>
  );
}
