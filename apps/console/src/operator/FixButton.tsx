import { type DollarPrices, dollarValue } from "@estuary/amm-client";
import { buildRemedies, chainNameOf, type Network, type Remedy } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { withDollars } from "../dollars/format.ts";
import { dollarsOf, usePrices } from "../dollars/use-prices.ts";
import { formatNear } from "../text/format.ts";
import { formatLabelled, type TokenBook } from "../tokens/token.ts";
import { Button } from "../ui/Button.tsx";
import { Identifier } from "../ui/Identifier.tsx";
import { Action } from "./Action.tsx";
import { LockAccount, SetGuardians } from "./ControlSection.tsx";
import { FundSponsor } from "./FundsSection.tsx";
import { PrepayClaims } from "./PrepayClaims.tsx";
import { ConfirmRoute, SetSponsorFee } from "./TokenFees.tsx";
import { ListTokens } from "./TokensSection.tsx";
import { useOperator } from "./use-operator.ts";

/** What a remedy that needs no choice will do. */
function effectOf(network: Network, book: TokenBook, prices: DollarPrices, remedy: Remedy): string {
  if (remedy.kind === "fund_sponsor") {
    const dollars = dollarValue(prices.get(network.near.wnear), remedy.amount);
    return `Add ${withDollars(formatNear(remedy.amount), dollars)} to the sponsor budget`;
  }
  if (remedy.kind === "fee_setter") return `Let ${remedy.accountId} move route fees`;
  const token = book.onNear("tokenId" in remedy ? (remedy.tokenId ?? "") : "");
  const amount = "fee" in remedy ? (remedy.fee ?? 0n) : 0n;
  const fee = withDollars(formatLabelled(amount, token), dollarsOf(prices, token, amount));
  switch (remedy.kind) {
    case "confirm_route":
      return `Pay ${token.label} out on ${chainNameOf(network, remedy.chain)} for ${fee}${remedy.keepFee ? ", which the exchange keeps" : ""}`;
    case "sponsor_fee":
      return `Set a sponsor fee of ${fee}`;
    case "prepay_claims":
      return `Prepay claim records for ${token.label}`;
    case "refresh":
      return `Read the metadata of ${token.label} again`;
    default:
      return `Register the exchange on ${token.label}`;
  }
}

interface RoutineFixesProps {
  title: string;
  problems: { fix: string; remedy: Remedy }[];
}

export function RoutineFixes({ title, problems }: RoutineFixesProps): ReactNode {
  const { network } = useServices();
  const { exchange, health, book } = useOperator();
  const prices = usePrices();
  const remedies = problems.map(({ remedy }) => remedy);
  return (
    <Action
      title={title}
      review={() => ({
        summary: (
          <ul className="stack tight small">
            {problems.map(({ fix, remedy }) => (
              <li key={fix}>{effectOf(network, book, prices, remedy)}</li>
            ))}
          </ul>
        ),
        build: () => buildRemedies(exchange, { accountId: health.config.owner_id, remedies }),
      })}
    />
  );
}

export function FixButton({ remedy, command }: { remedy: Remedy; command: string }): ReactNode {
  const { network } = useServices();
  const { book, call, guardian, trading } = useOperator();
  const asCommand = <Identifier value={command} what="command" full />;
  const asRoutine = (title: string): ReactNode => <RoutineFixes title={title} problems={[{ fix: command, remedy }]} />;
  const labelOf = (tokenId: string): string => book.onNear(tokenId).label;
  const onPage = (title: string, path: string): ReactNode =>
    trading.open ? (
      <Button size="compact" onClick={() => trading.open?.(path)}>
        {title}
      </Button>
    ) : (
      asCommand
    );

  switch (remedy.kind) {
    case "pause":
    case "resume": {
      const { kind: method, tokenId: token_id } = remedy;
      const title = `${method === "pause" ? "Pause" : "Resume"} ${token_id ? labelOf(token_id) : "all trading"}`;
      const signer = method === "pause" ? guardian : undefined;
      return <Action title={title} review={() => ({ build: () => call({ method, args: { token_id } }, signer) })} />;
    }
    case "list":
      return remedy.tokenId ? asRoutine(`Register on ${labelOf(remedy.tokenId)}`) : <ListTokens />;
    case "refresh":
      return asRoutine("Read it again");
    case "fee_setter":
      return asRoutine("Let it move fees");
    case "register_token":
      return onPage("Register one", `/tokens?token=near:${remedy.tokenId}`);
    case "create_pool":
      return onPage(`Create a pool of ${labelOf(remedy.tokenId)}`, `/pools/new?token=${remedy.tokenId}`);
    case "add_liquidity":
      return onPage(`Add liquidity to pool ${remedy.poolId}`, `/pools/${remedy.poolId}`);
    case "confirm_route": {
      const title = `Confirm the route of ${labelOf(remedy.tokenId)} to ${chainNameOf(network, remedy.chain)}`;
      return <ConfirmRoute {...remedy} title={title} short="Confirm the route" />;
    }
    case "sponsor_fee":
      return (
        <SetSponsorFee
          {...remedy}
          title={`Set the sponsor fee of ${labelOf(remedy.tokenId)}`}
          short="Set the sponsor fee"
        />
      );
    case "fund_sponsor":
      return <FundSponsor amount={remedy.amount} />;
    case "prepay_claims":
      return <PrepayClaims tokenId={remedy.tokenId} />;
    case "guardians":
      return <SetGuardians />;
    case "lock":
      return <LockAccount />;
    case "serve":
      return asCommand;
  }
}
