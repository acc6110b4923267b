import { type AnyPool, buildAddLiquidity, dollarTotal, type ExchangePool, lessSlippage } from "@estuary/amm-client";
import { addLiquidity, type Deposit, parseAmount } from "@estuary/amm-math";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { openReview } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { DollarNote, Price } from "../dollars/Dollars.tsx";
import { withDollars } from "../dollars/format.ts";
import { TokenField } from "../dollars/TokenField.tsx";
import { dollarsOf, usePrices } from "../dollars/use-prices.ts";
import { settingsStore } from "../swap/settings.ts";
import { formatBps, formatShare, formatUnits } from "../text/format.ts";
import { type Parsed, tryParse } from "../text/parse.ts";
import type { Token, TokenBook } from "../tokens/token.ts";
import { useBalance } from "../tokens/use-tokens.ts";
import { messageOf } from "../transactions/failure.ts";
import { Checkbox, Form } from "../ui/Form.tsx";
import { Fact, Facts } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { NearSubmit } from "../wallets/NearSubmit.tsx";
import { AmountFacts } from "./Amounts.tsx";
import { formatSpotPrice, formatValue, matchingAmount, tokensOf } from "./pool-figures.ts";

interface AmountFieldProps {
  token: Token;
  text: string;
  error: string | undefined;
  onChange: (text: string) => void;
}

export function BalanceText({ token, balance }: { token: Token; balance: bigint }): ReactNode {
  return withDollars(`Balance ${formatUnits(balance, token.decimals)}`, dollarsOf(usePrices(), token, balance));
}

export function AmountField({ token, text, error, onChange }: AmountFieldProps): ReactNode {
  const { data: balance } = useBalance(token);
  const hint = balance !== undefined && (
    <span className="row wrap between">
      <span>
        <BalanceText token={token} balance={balance} />{" "}
      </span>
      {token.originChain !== "near" && (
        <Link href={`/?from=${token.origin}&to=${token.address}`}>Move some from {token.originName}</Link>
      )}
    </span>
  );
  return (
    <TokenField
      label={token.label}
      token={token}
      placeholder="0"
      suffix=""
      value={text}
      error={error}
      hint={hint}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

export const LEFT_ON_DEPOSIT =
  "Tokens that were sent stay on deposit. Adding liquidity again uses them, or you can withdraw them under Pools.";

/** The tokens that leave the wallet for a pool's, and the choice of NEAR for wNEAR where it has that. */
export function usePayment(
  pool: AnyPool,
  book: TokenBook,
): { paidWith: Token[]; wrapNear: boolean; wrapChoice: ReactNode } {
  const { wnear } = useServices().network.near;
  const [wrapNear, setWrapNear] = useState(true);
  const paidWith = pool.tokens.map((tokenId) =>
    wrapNear && tokenId === wnear ? book.get("near:near") : book.onNear(tokenId),
  );
  const wrapChoice = pool.tokens.includes(wnear) && (
    <Checkbox label="Pay wNEAR with NEAR" checked={wrapNear} onChange={(event) => setWrapNear(event.target.checked)} />
  );
  return { paidWith, wrapNear, wrapChoice };
}

function previewDeposit(pool: ExchangePool, amounts: bigint[]): Parsed<Deposit> {
  const complete = pool.kind === "stable" && pool.shares > 0n ? amounts.some(Boolean) : amounts.every(Boolean);
  try {
    return complete ? { value: addLiquidity(pool, amounts) } : {};
  } catch (error) {
    return { error: messageOf(error) };
  }
}

function DepositFacts({ pool, book, deposit }: { pool: ExchangePool; book: TokenBook; deposit: Deposit }): ReactNode {
  const { base, quote } = tokensOf(pool, book);
  const prices = usePrices();
  const reserves = pool.reserves.map((reserve, i) => reserve + (deposit.amounts[i] ?? 0n));
  const after = { ...pool, reserves, shares: pool.shares + deposit.shares + deposit.lockedShares };
  const owned = reserves.map((reserve) => (reserve * deposit.shares) / after.shares);
  return (
    <>
      <Fact label={pool.shares === 0n ? "Starting price" : "Price"}>
        1 {base.symbol} = <Price price={formatSpotPrice(after, base, quote)} quote={quote} />
      </Fact>
      <Fact label="Share of the pool">{formatShare(deposit.shares, after.shares)}</Fact>
      <Fact label="Worth">
        {formatValue(pool.shares === 0n ? after : pool, owned, quote)}
        <DollarNote dollars={dollarTotal(prices, pool.tokens, owned)} />
      </Fact>
    </>
  );
}

export function AddLiquidity({ pool, book }: { pool: ExchangePool; book: TokenBook }): ReactNode {
  const { adapter } = useServices();
  const accountId = useNearAccount();
  const { slippageBps } = useStore(settingsStore);
  const { tokens } = tokensOf(pool, book);
  const blank = tokens.map(() => "");
  const [texts, setTexts] = useState(blank);
  const { paidWith, wrapNear, wrapChoice } = usePayment(pool, book);

  const read = (text: string, index: number): Parsed<bigint> =>
    tryParse(text, (amount) => parseAmount(amount, tokens[index]?.decimals ?? 0));
  const parsed = texts.map(read);
  const amounts = parsed.map(({ value }) => value ?? 0n);
  const { value: deposit, error } = parsed.some((each) => each.error) ? {} : previewDeposit(pool, amounts);

  function change(index: number, text: string): void {
    const other = tokens[1 - index];
    if (pool.kind === "stable" || pool.reserves.includes(0n) || !other) {
      setTexts(texts.with(index, text));
      return;
    }
    const { value } = read(text, index);
    setTexts(blank.with(index, text).with(1 - index, value ? matchingAmount(pool, index, value, other.decimals) : ""));
  }

  function review(): void {
    if (!accountId || !deposit) return;
    const request = { accountId, poolId: pool.id, amounts, slippageBps, wrapNear };
    openReview({
      title: "Add liquidity",
      summary: (
        <Facts>
          <AmountFacts tokens={paidWith} amounts={deposit.amounts} rounding="up" />
          <DepositFacts pool={pool} book={book} deposit={deposit} />
          <Fact label="Slippage">{formatBps(slippageBps)}</Fact>
        </Facts>
      ),
      build: () =>
        buildAddLiquidity(adapter.exchange(), { ...request, minShares: lessSlippage(deposit.shares, slippageBps) }),
      advice: LEFT_ON_DEPOSIT,
      success: "Your liquidity is in the pool.",
      onDone: () => void setTexts(blank),
    });
  }

  return (
    <Form onSubmit={review}>
      {pool.shares === 0n && (
        <Notice tone="info">
          The pool is empty, so your amounts set its price. If that is off the market, traders take the difference from
          you.
        </Notice>
      )}
      {paidWith.map((token, i) => (
        <AmountField
          key={token.nearId}
          token={token}
          text={texts[i] ?? ""}
          error={parsed[i]?.error}
          onChange={(text) => change(i, text)}
        />
      ))}
      {wrapChoice}
      {error && <Notice tone="bad">{error}</Notice>}
      {deposit && (
        <Facts>
          <DepositFacts pool={pool} book={book} deposit={deposit} />
        </Facts>
      )}
      <NearSubmit disabled={!deposit}>Add liquidity</NearSubmit>
    </Form>
  );
}
