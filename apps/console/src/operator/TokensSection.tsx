import type { TokenView } from "@estuary/amm-contracts";
import { chainNameOf } from "@estuary/bridge-adapter";
import { Coins } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useServices } from "../data/services.ts";
import { parseAccountIds } from "../text/parse.ts";
import { TokenName } from "../tokens/TokenName.tsx";
import { formatToken } from "../tokens/token.ts";
import { Button } from "../ui/Button.tsx";
import { Field } from "../ui/Form.tsx";
import { Card } from "../ui/Layout.tsx";
import { Empty } from "../ui/States.tsx";
import { Table } from "../ui/Table.tsx";
import { Action } from "./Action.tsx";
import { TokenDialog } from "./TokenDialog.tsx";
import { useOperator } from "./use-operator.ts";

function ListTokens(): ReactNode {
  const { call } = useOperator();
  return (
    <Action
      title="List tokens"
      review={(form) => {
        const tokens = form.read("tokens", (text) => {
          if (text) return parseAccountIds(text);
          throw new Error("Enter at least one token's account.");
        });
        return {
          summary: <code>{tokens.join(", ")}</code>,
          build: () => call({ method: "extend_whitelisted_tokens", args: { tokens } }),
        };
      }}
    >
      <Field
        name="tokens"
        label="Token accounts on NEAR"
        initialFocus
        hint="Separated by commas. Traders take a listing as your word that a token is genuine."
      />
    </Action>
  );
}

export function TokensSection(): ReactNode {
  const { network } = useServices();
  const { health, book } = useOperator();
  const [managedId, setManagedId] = useState<string>();
  const managed = health.tokens.find(({ token_id }) => token_id === managedId);
  const sponsorFee = ({ sponsor_fee, token_id }: TokenView): string =>
    sponsor_fee === "0" ? "Not sponsored" : formatToken(sponsor_fee, book.onNear(token_id));
  return (
    <Card
      title="Tokens"
      summary="Orders from other chains need a listed token, and payouts there a confirmed route."
      actions={<ListTokens />}
    >
      {health.tokens.length === 0 ? (
        <Empty icon={Coins} title="No tokens yet">
          List one, or create a pool.
        </Empty>
      ) : (
        <Table
          label="Tokens"
          rows={health.tokens}
          keyOf={({ token_id }) => token_id}
          columns={[
            { title: "Token", cell: ({ token_id }) => <TokenName token={book.onNear(token_id)} /> },
            { title: "Pools", cell: (token) => token.pool_count },
            { title: "Sponsor fee", cell: sponsorFee },
            {
              title: "Routes",
              cell: ({ routes }) => routes.map(({ chain }) => chainNameOf(network, chain)).join(", ") || "None",
            },
            {
              title: "Actions",
              untitled: true,
              cell: ({ token_id }) => (
                <Button
                  size="compact"
                  label={`Manage ${book.onNear(token_id).label}`}
                  onClick={() => setManagedId(token_id)}
                >
                  Manage
                </Button>
              ),
            },
          ]}
        />
      )}
      {managed && <TokenDialog view={managed} onClose={() => setManagedId(undefined)} />}
    </Card>
  );
}
