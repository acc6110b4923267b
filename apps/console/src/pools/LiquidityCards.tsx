// Adding to a pool with shares, leaving it, and what the connected wallets hold of it.
import type { ExchangePool, OwnedPosition } from "@estuary/amm-client";
import { chainOf } from "@estuary/amm-contracts";
import { LOCKED_SHARES } from "@estuary/amm-math";
import { chainNameOf } from "@estuary/bridge-adapter";
import { type ReactNode, useState } from "react";
import { useServices } from "../data/services.ts";
import { formatShare, formatTime } from "../text/format.ts";
import type { TokenBook } from "../tokens/token.ts";
import { Choices } from "../ui/Choices.tsx";
import { Card, Fact, Facts } from "../ui/Layout.tsx";
import { useConnections } from "../wallets/connections.ts";
import { AddLiquidity } from "./AddLiquidity.tsx";
import { AmountFacts } from "./Amounts.tsx";
import { EarningsFacts } from "./Earnings.tsx";
import { LeaveForm, SendHome } from "./LeaveForm.tsx";
import { PositionValue } from "./Positions.tsx";
import { keyOfPosition, usePositions } from "./use-positions.ts";
import { ZapForm } from "./ZapForm.tsx";

function PositionCard({
  position,
  book,
  title,
}: {
  position: OwnedPosition;
  book: TokenBook;
  title: string;
}): ReactNode {
  const { pool, shares, amounts } = position;
  return (
    <Card title={title}>
      <Facts>
        <Fact label="Value">
          <PositionValue position={position} book={book} />
        </Fact>
        <EarningsFacts position={position} book={book} />
        <Fact label="Share of the pool">{formatShare(shares, pool.shares)}</Fact>
        <AmountFacts tokens={pool.tokens.map(book.onNear)} amounts={amounts} />
      </Facts>
      <SendHome position={position} book={book} />
    </Card>
  );
}

export function LiquidityCards({ pool, book }: { pool: ExchangePool; book: TokenBook }): ReactNode {
  const { network } = useServices();
  const { near, evm, sol } = useConnections();
  const positions = usePositions().data?.filter(({ poolId }) => poolId === pool.id) ?? [];
  const [chosen, setChosen] = useState<string>();
  const [wanted, setMode] = useState<string>();
  const position = positions.find((each) => keyOfPosition(each) === chosen) ?? positions[0];

  // A first deposit sets the price, so it needs every token.
  const canZap = pool.shares > LOCKED_SHARES;
  const modes = ["Add", ...(canZap ? ["Zap"] : []), ...(position ? ["Remove"] : [])];
  const mode = modes.find((each) => each === wanted) ?? (canZap && !near && (evm || sol) ? "Zap" : "Add");
  function nameOf({ owner, homeAt }: OwnedPosition): string {
    const date = homeAt === null ? "" : `, until ${formatTime(homeAt)}`;
    return chainNameOf(network, chainOf(owner)) + date;
  }
  const options = modes.map((value) => ({ value, label: value }));
  return (
    <>
      <Card
        title="Liquidity"
        actions={
          modes.length > 1 && <Choices legend="Add or remove" options={options} value={mode} onChange={setMode} />
        }
      >
        {mode === "Add" && <AddLiquidity pool={pool} book={book} />}
        {mode === "Zap" && <ZapForm pool={pool} book={book} />}
        {mode === "Remove" && position && (
          <>
            {positions.length > 1 && (
              <Choices
                legend="Position"
                options={positions.map((each) => ({ value: keyOfPosition(each), label: nameOf(each) }))}
                value={keyOfPosition(position)}
                onChange={setChosen}
              />
            )}
            <LeaveForm key={keyOfPosition(position)} position={position} book={book} />
          </>
        )}
      </Card>
      {positions.map((each) => (
        <PositionCard
          key={keyOfPosition(each)}
          title={each.nonce === null ? "My position" : `My position from ${nameOf(each)}`}
          position={each}
          book={book}
        />
      ))}
    </>
  );
}
