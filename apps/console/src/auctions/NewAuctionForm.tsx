import { AUCTION_DEFAULTS, buildCreateAuction, createdAuctionId, planAuction } from "@estuary/amm-client";
import { MAX_AUCTION_SECONDS, MAX_LOCK_SECONDS, MAX_POOL_FEE_BPS } from "@estuary/amm-contracts";
import { formatAuctionPrice, parseAmount } from "@estuary/amm-math";
import { type ReactNode, useState } from "react";
import { openReview } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { Amount, NearAmount, Price } from "../dollars/Dollars.tsx";
import { TokenField } from "../dollars/TokenField.tsx";
import { useAmountText } from "../dollars/use-prices.ts";
import { formatBps, formatDuration } from "../text/format.ts";
import { parseInteger, parsePercent, parsePositive } from "../text/parse.ts";
import { TokenPicker } from "../tokens/TokenPicker.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { useBalance } from "../tokens/use-tokens.ts";
import { Field, Form, type FormValues, Select } from "../ui/Form.tsx";
import { Fact, Facts } from "../ui/Layout.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { NearSubmit } from "../wallets/NearSubmit.tsx";

const [HOUR, DAY] = [3_600, 86_400];
const UNITS = [
  { value: `${DAY}`, label: "days" },
  { value: `${HOUR}`, label: "hours" },
  { value: "60", label: "minutes" },
];
const MAX_PREPAID_BIDS = 100_000;

export function NewAuctionForm({ token, book }: { token: Token; book: TokenBook }): ReactNode {
  const { adapter } = useServices();
  const accountId = useNearAccount();
  const [quote, setQuote] = useState<Token>();
  const { data: balance } = useBalance(token);
  const amountText = useAmountText();
  const offered = book.all.filter(
    ({ chain, listed, isNativeCoin, nearId }) => chain === "near" && listed && !isNativeCoin && nearId !== token.nearId,
  );

  async function review(form: FormValues): Promise<void> {
    if (!accountId || !quote) return;
    const exchange = adapter.exchange();
    const seconds = (name: string, unit: number, min: number, most: number): number =>
      unit * form.read(name, (text) => parseInteger(text || "0", min, Math.floor(most / unit)));
    const inQuote = (name: string): bigint | undefined =>
      form.read(name, (text) => (text ? parseAmount(text, quote.decimals) : undefined));
    const plan = await planAuction(exchange, {
      accountId,
      tokenId: token.nearId,
      quoteId: quote.nearId,
      supply: form.read("supply", (text) => parsePositive(text, token.decimals)),
      floor: form.read("floor", (text) => (parsePositive(text, 18) ? text : "")),
      durationSeconds: seconds("duration", Number(form.text("unit")), 1, MAX_AUCTION_SECONDS),
      startsInSeconds: seconds("wait", HOUR, 0, MAX_AUCTION_SECONDS),
      minRaise: inQuote("minRaise"),
      minBid: inQuote("minBid"),
      poolShareBps: form.read("share", (text) => parsePercent(text, 10_000)),
      poolFeeBps: form.read("fee", (text) => parsePercent(text, MAX_POOL_FEE_BPS)),
      lockSeconds: seconds("lock", DAY, 0, MAX_LOCK_SECONDS),
      prepaidBids: form.read("bids", (text) => parseInteger(text, 0, MAX_PREPAID_BIDS)),
    });
    const priceAt = (level: number): ReactNode => (
      <Price price={formatAuctionPrice(plan.levels.at(level) ?? 0n, plan)} quote={quote} />
    );
    openReview({
      title: "Open the auction",
      summary: (
        <Facts>
          <Fact label="For sale">
            <Amount amount={plan.supply} token={token} />
          </Fact>
          <Fact label="Escrowed, with the pool's reserve">
            <Amount amount={plan.escrow} token={token} rounding="up" />
          </Fact>
          <Fact label="Bids are made in">{quote.label}</Fact>
          <Fact label="Prices">
            {priceAt(0)} to {priceAt(-1)}
          </Fact>
          <Fact label="Runs for">{formatDuration(plan.durationSeconds)}, and cannot be cancelled</Fact>
          <Fact label="Least raise">
            <Amount amount={plan.minRaise} token={quote} />
          </Fact>
          <Fact label="Pool">{`${formatBps(plan.poolShareBps)} of the raise, locked for ${formatDuration(plan.lockSeconds)}`}</Fact>
          <Fact label="Storage, returned if unused">
            <NearAmount yocto={plan.storageCost} rounding="up" />
          </Fact>
        </Facts>
      ),
      build: () => buildCreateAuction(exchange, plan),
      exportable: true,
      success: "The auction is open.",
      onDone: (outcomes) => ({
        label: "Watch it",
        href: `/auctions/${createdAuctionId(outcomes, exchange.exchangeId)}`,
      }),
    });
  }

  const { poolShareBps, poolFeeBps, lockSeconds, prepaidBids } = AUCTION_DEFAULTS;
  const percent = { inputMode: "decimal", suffix: "%" } as const;
  const whole = { inputMode: "numeric" } as const;
  return (
    <Form onSubmit={review}>
      <fieldset>
        <legend className="legend">Bids are made in</legend>
        <TokenPicker label="Quote token" tokens={offered} value={quote} onChange={setQuote} />
      </fieldset>
      <div className="columns fields">
        <TokenField
          name="supply"
          label="For sale"
          token={token}
          hint={`The pool's share of this is escrowed on top.${balance === undefined ? "" : ` You have ${amountText(balance, token)}.`}`}
        />
        <TokenField
          name="floor"
          label="Floor price"
          token={quote}
          isPrice
          hint={`For one ${token.symbol}. Bids reach about 200 times this.`}
        />
        <Field {...whole} name="duration" label="Duration" defaultValue="3" />
        <Select name="unit" label="Unit" options={UNITS} />
        <TokenField
          name="minRaise"
          label="Least raise (optional)"
          token={quote}
          hint="Below it, everyone gets everything back."
        />
        <Field {...whole} name="wait" label="Starts in (optional)" suffix="hours" />
        <Field
          {...percent}
          name="share"
          label="Share for the pool"
          defaultValue={poolShareBps / 100}
          hint="Of the raise."
        />
        <Field
          {...whole}
          name="lock"
          label="Liquidity lock"
          suffix="days"
          defaultValue={lockSeconds / DAY}
          hint="Then its shares are yours."
        />
        <Field {...percent} name="fee" label="Pool fee" defaultValue={poolFeeBps / 100} />
        <TokenField name="minBid" label="Least bid (optional)" token={quote} />
      </div>
      <Field
        {...whole}
        name="bids"
        label="Prepaid bids"
        defaultValue={prepaidBids}
        hint="You pay their storage. Later bids pay the operator a small fee for it."
      />
      <NearSubmit disabled={!quote}>Review the auction</NearSubmit>
    </Form>
  );
}
