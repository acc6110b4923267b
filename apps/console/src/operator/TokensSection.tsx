import { type ChainAddress, chainOf, localAddressOf, type TokenView } from "@estuary/amm-contracts";
import { type BridgeAdapter, chainNameOf, parseTokenAddress } from "@estuary/bridge-adapter";
import { Coins } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useServices } from "../data/services.ts";
import { Amount } from "../dollars/Dollars.tsx";
import { parseAccountId } from "../text/parse.ts";
import { TokenName } from "../tokens/TokenName.tsx";
import { Button } from "../ui/Button.tsx";
import { Field } from "../ui/Form.tsx";
import { Card } from "../ui/Layout.tsx";
import { Empty } from "../ui/States.tsx";
import { Table } from "../ui/Table.tsx";
import { Action } from "./Action.tsx";
import { PricesCard } from "./PricesCard.tsx";
import { TokenDialog } from "./TokenDialog.tsx";
import { useOperator } from "./use-operator.ts";

async function nearIdOf({ bridge }: BridgeAdapter, token: ChainAddress): Promise<string> {
  const nearId = chainOf(token) === "near" ? localAddressOf(token) : await bridge.getNearTokenId(token);
  if (nearId) return nearId;
  throw new Error(`${token} is not on NEAR yet. Register it under Tokens first.`);
}

export function ListTokens(): ReactNode {
  const { adapter } = useServices();
  const { call } = useOperator();
  return (
    <Action
      title="List tokens"
      review={async (form) => {
        const named = form.read("tokens", (text) => {
          const words = text.split(/[\s,;]+/).filter(Boolean);
          if (words.length === 0) throw new Error("Enter at least one token's account.");
          return words.map((word) =>
            word.includes(":") ? parseTokenAddress(word) : (`near:${parseAccountId(word)}` as const),
          );
        });
        const tokens = [...new Set(await Promise.all(named.map((token) => nearIdOf(adapter, token))))];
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
        hint="Separated by commas. An address on another chain will do, as in eth:0x…. Traders take a listing as your word that a token is genuine."
      />
    </Action>
  );
}

export function TokensSection(): ReactNode {
  const { network } = useServices();
  const { health, book } = useOperator();
  const [managedId, setManagedId] = useState<string>();
  const managed = health.tokens.find(({ token_id }) => token_id === managedId);
  const sponsorFee = ({ sponsor_fee, token_id }: TokenView): ReactNode =>
    sponsor_fee === "0" ? "Not sponsored" : <Amount amount={sponsor_fee} token={book.onNear(token_id)} />;
  return (
    <>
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
      <PricesCard book={book} />
    </>
  );
}
