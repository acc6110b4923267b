import {
  buildAddRange,
  dollarTotal,
  previewRangeDeposit,
  type RangedPool,
  type RangePosition,
} from "@estuary/amm-client";
import {
  formatAmount,
  isInRange,
  parseAmount,
  rangeAmounts,
  rangeLiquidityDown,
  type TickRange,
  U128_MAX,
} from "@estuary/amm-math";
import { type ReactNode, useState } from "react";
import { openReview } from "../../app/dialogs.ts";
import { useServices } from "../../data/services.ts";
import { useStore } from "../../data/store.ts";
import { DollarNote } from "../../dollars/Dollars.tsx";
import { usePrices } from "../../dollars/use-prices.ts";
import { settingsStore } from "../../swap/settings.ts";
import { formatBps, formatShare } from "../../text/format.ts";
import { tryParse } from "../../text/parse.ts";
import type { TokenBook } from "../../tokens/token.ts";
import { Form } from "../../ui/Form.tsx";
import { Fact, Facts } from "../../ui/Layout.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { useNearAccount } from "../../wallets/connections.ts";
import { NearSubmit } from "../../wallets/NearSubmit.tsx";
import { AmountField, LEFT_ON_DEPOSIT, usePayment } from "../AddLiquidity.tsx";
import { AmountFacts } from "../Amounts.tsx";
import { formatValue } from "../pool-figures.ts";
import { describeRange, type RangeView } from "./range-view.ts";

interface AddRangeProps {
  pool: RangedPool;
  book: TokenBook;
  view: RangeView;
  /** In the pool's own ticks. A position is added to. */
  range: TickRange | RangePosition;
}

/** One amount is typed, and the range decides the other. */
export function AddRange({ pool, book, view, range }: AddRangeProps): ReactNode {
  const { adapter } = useServices();
  const accountId = useNearAccount();
  const prices = usePrices();
  const { slippageBps } = useStore(settingsStore);
  const { paidWith, wrapNear, wrapChoice } = usePayment(pool, book);
  const [typed, setTyped] = useState({ index: 0, text: "" });

  const takes = rangeAmounts(pool.sqrtPrice, range, 1n, true).map(Boolean);
  const text = takes[typed.index] ? typed.text : "";
  const { value: deposit, error } = tryParse(text, (amount) => {
    const offered = [U128_MAX, U128_MAX].with(typed.index, parseAmount(amount, paidWith[typed.index]?.decimals ?? 0));
    if (offered.includes(0n)) return undefined;
    const needed = rangeAmounts(pool.sqrtPrice, range, rangeLiquidityDown(pool.sqrtPrice, range, offered), true);
    return previewRangeDeposit(pool, range, needed, slippageBps);
  });
  const isActive = isInRange(pool, range);
  const facts = deposit && (
    <>
      <Fact label="Range">{describeRange(view, range)}</Fact>
      <Fact label="Worth">
        {formatValue(pool, deposit.amounts, view.quote)}
        <DollarNote dollars={dollarTotal(prices, pool.tokens, deposit.amounts)} />
      </Fact>
      <Fact label="Share of fees at this price">
        {isActive ? formatShare(deposit.liquidity, pool.liquidity + deposit.liquidity) : "None"}
      </Fact>
    </>
  );

  function review(): void {
    if (!accountId || !deposit) return;
    const { amounts, minAmounts } = deposit;
    const target = "id" in range ? { positionId: range.id } : { poolId: pool.id, range };
    openReview({
      title: "Add liquidity",
      summary: (
        <Facts>
          <AmountFacts tokens={paidWith} amounts={amounts} rounding="up" />
          {facts}
          <Fact label="The price may move">{formatBps(slippageBps)}</Fact>
        </Facts>
      ),
      build: () => buildAddRange(adapter.exchange(), { accountId, amounts, minAmounts, wrapNear, ...target }),
      advice: LEFT_ON_DEPOSIT,
      success: "Your liquidity is in the pool.",
      onDone: () => void setTyped({ index: 0, text: "" }),
    });
  }

  return (
    <Form onSubmit={review}>
      {pool.liquidity === 0n && (
        <Notice tone="info">
          Nobody provides liquidity at this pool's price, so nothing keeps it at the market's. If it is off, traders
          take the difference from you.
        </Notice>
      )}
      {!isActive && (
        <Notice tone="warn">
          The price is outside this range. It takes one token, and earns nothing until the price gets there.
        </Notice>
      )}
      {paidWith.map((token, index) => {
        const amount = deposit?.amounts[index];
        const matching = amount ? formatAmount(amount, token.decimals, { significantDigits: 10, rounding: "up" }) : "";
        return (
          takes[index] && (
            <AmountField
              key={token.nearId}
              token={token}
              text={index === typed.index ? text : matching}
              error={index === typed.index ? error : undefined}
              onChange={(next) => setTyped({ index, text: next })}
            />
          )
        );
      })}
      {wrapChoice}
      {facts && <Facts>{facts}</Facts>}
      <NearSubmit disabled={!deposit}>Add liquidity</NearSubmit>
    </Form>
  );
}
