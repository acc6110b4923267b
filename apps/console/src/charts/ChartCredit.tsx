import type { ReactNode } from "react";
import "./charts.css";

/** Goes under every chart: the library's licence asks for it. */
export function ChartCredit(): ReactNode {
  return (
    <a className="chart-credit" href="https://www.tradingview.com/" target="_blank" rel="noreferrer">
      Lightweight Charts™ © TradingView, Inc.
    </a>
  );
}
