import type { AutoscaleInfo } from "lightweight-charts";
import { CandlestickSeries, HistogramSeries, type ISeriesApi, type UTCTimestamp } from "lightweight-charts";
import { type KeyboardEvent, type ReactNode, useEffect, useState } from "react";
import { formatTime } from "../text/format.ts";
import { ChartCredit } from "./ChartCredit.tsx";
import { type ThemedChart, useChart } from "./use-chart.ts";

/** Prices are in whole tokens, and the volume in whatever `formatVolume` takes. */
export interface Bar {
  time: number;
  open: number;
  high: number;
  low: number;
  close: number;
  volume: number;
}

interface CandleChartProps {
  label: string;
  /** Oldest first, and at least one. */
  bars: Bar[];
  formatVolume(volume: number): string;
}

interface Series extends ThemedChart {
  prices: ISeriesApi<"Candlestick">;
  volumes: ISeriesApi<"Histogram">;
}

const PLAIN = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -1e9, End: 1e9 };

function formatLevel(price: number): string {
  return price !== 0 && (Math.abs(price) < 1e-7 || Math.abs(price) >= 1e10)
    ? price.toExponential(3)
    : PLAIN.format(price);
}

/** The library draws no value past about 9e13, and any token can have any price, so it is given values near 1. */
function scaleOf(values: number[]): number {
  return 10 ** Math.floor(Math.log10(Math.max(...values) || 1));
}

/** Around a price that has hardly moved, the axis would repeat one label. It spans at least this part of the price. */
const LEAST_SPAN = 0.001;

function withLeastSpan(fit: () => AutoscaleInfo | null): AutoscaleInfo | null {
  const info = fit();
  if (!info?.priceRange) return info;
  const { minValue, maxValue } = info.priceRange;
  const margin = Math.max(0, maxValue * LEAST_SPAN - (maxValue - minValue)) / 2;
  return { ...info, priceRange: { minValue: minValue - margin, maxValue: maxValue + margin } };
}

const faded = (color: string): string => color.replace(/^rgb\((.*)\)$/, "rgba($1, 0.35)");

/** Candles over their volume. Pointing at one, or the arrow keys, reads it out. */
export function CandleChart({ label, bars, formatVolume }: CandleChartProps): ReactNode {
  const [box, themed] = useChart();
  const [series, setSeries] = useState<Series>();
  const [pointed, setPointed] = useState<number>();
  const scale = scaleOf(bars.map(({ high }) => high));

  useEffect(() => {
    if (!themed) return;
    const { chart, colors } = themed;
    const [up, down] = [colors.good, colors.bad];
    const tones = { upColor: up, wickUpColor: up, downColor: down, wickDownColor: down, borderVisible: false };
    const prices = chart.addSeries(CandlestickSeries, { ...tones, autoscaleInfoProvider: withLeastSpan });
    const volumes = chart.addSeries(HistogramSeries, {
      priceScaleId: "",
      lastValueVisible: false,
      priceLineVisible: false,
    });
    prices.priceScale().applyOptions({ scaleMargins: { top: 0.06, bottom: 0.26 } });
    volumes.priceScale().applyOptions({ scaleMargins: { top: 0.8, bottom: 0 } });
    chart.subscribeCrosshairMove(({ time }) => setPointed(time as number | undefined));
    setSeries({ ...themed, prices, volumes });
  }, [themed]);

  useEffect(() => {
    if (!series || series.chart !== themed?.chart) return;
    const { chart, colors } = series;
    const isFirst = series.prices.data().length === 0;
    const volumeScale = scaleOf(bars.map(({ volume }) => volume));
    const formatter = (value: number): string => formatLevel(value * scale);
    series.prices.applyOptions({ priceFormat: { type: "custom", formatter, minMove: 1e-6 } });
    series.prices.setData(
      bars.map(({ time, open, high, low, close }) => ({
        time: time as UTCTimestamp,
        open: open / scale,
        high: high / scale,
        low: low / scale,
        close: close / scale,
      })),
    );
    series.volumes.setData(
      bars.map(({ time, open, close, volume }) => ({
        time: time as UTCTimestamp,
        value: volume / volumeScale,
        color: faded(close >= open ? colors.good : colors.bad),
      })),
    );
    if (isFirst) chart.timeScale().fitContent();
  }, [themed, series, bars, scale]);

  const found = bars.findIndex(({ time }) => time === pointed);
  const index = found < 0 ? bars.length - 1 : found;
  const { time, open, high, low, close, volume } = bars[index] as Bar;
  const prices = Object.entries({ Open: open, High: high, Low: low, Close: close });
  const figures = [...prices.map(([name, price]) => [name, formatLevel(price)]), ["Volume", formatVolume(volume)]];

  function step(event: KeyboardEvent): void {
    const by = STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    const bar = bars[Math.max(0, Math.min(bars.length - 1, index + by))] as Bar;
    series?.chart.setCrosshairPosition(bar.close / scale, bar.time as UTCTimestamp, series.prices);
    setPointed(bar.time);
  }

  return (
    <div className="stack tight">
      <p className="chart-readout small muted" aria-hidden>
        <span>{formatTime(time)}</span>
        {figures.map(([name, figure]) => (
          <span key={name}>
            {name} <strong>{figure}</strong>
          </span>
        ))}
      </p>
      <div
        ref={box}
        className="chart-box"
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuemin={1}
        aria-valuemax={bars.length}
        aria-valuenow={index + 1}
        aria-valuetext={[formatTime(time), ...figures.map((figure) => figure.join(" "))].join(", ")}
        onKeyDown={step}
      />
      <ChartCredit />
    </div>
  );
}
