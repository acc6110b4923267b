// Leaving a pool as an owner on any chain: into one token, or with each token sent home.
import { buildRemoveLiquidity, lessSlippage, type OwnedPosition, type UnsignedTransaction } from "@estuary/amm-client";
import type { ChainAddress } from "@estuary/amm-contracts";
import {
  buildExit,
  type ExitOptions,
  type ExitQuote,
  type OwnerRequest,
  quoteExit,
  sendHomeRequest,
} from "@estuary/bridge-adapter";
import { type ReactNode, useState } from "react";
import { openReview, openSignedReview, openWallets } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { settingsStore } from "../swap/settings.ts";
import { useLive } from "../swap/use-live-quote.ts";
import { allAccepted, Warnings } from "../swap/Warnings.tsx";
import { formatTime } from "../text/format.ts";
import { TokenPicker } from "../tokens/TokenPicker.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { Button } from "../ui/Button.tsx";
import { Choices } from "../ui/Choices.tsx";
import { Form } from "../ui/Form.tsx";
import { Facts } from "../ui/Layout.tsx";
import { FailureNotice } from "../ui/Notice.tsx";
import { useNow } from "../ui/use-now.ts";
import { useConnections } from "../wallets/connections.ts";
import { familyOf } from "../wallets/wallet.ts";
import { AmountFacts } from "./Amounts.tsx";
import { ExitPayouts, exitTokens, intoOptions } from "./ExitPayouts.tsx";
import { PartField, type PartProps, partOf } from "./PartField.tsx";
import { RemoveLiquidity } from "./RemoveLiquidity.tsx";

const WAYS = ["Each token", "One token"].map((value) => ({ value, label: value }));
const SUCCESS = "The liquidity is out of the pool, and the tokens are on their way.";

interface LeaveProps {
  position: OwnedPosition;
  book: TokenBook;
}

type Quoted = Pick<ExitQuote, "payouts" | "warnings" | "request">;

/** A position in a pool of any kind. */
export interface Leaver<Quote> {
  owner: ChainAddress;
  tokenIds: string[];
  homeAt: number | null;
  /** Its shares, or its liquidity. */
  held: bigint;
  /** Changes whenever a signature for it would. */
  key: string;
  quote(part: bigint, options: ExitOptions): Promise<Quote>;
  /** For a NEAR owner. */
  build(quote: Quote): Promise<UnsignedTransaction[]>;
}

interface ExitProps<Quote> {
  leaver: Leaver<Quote>;
  book: TokenBook;
  isInto?: boolean;
  /** Without it nothing is removed, which pays a range's fees. */
  field?: PartProps;
}

export function ExitForm<Quote extends Quoted>({ leaver, book, isInto, field }: ExitProps<Quote>): ReactNode {
  const connections = useConnections();
  const { slippageBps } = useStore(settingsStore);
  const { owner, tokenIds, homeAt } = leaver;
  const feesOnly = !field;
  const title = feesOnly ? "Collect fees" : "Remove liquidity";
  const tokens = exitTokens(book, owner);
  const [token = tokens.find(({ nearId }) => tokenIds.includes(nearId)) ?? tokens[0], setToken] = useState<Token>();
  const [accepted, setAccepted] = useState<string[]>([]);
  const part = field ? partOf(leaver.held, field.percent) : 0n;
  const options = isInto ? token && intoOptions(connections, owner, token) : {};
  const request =
    options && (feesOnly || part > 0n) ? { key: leaver.key, part, options: { slippageBps, ...options } } : undefined;
  // The pool's reserves move with every trade, and the quote reads them afresh.
  const { quote, current, error } = useLive("exit", request, (asked) => leaver.quote(asked.part, asked.options));

  function review(shown: Quote): void {
    const common = {
      title,
      summary: <ExitPayouts payouts={shown.payouts} book={book} />,
      success: feesOnly ? "The fees are on their way." : SUCCESS,
    };
    const signed = shown.request;
    const otherwise = homeAt === null ? undefined : `After ${formatTime(homeAt)}, use Send home.`;
    if (signed) openSignedReview({ ...common, otherwise, build: async () => signed });
    else openReview({ ...common, build: () => leaver.build(shown) });
  }

  const isReady = request && quote && current && allAccepted(quote.warnings, accepted);
  const unconnected = !options && token;
  return (
    <Form
      onSubmit={() => (unconnected ? openWallets(familyOf(unconnected.chain)) : isReady ? review(quote) : undefined)}
    >
      {field && <PartField {...field} />}
      {isInto && <TokenPicker label="Token to receive" tokens={tokens} value={token} onChange={setToken} />}
      {request && error && <FailureNotice error={error} />}
      {request && quote && (
        <section className="stack" aria-label="Quote" aria-busy={!current}>
          <ExitPayouts payouts={quote.payouts} book={book} />
          <Warnings warnings={quote.warnings} acceptance={{ accepted, onChange: setAccepted }} />
        </section>
      )}
      <Button submit kind="primary" size="large" disabled={!unconnected && !isReady}>
        {unconnected ? `Connect ${unconnected.chainName} wallet` : title}
      </Button>
    </Form>
  );
}

