import type { AnyPool } from "@estuary/amm-client";
import type { Candle, CandleInterval } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import { ArrowLeftRight, ChartCandlestick } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Bar, CandleChart } from "../charts/CandleChart.tsx";
import { REFRESH_MS } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import { DollarNote } from "../dollars/Dollars.tsx";
import { formatDollars } from "../dollars/format.ts";
import { dollarsOf, usePrices } from "../dollars/use-prices.ts";
import { formatToken, type Token, type TokenBook } from "../tokens/token.ts";
import { IconButton } from "../ui/Button.tsx";
import { Choices } from "../ui/Choices.tsx";
import { Card } from "../ui/Layout.tsx";
import { Empty, Loaded } from "../ui/States.tsx";
import { formatSpotPrice, tokensOf } from "./pool-figures.ts";

const CANDLES = 200;
const INTERVALS: { value: CandleInterval; label: string }[] = [
  { value: "1m", label: "1 min" },
  { value: "5m", label: "5 min" },
  { value: "1h", label: "1 h" },
  { value: "1d", label: "1 day" },
];

/** Each opens where the last closed, since a pool's price does not move between trades. */
function toBars(newestFirst: Candle[], base: Token, quote: Token): Bar[] {
  const scale = 10 ** (base.decimals - quote.decimals);
  return newestFirst
    .map(({ time, high, low, close, quoteVolume, open: first }, index): Bar => {
      const open = newestFirst[index + 1]?.close ?? first;
      return {
        time,
        open: open * scale,
        high: Math.max(high, open) * scale,
        low: Math.min(low, open) * scale,
        close: close * scale,
        volume: Number(quoteVolume),
      };
    })
    .reverse();
}

export function PriceCard({ pool, book }: { pool: AnyPool; book: TokenBook }): ReactNode {
  const { api } = useServices();
  const [interval, setInterval] = useState<CandleInterval>("1h");
  const [turn, setTurn] = useState(0);
  const usual = tokensOf(pool, book);
  const others = usual.tokens.filter((token) => token !== usual.base && token !== usual.quote);
  const ordered = [usual.base, usual.quote, ...others];
  const pairs = ordered.flatMap((a) => ordered.filter((b) => b !== a).map((b) => [a, b]));
  const [base, quote] = pairs[turn % pairs.length] as [Token, Token];

  const isIndexed = useIsIndexed();
  const query = { base: base.nearId, quote: quote.nearId, interval, limit: CANDLES };
  const bars = useQuery({
    queryKey: ["candles", pool.id, query],
    queryFn: async () => toBars((await api.getCandles(pool.id, query)).items, base, quote),
    enabled: isIndexed,
    refetchInterval: REFRESH_MS,
  });
  const prices = usePrices();
  const price = prices.get(base.nearId);
  function formatVolume(units: number): string {
    const dollars = dollarsOf(prices, quote, BigInt(units));
    return dollars === undefined ? formatToken(BigInt(units), quote) : formatDollars(dollars);
  }
  return (
    <Card
      title="Price"
      actions={isIndexed && <Choices legend="Interval" options={INTERVALS} value={interval} onChange={setInterval} />}
    >
      <div className="row">
        <strong className="token-amount">
          1 {base.label} = {formatSpotPrice(pool, base, quote)} {quote.label}
          <DollarNote dollars={price?.dollars} isPrice />
        </strong>
        <IconButton icon={ArrowLeftRight} label="Show another pair" onClick={() => setTurn(turn + 1)} />
      </div>
      {isIndexed && (
        <Loaded query={bars} what="prices">
          {(data) =>
            data.length === 0 ? (
              <Empty icon={ChartCandlestick} title="No trades to chart">
                A candle appears with the pair's first swap.
              </Empty>
            ) : (
              <CandleChart
                key={Object.values(query).join()}
                label={`Price of ${base.label} in ${quote.label}, by candle`}
                bars={data}
                formatVolume={formatVolume}
              />
            )
          }
        </Loaded>
      )}
    </Card>
  );
}
