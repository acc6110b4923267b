import type { ExchangePool } from "@estuary/amm-client";
import type { ApiClient, CandleInterval } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import { ArrowLeftRight, ChartLine } from "lucide-react";
import { type ReactNode, useState } from "react";
import { REFRESH_MS } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import type { Token, TokenBook } from "../tokens/token.ts";
import { IconButton } from "../ui/Button.tsx";
import { Choices } from "../ui/Choices.tsx";
import { Card } from "../ui/Layout.tsx";
import { Empty, Loaded } from "../ui/States.tsx";
import { LineChart, type Point } from "./LineChart.tsx";
import { formatSpotPrice, tokensOf } from "./pool-figures.ts";

type Interval = CandleInterval | "trades";

const POINTS = 100;
const INTERVALS: { value: Interval; label: string }[] = [
  { value: "trades", label: "Trades" },
  { value: "5m", label: "5 min" },
  { value: "1h", label: "1 h" },
  { value: "1d", label: "1 day" },
];

/** Newest first, in raw units. Floats are good enough for a drawing. */
async function readPoints(
  api: ApiClient,
  pool: number,
  base: string,
  quote: string,
  interval: Interval,
): Promise<Point[]> {
  if (interval !== "trades") {
    const { items } = await api.getCandles(pool, { base, quote, interval, limit: POINTS });
    return items.map(({ time, close }) => ({ time, price: close }));
  }
  const { items } = await api.getSwaps({ pool, limit: POINTS });
  return items.flatMap(({ time, tokenIn, amountIn, tokenOut, amountOut }) => {
    const amounts = new Map([
      [tokenIn, Number(amountIn)],
      [tokenOut, Number(amountOut)],
    ]);
    const price = (amounts.get(quote) ?? 0) / (amounts.get(base) ?? 0);
    return price > 0 && Number.isFinite(price) ? { time, price } : [];
  });
}

export function PriceCard({ pool, book }: { pool: ExchangePool; book: TokenBook }): ReactNode {
  const { api } = useServices();
  const [interval, setInterval] = useState<Interval>("trades");
  const [turn, setTurn] = useState(0);
  const usual = tokensOf(pool, book);
  const others = usual.tokens.filter((token) => token !== usual.base && token !== usual.quote);
  const ordered = [usual.base, usual.quote, ...others];
  const pairs = ordered.flatMap((a) => ordered.filter((b) => b !== a).map((b) => [a, b]));
  const [base, quote] = pairs[turn % pairs.length] as [Token, Token];

  const isIndexed = useIsIndexed();
  const points = useQuery({
    queryKey: ["prices", pool.id, base.nearId, quote.nearId, interval],
    queryFn: () => readPoints(api, pool.id, base.nearId, quote.nearId, interval),
    enabled: isIndexed,
    refetchInterval: REFRESH_MS,
  });
  const scale = 10 ** (base.decimals - quote.decimals);
  return (
    <Card
      title="Price"
      actions={isIndexed && <Choices legend="Interval" options={INTERVALS} value={interval} onChange={setInterval} />}
    >
      <div className="row">
        <strong className="token-amount">
          1 {base.label} = {formatSpotPrice(pool, base, quote)} {quote.label}
        </strong>
        <IconButton icon={ArrowLeftRight} label="Show another pair" onClick={() => setTurn(turn + 1)} />
      </div>
      {isIndexed && (
        <Loaded query={points} what="prices">
          {(data) =>
            data.length < 2 ? (
              <Empty icon={ChartLine} title="Too few trades to chart">
                A line appears once there are two points.
              </Empty>
            ) : (
              <LineChart
                unit={quote.symbol}
                points={data.map(({ time, price }) => ({ time, price: price * scale })).reverse()}
              />
            )
          }
        </Loaded>
      )}
    </Card>
  );
}
