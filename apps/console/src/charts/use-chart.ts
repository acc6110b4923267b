// Import this from lazy pages only: the library is a quarter of the first page's budget.
import { type ChartOptions, createChart, type DeepPartial, type IChartApi, TickMarkType } from "lightweight-charts";
import { type RefObject, useEffect, useRef, useState, useSyncExternalStore } from "react";
import { formatTime } from "../text/format.ts";

const COLOR_NAMES = ["accent", "accent-soft", "good", "bad", "muted", "line", "line-strong"] as const;
export type ChartColors = Record<(typeof COLOR_NAMES)[number], string>;

export interface ThemedChart {
  chart: IChartApi;
  colors: ChartColors;
}

const DARK = "(prefers-color-scheme: dark)";

function watchTheme(listener: () => void): () => void {
  const [system, observer] = [matchMedia(DARK), new MutationObserver(listener)];
  system.addEventListener("change", listener);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => {
    system.removeEventListener("change", listener);
    observer.disconnect();
  };
}

/** A canvas understands neither variables nor light-dark(), so an element resolves them. */
function readColors(box: HTMLElement): ChartColors {
  const colors = COLOR_NAMES.map((name) => {
    box.style.color = `var(--${name})`;
    return [name, getComputedStyle(box).color];
  });
  return Object.fromEntries(colors);
}

/** In the reader's time zone, where the library would use UTC. */
function tickOf(time: number, type: TickMarkType): string {
  const isTime = type === TickMarkType.Time || type === TickMarkType.TimeWithSeconds;
  const parts = isTime
    ? ({ hour: "numeric", minute: "2-digit" } as const)
    : ({ month: "short", day: "numeric" } as const);
  return new Date(time * 1000).toLocaleString("en", parts);
}

function optionsFor(box: HTMLElement, colors: ChartColors): DeepPartial<ChartOptions> {
  const { fontFamily } = getComputedStyle(box);
  const crosshair = { color: colors["line-strong"], labelBackgroundColor: colors.muted };
  return {
    autoSize: true,
    // `ChartCredit` gives the link that the library's licence asks for, where a keyboard can reach it.
    layout: { background: { color: "transparent" }, textColor: colors.muted, fontFamily, attributionLogo: false },
    grid: { vertLines: { visible: false }, horzLines: { color: colors.line } },
    crosshair: { vertLine: crosshair, horzLine: crosshair },
    rightPriceScale: { borderVisible: false },
    timeScale: {
      borderVisible: false,
      timeVisible: true,
      tickMarkFormatter: tickOf,
      maxBarSpacing: 40,
      fixLeftEdge: true,
      fixRightEdge: true,
    },
    localization: { locale: "en", timeFormatter: formatTime },
    // The wheel and an upward drag scroll the page.
    handleScroll: { vertTouchDrag: false, mouseWheel: false },
    handleScale: { mouseWheel: false },
  };
}

/** An empty chart over time, in the element that takes the ref. It is replaced when the theme changes. */
export function useChart(): [RefObject<HTMLDivElement | null>, ThemedChart | undefined] {
  const box = useRef<HTMLDivElement>(null);
  const [themed, setThemed] = useState<ThemedChart>();
  const theme = useSyncExternalStore(
    watchTheme,
    () => `${document.documentElement.dataset.theme} ${matchMedia(DARK).matches}`,
  );
  useEffect(() => {
    if (!box.current || !theme) return;
    const colors = readColors(box.current);
    const chart = createChart(box.current, optionsFor(box.current, colors));
    setThemed({ chart, colors });
  }, [theme]);
  // It goes only after the effects that use it have let go: a call on a removed chart throws in its next frame.
  useEffect(() => () => queueMicrotask(() => themed?.chart.remove()), [themed]);
  return [box, themed];
}
