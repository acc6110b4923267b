// One token, on any chain, into a position.

import type { AnyPool } from "@estuary/amm-client";
import { localAddressOf } from "@estuary/amm-contracts";
import type { TickRange } from "@estuary/amm-math";
import { type BridgeAdapter, buildZap, quoteZap, type ZapQuote, type ZapRequest } from "@estuary/bridge-adapter";
import { type ReactNode, useState } from "react";
import { openWallets } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { TokenField } from "../dollars/TokenField.tsx";
import { CostFacts, ImpactFact, MissFact } from "../swap/QuoteFacts.tsx";
import { settingsStore } from "../swap/settings.ts";
import { useLive } from "../swap/use-live-quote.ts";
import { Warnings } from "../swap/Warnings.tsx";
import { formatDuration, formatShare, formatTime } from "../text/format.ts";
import { parseInteger, parsePositive, tryParse } from "../text/parse.ts";
import { TokenAmount } from "../tokens/TokenAmount.tsx";
import { TokenPicker } from "../tokens/TokenPicker.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { useBalance } from "../tokens/use-tokens.ts";
import { type PreparedOrder, SourceReview } from "../transactions/SourceReview.tsx";
import { prepareSteps } from "../transactions/source-steps.ts";
import { Button } from "../ui/Button.tsx";
import { Field, Form } from "../ui/Form.tsx";
import { Fact, Facts } from "../ui/Layout.tsx";
import { FailureNotice } from "../ui/Notice.tsx";
import { addressOn, useConnections, useOwnAddresses } from "../wallets/connections.ts";
import { familyOf } from "../wallets/wallet.ts";
import { BalanceText } from "./AddLiquidity.tsx";
import { AmountFacts } from "./Amounts.tsx";
import { describeRange, rangeViewOf } from "./ranges/range-view.ts";

const DAY = 86_400;
const MAX_HOME_DAYS = 3_650;

interface ZapProps {
  pool: AnyPool;
  book: TokenBook;
  /** For a concentrated pool. */
  range?: TickRange;
}

function ZapFacts({ quote, pool, book }: ZapProps & { quote: ZapQuote }): ReactNode {
  const range = quote.terms.zap?.range;
  return (
    <Facts>
      <AmountFacts tokens={pool.tokens.map(book.onNear)} amounts={quote.amounts} />
      {pool.kind !== "concentrated" ? (
        <>
          <Fact label="Share of the pool">{formatShare(quote.shares, pool.shares + quote.shares)}</Fact>
          <Fact label="Least share">{formatShare(quote.minShares, pool.shares + quote.shares)}</Fact>
        </>
      ) : (
        range && (
          <>
            <Fact label="Range">{describeRange(rangeViewOf(pool, book), range)}</Fact>
            <Fact label="Least liquidity">{formatShare(quote.minShares, quote.shares)} of this</Fact>
          </>
        )
      )}
      <ImpactFact bps={quote.priceImpactBps} />
      <CostFacts quote={quote} book={book} names={{ sponsor: "Position's record" }} />
      <Fact label="Time">About {formatDuration(quote.seconds)}</Fact>
      {quote.homeAt !== null && <Fact label="Anyone may send it home">After {formatTime(quote.homeAt)}</Fact>}
      <MissFact quote={quote} book={book} />
    </Facts>
  );
}

async function prepareZap(adapter: BridgeAdapter, request: ZapRequest, props: ZapProps): Promise<PreparedOrder> {
  const quote = await quoteZap(adapter, request);
  const sides = (
    <div className="inset stack">
      <TokenAmount label="You pay" amount={quote.amountIn} token={props.book.get(quote.tokenIn)} exact />
      <p className="recipient small muted">
        For a position owned by <code>{quote.owner && localAddressOf(quote.owner)}</code>
      </p>
    </div>
  );
  const steps = await prepareSteps(adapter, quote, {
    build: (options) => buildZap(adapter, quote, options),
    requote: () => quoteZap(adapter, request),
  });
  return { ...steps, quote, sides, facts: <ZapFacts quote={quote} {...props} /> };
}

/** One of the pool's tokens, on a chain where a wallet is connected if there is such. */
function useFirstToken({ pool, book }: ZapProps): Token | undefined {
  const connections = useConnections();
  const isConnected = ({ chain }: Token): boolean => addressOn(connections, chain) !== undefined;
  const inPool = book.all.filter(({ nearId }) => pool.tokens.includes(nearId));
  return inPool.find(isConnected) ?? book.all.find(isConnected) ?? inPool[0];
}

export function ZapForm({ pool, book, range }: ZapProps): ReactNode {
  const { adapter, network } = useServices();
  const connections = useConnections();
  const ownAddresses = useOwnAddresses(network);
  const { slippageBps } = useStore(settingsStore);
  const first = useFirstToken({ pool, book });
  const [token = first, setToken] = useState<Token>();
  const [text, setText] = useState("");
  const [days, setDays] = useState("");
  const [reviewed, setReviewed] = useState<ZapRequest>();
  const { data: balance } = useBalance(token);

  const sender = token && addressOn(connections, token.chain);
  const isAbroad = token !== undefined && token.chain !== "near";
  const amount = tryParse(text, (typed) => parsePositive(typed, token?.decimals ?? 0));
  const home = tryParse(isAbroad ? days : "", (typed) => DAY * parseInteger(typed, 1, MAX_HOME_DAYS));
  const request: ZapRequest | undefined =
    token && amount.value && !home.error
      ? {
          poolId: pool.id,
          range,
          tokenIn: token.address,
          amountIn: amount.value,
          sender,
          ownAddresses,
          slippageBps,
          homeAfterSeconds: home.value,
        }
      : undefined;
  const { quote, current, error } = useLive("zap", request, (asked) => quoteZap(adapter, asked));
  const isShort = balance !== undefined && balance < (amount.value ?? 0n);

  return (
    <>
      <Form
        onSubmit={() =>
          (sender ? current && !isShort && setReviewed(request) : token && openWallets(familyOf(token.chain))) ||
          undefined
        }
      >
        <TokenPicker label="Token to add" tokens={book.all} value={token} onChange={setToken} />
        <TokenField
          label="Amount to add"
          placeholder="0"
          token={token}
          value={text}
          error={amount.error}
          hint={token && balance !== undefined && <BalanceText token={token} balance={balance} />}
          onChange={(event) => setText(event.target.value)}
        />
        {isAbroad && (
          <Field
            label="Let anyone send it home after"
            inputMode="numeric"
            suffix="days"
            value={days}
            error={home.error}
            hint="Optional. A Safe or a program's address needs it, as it cannot sign to leave."
            onChange={(event) => setDays(event.target.value)}
          />
        )}
        {request && error && <FailureNotice error={error} />}
        {request && quote && (
          <section className="stack" aria-label="Quote" aria-busy={!current}>
            <ZapFacts quote={quote} pool={pool} book={book} />
            <Warnings warnings={quote.warnings} />
          </section>
        )}
        <Button
          submit
          kind="primary"
          size="large"
          disabled={!token || (sender !== undefined && (!request || !current || isShort))}
        >
          {!sender
            ? `Connect ${token?.chainName ?? "a"} wallet`
            : isShort
              ? `Not enough ${token?.symbol}`
              : "Review deposit"}
        </Button>
      </Form>
      {reviewed && (
        <SourceReview
          title="Your deposit"
          book={book}
          prepare={() => prepareZap(adapter, reviewed, { pool, book })}
          onSent={() => setText("")}
          onClose={() => setReviewed(undefined)}
        />
      )}
    </>
  );
}
