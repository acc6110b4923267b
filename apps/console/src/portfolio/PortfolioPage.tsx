import { Wallet } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Holdings } from "../activity/Holdings.tsx";
import { openWallets } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { createStore, type Store, useStore } from "../data/store.ts";
import { formatDollars } from "../dollars/format.ts";
import { usePrices } from "../dollars/use-prices.ts";
import { Deposits, Positions } from "../pools/Positions.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { WithTokens } from "../tokens/WithTokens.tsx";
import { Button } from "../ui/Button.tsx";
import { Page, Stats } from "../ui/Layout.tsx";
import { Empty } from "../ui/States.tsx";
import { useNearAccount, useOwnAddresses } from "../wallets/connections.ts";
import { Balances } from "./Balances.tsx";
import { TallyContext, type Worth } from "./Counted.tsx";
import { OpenBids } from "./OpenBids.tsx";

function Totals({ tally }: { tally: Store<Record<string, Worth>> }): ReactNode {
  const all = Object.values(useStore(tally));
  if (usePrices().size === 0) return null;
  const total = (only?: Worth["place"]): string =>
    formatDollars(all.reduce((sum, { place, dollars = 0 }) => (only && place !== only ? sum : sum + dollars), 0));
  const unpriced = all.filter(({ dollars }) => dollars === undefined).length;
  return (
    <section className="stack tight" aria-label="Totals">
      <Stats
        items={[
          { label: "Total", value: total() },
          { label: "In wallets", value: total("wallet") },
          { label: "In pools", value: total("pools") },
          { label: "On the exchange", value: total("exchange") },
        ]}
      />
      {unpriced > 0 && (
        <p className="small muted">
          These leave out {unpriced === 1 ? "1 holding that has" : `${unpriced} holdings that have`} no trusted price.
        </p>
      )}
    </section>
  );
}

function Portfolio({ book }: { book: TokenBook }): ReactNode {
  const accounts = useOwnAddresses(useServices().network);
  const accountId = useNearAccount();
  const [tally] = useState(() => createStore<Record<string, Worth>>({}));
  if (accounts.length === 0) {
    const action = (
      <Button kind="soft" onClick={openWallets}>
        Connect a wallet
      </Button>
    );
    return (
      <div className="card">
        <Empty icon={Wallet} title="Connect a wallet to see your portfolio" action={action}>
          Balances, positions, open orders and claims appear here, from every chain.
        </Empty>
      </div>
    );
  }
  return (
    <TallyContext value={tally}>
      <Totals tally={tally} />
      <Holdings accounts={accounts} book={book} />
      <OpenBids accounts={accounts} book={book} />
      {accountId && <Deposits accountId={accountId} book={book} />}
      <Positions book={book} />
      <Balances book={book} />
    </TallyContext>
  );
}

export default function PortfolioPage(): ReactNode {
  return (
    <Page title="Portfolio" summary="What you hold, in your wallets and on the exchange.">
      <WithTokens>{(book) => <Portfolio book={book} />}</WithTokens>
    </Page>
  );
}
