import { getPoolWithAllTicks, type RangedPool } from "@estuary/amm-client";
import { liquidityBands } from "@estuary/amm-math";
import { useQuery } from "@tanstack/react-query";
import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import { REFRESH_MS } from "../../data/query-client.ts";
import { useServices } from "../../data/services.ts";
import { TokenField } from "../../dollars/TokenField.tsx";
import { usePriceText } from "../../dollars/use-prices.ts";
import { IconButton } from "../../ui/Button.tsx";
import { Choices } from "../../ui/Choices.tsx";
import { Card } from "../../ui/Layout.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { formatSpotPrice } from "../pool-figures.ts";
import { DepthChart } from "./DepthChart.tsx";
import { PRESETS, presetRange, type RangeChoice } from "./use-range-choice.ts";

const OPTIONS = PRESETS.map((value) => ({ value, label: Number.isFinite(value) ? `±${value}%` : "Full range" }));

export function RangePicker({ pool, choice }: { pool: RangedPool; choice: RangeChoice }): ReactNode {
  const { adapter } = useServices();
  const { view, texts, shown, error } = choice;
  const { base, quote } = view;
  const priceText = usePriceText();
  // Until they come, the ticks near the price will do.
  const { data: whole = pool } = useQuery({
    queryKey: ["pool-ticks", pool.id],
    queryFn: () => getPoolWithAllTicks(adapter.exchange(), pool.id),
    refetchInterval: REFRESH_MS,
  });
  const bands = liquidityBands(whole).map((band) => ({ ...band, ...view.turn(band) }));
  const preset = PRESETS.find((percent) => {
    const { lowerTick, upperTick } = presetRange(view, percent);
    return lowerTick === shown?.lowerTick && upperTick === shown.upperTick;
  });

  return (
    <Card
      title="Liquidity by price"
      summary={`1 ${base.symbol} = ${priceText(formatSpotPrice(pool, base, quote), quote)}. A position earns fees only while the price is in its range.`}
      actions={<IconButton icon={ArrowLeftRight} label={`Show ranges in ${base.symbol}`} onClick={choice.flip} />}
    >
      <DepthChart view={view} bands={bands} range={shown} onChange={choice.choose} />
      <Choices
        legend="Usual ranges"
        options={OPTIONS}
        value={preset ?? 0}
        onChange={(percent) => choice.choose(presetRange(view, percent))}
      />
      <div className="columns fields">
        {(["Low price", "High price"] as const).map((label, i) => (
          <TokenField
            key={label}
            label={label}
            token={quote}
            isPrice
            value={texts[i]}
            onChange={({ target: { value } }) => choice.type(i === 0 ? [value, texts[1]] : [texts[0], value])}
            // Shows the tick that the typed price comes to.
            onBlur={() => shown && choice.choose(shown)}
          />
        ))}
      </div>
      {error && <Notice tone="bad">{error}</Notice>}
    </Card>
  );
}
