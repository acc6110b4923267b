import { buildCreatePool, createdPoolId, getAllPools } from "@estuary/amm-client";
import { MAX_POOL_FEE_BPS, MAX_STABLE_POOL_TOKENS } from "@estuary/amm-contracts";
import { MAX_AMP, MIN_AMP, parseSqrtPrice } from "@estuary/amm-math";
import { getTokenDetails } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import { X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "wouter";
import { openReview } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { TokenField, TypedDollars } from "../dollars/TokenField.tsx";
import { formatBps } from "../text/format.ts";
import { parseInteger, parsePercent } from "../text/parse.ts";
import { TokenPicker } from "../tokens/TokenPicker.tsx";
import { type Token, type TokenBook, unlistedToken } from "../tokens/token.ts";
import { WithTokens } from "../tokens/WithTokens.tsx";
import { IconButton } from "../ui/Button.tsx";
import { Choices } from "../ui/Choices.tsx";
import { Field, Form, type FormValues } from "../ui/Form.tsx";
import { Fact, Facts, Page } from "../ui/Layout.tsx";
import { Loaded } from "../ui/States.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { NearSubmit } from "../wallets/NearSubmit.tsx";
import { PoolName } from "./PoolName.tsx";

const KINDS = {
  simple: { label: "Standard", fee: "0.3", about: "Two tokens at any price, on a constant-product curve." },
  stable: {
    label: "Stable",
    fee: "0.05",
    about: "Two to four tokens of equal worth, such as one dollar from several chains.",
  },
  concentrated: {
    label: "Concentrated",
    fee: "0.05",
    about: "Two tokens. Each provider chooses a range of prices, and earns more while the price stays in it.",
  },
};

type Kind = keyof typeof KINDS;

function ExistingPools({ tokens, book }: { tokens: Token[]; book: TokenBook }): ReactNode {
  const { adapter } = useServices();
  const { data: pools = [] } = useQuery({ queryKey: ["pools"], queryFn: () => getAllPools(adapter.exchange()) });
  const same = pools.filter((pool) => tokens.every(({ nearId }) => pool.tokens.includes(nearId))).slice(0, 3);
  if (same.length === 0) return null;
  return (
    <div className="inset stack tight">
      <p className="small muted">These tokens already trade together. You could add liquidity there instead.</p>
      {same.map((pool) => (
        <PoolName key={pool.id} pool={pool} book={book} />
      ))}
    </div>
  );
}

function NewPoolForm({ book, first }: { book: TokenBook; first: Token | null }): ReactNode {
  const { adapter } = useServices();
  const accountId = useNearAccount();
  const [kind, setKind] = useState<Kind>("simple");
  const [chosen, setChosen] = useState(first ? [first] : []);
  const most = kind === "stable" ? MAX_STABLE_POOL_TOKENS : 2;
  const tokens = chosen.slice(0, most);
  const [base, quote] = tokens;
  const offered = book.all.filter(
    ({ chain, isNativeCoin, address }) =>
      chain === "near" && !isNativeCoin && !tokens.some((token) => token.address === address),
  );

  function review(form: FormValues): void {
    if (!accountId || !base || !quote) return;
    const feeBps = form.read("fee", (text) => parsePercent(text, MAX_POOL_FEE_BPS));
    const amp = kind === "stable" ? form.read("amp", (text) => parseInteger(text, MIN_AMP, MAX_AMP)) : undefined;
    const sqrtPrice =
      kind === "concentrated"
        ? form.read("price", (text) => parseSqrtPrice(text, [base.decimals, quote.decimals]))
        : undefined;
    const exchange = adapter.exchange();
    openReview({
      title: "Create a pool",
      summary: (
        <Facts>
          <Fact label="Tokens">{tokens.map(({ label }) => label).join(" / ")}</Fact>
          <Fact label="Fee">{formatBps(feeBps)}</Fact>
          {amp && <Fact label="Amplification">{amp}</Fact>}
          {sqrtPrice && (
            <Fact label="Starting price">
              1 {base.symbol} = {form.text("price")} {quote.symbol}
              <TypedDollars text={form.text("price")} token={quote} isPrice />
            </Fact>
          )}
        </Facts>
      ),
      build: () =>
        buildCreatePool(exchange, { accountId, tokens: tokens.map(({ nearId }) => nearId), feeBps, amp, sqrtPrice }),
      success: sqrtPrice ? "The pool exists." : "The pool exists. Its first deposit sets the price.",
      onDone: (outcomes) => ({
        label: "Add the first liquidity",
        href: `/pools/${createdPoolId(outcomes, exchange.exchangeId)}`,
      }),
    });
  }

  const slots = Array.from({ length: Math.min(most, tokens.length + 1) }, (_, index) => index);
  return (
    <Form onSubmit={review}>
      <div className="stack tight">
        <Choices
          legend="Kind"
          showLegend
          value={kind}
          onChange={setKind}
          options={(Object.keys(KINDS) as Kind[]).map((value) => ({ value, label: KINDS[value].label }))}
        />
        <p className="small muted">{KINDS[kind].about}</p>
      </div>
      <fieldset>
        <legend className="legend">Tokens, as they are on NEAR</legend>
        <div className="row wrap">
          {slots.map((index) => (
            <TokenPicker
              key={index}
              label={`Token ${index + 1}`}
              tokens={offered}
              anyNearToken
              value={tokens[index]}
              onChange={(token) => setChosen(tokens.toSpliced(index, 1, token))}
            />
          ))}
          {tokens.length > 2 && (
            <IconButton icon={X} label="Remove the last token" onClick={() => setChosen(tokens.slice(0, -1))} />
          )}
        </div>
      </fieldset>
      <div className="columns fields">
        <Field
          key={kind}
          name="fee"
          label="Fee"
          suffix="%"
          inputMode="decimal"
          defaultValue={KINDS[kind].fee}
          hint="Paid by traders. It cannot be changed later."
        />
        {kind === "concentrated" && (
          <TokenField
            name="price"
            label="Starting price"
            token={quote}
            isPrice
            hint={`Of one ${base?.symbol ?? "of the first token"}. Take it from the market.`}
          />
        )}
        {kind === "stable" && (
          <Field
            name="amp"
            label="Amplification"
            inputMode="numeric"
            defaultValue="240"
            hint="The higher, the longer the price stays near 1:1."
          />
        )}
      </div>
      {tokens.length >= 2 && <ExistingPools tokens={tokens} book={book} />}
      <NearSubmit disabled={tokens.length < 2}>Create pool</NearSubmit>
    </Form>
  );
}

export default function NewPoolPage(): ReactNode {
  const { adapter, network } = useServices();
  const tokenId = useSearchParams()[0].get("token");
  const address = `near:${tokenId}` as const;
  const first = useQuery({
    queryKey: ["first-token", tokenId],
    queryFn: async () => (tokenId ? unlistedToken(network, address, await getTokenDetails(adapter, address)) : null),
  });
  return (
    <Page title="New pool" narrow summary="Anyone can create a pool, and pays for its storage.">
      <div className="card stack">
        <WithTokens>
          {(book) => (
            <Loaded query={first} what="the token">
              {(token) => <NewPoolForm book={book} first={book.find(address) ?? token} />}
            </Loaded>
          )}
        </WithTokens>
      </div>
    </Page>
  );
}
