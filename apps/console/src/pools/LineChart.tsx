import { type PointerEvent, type ReactNode, useId, useState } from "react";
import { formatTime } from "../text/format.ts";

export interface Point {
  time: number;
  price: number;
}

/** The scale spans at least this much of the price, so that a steady price is drawn steady. */
const MIN_RANGE = 0.004;

function formatNumber(price: number): string {
  return price.toLocaleString("en", { maximumSignificantDigits: 6 });
}

/** Two or more points, oldest first, evenly spaced. */
export function LineChart({ points, unit }: { points: Point[]; unit: string }): ReactNode {
  const gradient = useId();
  const [hovered, setHovered] = useState<number>();
  const prices = points.map(({ price }) => price);
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const middle = (low + high) / 2;
  const half = Math.max((high - low) * 0.6, (middle * MIN_RANGE) / 2) || 1;
  const x = (index: number): number => (100 * index) / (points.length - 1);
  const y = (price: number): number => 50 - (50 * (price - middle)) / half;
  const line = `M${prices.map((price, index) => `${x(index)} ${y(price)}`).join("L")}`;

  const index = Math.min(hovered ?? points.length, points.length - 1);
  const [first, last, marked] = [points[0], points.at(-1), points[index]] as [Point, Point, Point];
  function hover({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    setHovered(Math.max(0, Math.round(((clientX - left) / width) * (points.length - 1))));
  }

  const summary = `Price in ${unit}: from ${formatNumber(first.price)} to ${formatNumber(last.price)}, lowest ${formatNumber(low)}, highest ${formatNumber(high)}`;
  return (
    <figure className="stack">
      <figcaption className="small muted">
        Traded at {formatNumber(marked.price)} {unit} · {formatTime(marked.time)}
      </figcaption>
      <div className="chart">
        <div className="chart-plot" onPointerMove={hover} onPointerLeave={() => setHovered(undefined)}>
          <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={summary}>
            <linearGradient id={gradient} x2="0" y2="1">
              <stop stopColor="currentColor" stopOpacity="0.22" />
              <stop offset="1" stopColor="currentColor" stopOpacity="0" />
            </linearGradient>
            {[0, 50, 100].map((level) => (
              <line key={level} x2="100" y1={level} y2={level} />
            ))}
            <path d={`${line}V100H0z`} fill={`url(#${gradient})`} />
            <path d={line} fill="none" stroke="currentColor" strokeWidth="2" strokeLinejoin="round" />
          </svg>
          <span className="chart-dot" style={{ left: `${x(index)}%`, top: `${y(marked.price)}%` }} />
        </div>
        <div className="chart-prices" aria-hidden>
          <span>{formatNumber(middle + half)}</span>
          <span>{formatNumber(middle)}</span>
          <span>{middle >= half && formatNumber(middle - half)}</span>
        </div>
        <div className="row between" aria-hidden>
          <span>{formatTime(first.time)}</span>
          <span>{formatTime(last.time)}</span>
        </div>
      </div>
    </figure>
  );
}
