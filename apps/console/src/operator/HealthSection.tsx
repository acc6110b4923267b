import type { Solvency } from "@estuary/amm-client";
import type { ReactNode } from "react";
import { Dollars, NearAmount } from "../dollars/Dollars.tsx";
import { withDollars } from "../dollars/format.ts";
import { dollarsOf, usePrices } from "../dollars/use-prices.ts";
import { formatDuration, formatUnits } from "../text/format.ts";
import { TokenName } from "../tokens/TokenName.tsx";
import { Identifier } from "../ui/Identifier.tsx";
import { Card, Fact, Facts, Stats } from "../ui/Layout.tsx";
import { Badge, Notice } from "../ui/Notice.tsx";
import { Table } from "../ui/Table.tsx";
import { RelayerCard } from "./RelayerCard.tsx";
import { SponsorFacts } from "./SponsorFacts.tsx";
import { useOperator } from "./use-operator.ts";

const TONES = { critical: "bad", warning: "warn", notice: "info" } as const;

function formatBytes(bytes: number): string {
  return `${Math.round(bytes / 1000).toLocaleString("en")} KB`;
}

function ContractCard(): ReactNode {
  const { config, codeHash, matchesBuild, accessKeys, storage } = useOperator().health;
  return (
    <Card title="Contract">
      <Facts>
        <Fact label="Code">
          {codeHash && <Identifier value={codeHash} what="code hash" />}{" "}
          <Badge tone={matchesBuild ? "good" : "warn"}>{matchesBuild ? "Matches this build" : "Not this build"}</Badge>
        </Fact>
        <Fact label="Owner">{config.owner_id}</Fact>
        <Fact label="Guardians">{config.guardians.join(", ") || "None"}</Fact>
        {config.fee_setter_id && <Fact label="Fee setter">{config.fee_setter_id}</Fact>}
        <Fact label="Access keys">
          {accessKeys.length === 0 && "None: the account is locked"}
          {accessKeys.map(({ publicKey, fullAccess }) => (
            <div key={publicKey}>
              <Identifier value={publicKey} what="public key" />{" "}
              <Badge>{fullAccess ? "Full access" : "Calls only"}</Badge>
            </div>
          ))}
        </Fact>
        <Fact label="Upgrade timelock">{formatDuration(config.timelock_seconds)}</Fact>
        <Fact label="Storage used">
          {formatBytes(storage.usedBytes)}, holding <NearAmount yocto={storage.staked} />
        </Fact>
        <Fact label="Storage runway">
          {formatBytes(storage.runwayBytes)}, from <NearAmount yocto={storage.operatorBalance} />
        </Fact>
      </Facts>
    </Card>
  );
}

function SolvencyCard(): ReactNode {
  const { health, book } = useOperator();
  const prices = usePrices();
  function units({ tokenId }: Solvency, amount: bigint | null, name?: string): ReactNode {
    if (amount === null) return "No answer";
    const token = book.onNear(tokenId);
    return (
      <>
        {formatUnits(amount, token.decimals)}
        {name && ` ${name}`}
        <Dollars amount={amount} token={token} />
      </>
    );
  }
  function shortfall({ tokenId, owed, balance }: Solvency): string {
    const [token, amount] = [book.onNear(tokenId), owed - (balance ?? 0n)];
    return withDollars(formatUnits(amount, token.decimals), dollarsOf(prices, token, amount));
  }
  const parts = (row: Solvency): ReactNode =>
    Object.entries(row.liabilities)
      .filter(([, amount]) => amount > 0n)
      .map(([name, amount]) => <span key={name}>{units(row, amount, name)}</span>);
  return (
    <Card title="Solvency" summary={`What the exchange holds against what it owes, at block ${health.block.height}.`}>
      {health.solvency.length === 0 ? (
        <p className="small muted">It has no tokens yet.</p>
      ) : (
        <Table
          label="Solvency"
          rows={health.solvency}
          keyOf={({ tokenId }) => tokenId}
          columns={[
            { title: "Token", cell: ({ tokenId }) => <TokenName token={book.onNear(tokenId)} /> },
            { title: "Holds", cell: (row) => units(row, row.balance) },
            { title: "Owes", cell: (row) => units(row, row.owed) },
            { title: "Owed as", cell: (row) => <span className="lines small muted">{parts(row)}</span> },
            {
              title: "State",
              cell: (row) => (
                <Badge tone={row.solvent ? "good" : "bad"}>
                  {row.solvent ? "Solvent" : `Short by ${shortfall(row)}`}
                </Badge>
              ),
            },
          ]}
        />
      )}
    </Card>
  );
}

export function HealthSection(): ReactNode {
  const { health, book } = useOperator();
  const { config, solvency, warnings } = health;
  return (
    <>
      {warnings.map(({ code, tokenId, severity, message }) => (
        <Notice key={`${code} ${tokenId}`} tone={TONES[severity]}>
          {book.withLabels(message)}
        </Notice>
      ))}
      <Stats
        items={[
          {
            label: "Solvent tokens",
            value: `${solvency.filter(({ solvent }) => solvent).length} of ${solvency.length}`,
          },
          { label: "Pools", value: config.pool_count + (config.concentrated_pool_count ?? 0) },
          { label: "Resting orders", value: config.open_order_count },
          { label: "Sponsor budget", value: <NearAmount yocto={config.sponsor_budget} /> },
        ]}
      />
      <div className="columns">
        <ContractCard />
        <div className="stack">
          <Card title="Sponsor runway">
            <SponsorFacts />
          </Card>
          <RelayerCard />
        </div>
      </div>
      <SolvencyCard />
    </>
  );
}
