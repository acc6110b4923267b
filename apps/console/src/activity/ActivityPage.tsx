import { Search, Wallet } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useLocation, useSearchParams } from "wouter";
import { openWallets } from "../app/dialogs.ts";
import { IndexLag } from "../data/IndexLag.tsx";
import { useServices } from "../data/services.ts";
import { tryParse } from "../text/parse.ts";
import { useTokenBook } from "../tokens/use-tokens.ts";
import { Button } from "../ui/Button.tsx";
import { Field, Form } from "../ui/Form.tsx";
import { Page } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Empty, Loaded } from "../ui/States.tsx";
import { useOwnAddresses } from "../wallets/connections.ts";
import { HistoryCard } from "./HistoryCard.tsx";
import { Holdings } from "./Holdings.tsx";
import { accountsNamed, pathFor } from "./lookup.ts";

export default function ActivityPage(): ReactNode {
  const { network } = useServices();
  const [, navigate] = useLocation();
  const named = useSearchParams()[0].get("account") ?? "";
  const looked = tryParse(named, (text) => accountsNamed(network, text));
  const own = useOwnAddresses(network);
  const accounts = named ? (looked.value ?? []) : own;
  const book = useTokenBook();
  const summary = looked.value ? (
    <>
      Of <code>{named}</code>
    </>
  ) : (
    "Follow your swaps and transfers across chains."
  );
  const search = (
    <button type="submit" className="icon-button" aria-label="Look up">
      <Search size={18} />
    </button>
  );
  return (
    <Page
      title="Activity"
      narrow
      summary={summary}
      actions={
        named && (
          <Link className="button" href="/activity">
            My activity
          </Link>
        )
      }
    >
      <Form onSubmit={(form) => navigate(form.read("search", (text) => pathFor(network, text)))}>
        <Field
          name="search"
          label="Transaction hash or account"
          placeholder="Paste a hash from any chain"
          action={search}
        />
      </Form>
      {looked.error && <Notice tone="bad">{looked.error}</Notice>}
      {!named && accounts.length === 0 && (
        <div className="card">
          <Empty
            icon={Wallet}
            title="Connect a wallet to see your activity"
            action={
              <Button kind="soft" onClick={openWallets}>
                Connect a wallet
              </Button>
            }
          >
            Or look up any transfer by the hash of its first transaction.
          </Empty>
        </div>
      )}
      {accounts.length > 0 && (
        <Loaded query={book} what="tokens">
          {(data) => (
            <>
              <IndexLag />
              <Holdings accounts={accounts} book={data} />
              <HistoryCard accounts={accounts} book={data} />
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}