interface HomeProps {
  homeAt: number | null;
  tokens: Token[];
  amounts: bigint[];
  request(): OwnerRequest;
}

/** For a position with a date. It needs no signature, so it serves an owner who cannot give one. */
export function SendHomeButton({ homeAt, tokens, amounts, request }: HomeProps): ReactNode {
  const now = useNow(1000) / 1000;
  if (homeAt === null) return null;
  if (now <= homeAt) return <p className="small muted">Anyone may send it home after {formatTime(homeAt)}.</p>;
  const summary = (
    <Facts>
      <AmountFacts tokens={tokens} amounts={amounts} />
    </Facts>
  );
  const review = { title: "Send home", summary, success: SUCCESS, build: async () => request() };
  return <Button onClick={() => openSignedReview(review)}>Send home</Button>;
}

export function SendHome({ position, book }: LeaveProps): ReactNode {
  const { homeAt, pool, amounts } = position;
  return (
    <SendHomeButton
      {...{ homeAt, amounts }}
      tokens={pool.tokens.map(book.onNear)}
      request={() => sendHomeRequest(position)}
    />
  );
}

/** @param plain The form in which a NEAR owner takes each token. */
export function LeaveChoice<Quote extends Quoted>({
  plain,
  ...props
}: ExitProps<Quote> & { plain: false | ((field: PartProps) => ReactNode) }): ReactNode {
  const [way, setWay] = useState("Each token");
  const [percent, onChange] = useState("100");
  const field = { percent, onChange };
  const isInto = way === "One token";
  return (
    <>
      <Choices legend="What to receive" options={WAYS} value={way} onChange={setWay} />
      {plain && !isInto ? plain(field) : <ExitForm {...props} isInto={isInto} field={field} />}
    </>
  );
}

export function LeaveForm({ position, book }: LeaveProps): ReactNode {
  const { adapter } = useServices();
  const { owner, pool, homeAt, nonce, shares: held } = position;
  const leaver: Leaver<ExitQuote> = {
    ...{ owner, homeAt, held, tokenIds: pool.tokens, key: `${owner} ${pool.id} ${homeAt} ${nonce}` },
    quote: (shares, options) => quoteExit(adapter, { position, shares, ...options }),
    build: (quote) => buildExit(adapter, quote),
  };
  const plain = (field: PartProps): ReactNode => (
    <RemoveLiquidity
      {...field}
      tokens={pool.tokens.map(book.onNear)}
      held={held}
      preview={(shares, slippageBps) => {
        const amounts = pool.reserves.map((reserve) => (reserve * shares) / pool.shares);
        return { amounts, minAmounts: amounts.map((amount) => lessSlippage(amount, slippageBps)) };
      }}
      build={(shares, request) => buildRemoveLiquidity(adapter.exchange(), { ...request, poolId: pool.id, shares })}
    />
  );
  return <LeaveChoice leaver={leaver} book={book} plain={nonce === null && plain} />;
}
