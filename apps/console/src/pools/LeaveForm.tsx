// Leaving a pool as an owner on any chain: into one token, or with each token sent home.
import type { OwnedPosition } from "@estuary/amm-client";
import { buildExit, type ExitQuote, type ExitRequest, quoteExit, sendHomeRequest } from "@estuary/bridge-adapter";
import { type ReactNode, useState } from "react";
import { openReview, openSignedReview, openWallets } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { settingsStore } from "../swap/settings.ts";
import { useLive } from "../swap/use-live-quote.ts";
import { allAccepted, Warnings } from "../swap/Warnings.tsx";
import { formatTime } from "../text/format.ts";
import { parsePercent, tryParse } from "../text/parse.ts";
import { TokenPicker } from "../tokens/TokenPicker.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { Button } from "../ui/Button.tsx";
import { Choices } from "../ui/Choices.tsx";
import { Field, Form } from "../ui/Form.tsx";
import { Facts } from "../ui/Layout.tsx";
import { FailureNotice } from "../ui/Notice.tsx";
import { useNow } from "../ui/use-now.ts";
import { useConnections } from "../wallets/connections.ts";
import { familyOf } from "../wallets/wallet.ts";
import { AmountFacts } from "./Amounts.tsx";
import { ExitPayouts, exitTokens, intoOptions } from "./ExitPayouts.tsx";
import { RemoveLiquidity } from "./RemoveLiquidity.tsx";

const PRESETS = ["25", "50", "75", "100"].map((value) => ({ value, label: `${value}%` }));
const WAYS = ["Each token", "One token"].map((value) => ({ value, label: value }));
const SUCCESS = "The liquidity is out of the pool, and the tokens are on their way.";

interface LeaveProps {
  position: OwnedPosition;
  book: TokenBook;
}

function ExitForm({ position, book, isInto }: LeaveProps & { isInto: boolean }): ReactNode {
  const { adapter } = useServices();
  const connections = useConnections();
  const { slippageBps } = useStore(settingsStore);
  const { owner, pool, homeAt } = position;
  const tokens = exitTokens(book, owner);
  const [token = tokens.find(({ nearId }) => pool.tokens.includes(nearId)) ?? tokens[0], setToken] = useState<Token>();
  const [percent, setPercent] = useState("100");
  const [accepted, setAccepted] = useState<string[]>([]);
  const { value: bps = 0, error: typo } = tryParse(percent, (text) => parsePercent(text, 10_000));
  const shares = (position.shares * BigInt(bps)) / 10_000n;
  const options = isInto ? token && intoOptions(connections, owner, token) : {};
  const request: ExitRequest | undefined =
    options && shares > 0n ? { position, shares, slippageBps, ...options } : undefined;
  // The pool's reserves move with every trade, and the quote reads them afresh.
  const { quote, current, error } = useLive("exit", request, (asked) => quoteExit(adapter, asked), {
    keyOf: (asked) => ({ ...asked, position: [owner, pool.id, homeAt, position.nonce] }),
  });

  function review(shown: ExitQuote): void {
    const common = {
      title: "Remove liquidity",
      summary: <ExitPayouts payouts={shown.payouts} book={book} />,
      success: SUCCESS,
    };
    const signed = shown.request;
    const otherwise = homeAt === null ? undefined : `After ${formatTime(homeAt)}, use Send home.`;
    if (signed) openSignedReview({ ...common, otherwise, build: async () => signed });
    else openReview({ ...common, build: () => buildExit(adapter, shown) });
  }

  const isReady = request && quote && current && allAccepted(quote.warnings, accepted);
  const unconnected = !options && token;
  return (
    <Form
      onSubmit={() => (unconnected ? openWallets(familyOf(unconnected.chain)) : isReady ? review(quote) : undefined)}
    >
      <Field
        label="Part to remove"
        suffix="%"
        inputMode="decimal"
        value={percent}
        error={typo}
        onChange={(event) => setPercent(event.target.value)}
      />
      <Choices legend="Usual parts" options={PRESETS} value={percent} onChange={setPercent} />
      {isInto && <TokenPicker label="Token to receive" tokens={tokens} value={token} onChange={setToken} />}
      {request && error && <FailureNotice error={error} />}
      {request && quote && (
        <section className="stack" aria-label="Quote" aria-busy={!current}>
          <ExitPayouts payouts={quote.payouts} book={book} />
          <Warnings warnings={quote.warnings} acceptance={{ accepted, onChange: setAccepted }} />
        </section>
      )}
      <Button submit kind="primary" size="large" disabled={!unconnected && !isReady}>
        {unconnected ? `Connect ${unconnected.chainName} wallet` : "Remove liquidity"}
      </Button>
    </Form>
  );
}

/** For a position with a date. It needs no signature, so it serves an owner who cannot give one. */
export function SendHome({ position, book }: LeaveProps): ReactNode {
  const now = useNow(1000) / 1000;
  const { homeAt, pool, amounts } = position;
  if (homeAt === null) return null;
  if (now <= homeAt) return <p className="small muted">Anyone may send it home after {formatTime(homeAt)}.</p>;
  const summary = (
    <Facts>
      <AmountFacts tokens={pool.tokens.map(book.onNear)} amounts={amounts} />
    </Facts>
  );
  const review = { title: "Send home", summary, success: SUCCESS, build: async () => sendHomeRequest(position) };
  return <Button onClick={() => openSignedReview(review)}>Send home</Button>;
}

export function LeaveForm({ position, book }: LeaveProps): ReactNode {
  const [way, setWay] = useState("Each token");
  const isInto = way === "One token";
  return (
    <>
      <Choices legend="What to receive" options={WAYS} value={way} onChange={setWay} />
      {position.nonce === null && !isInto ? (
        <RemoveLiquidity position={position} book={book} />
      ) : (
        <ExitForm key={way} position={position} book={book} isInto={isInto} />
      )}
    </>
  );
}
