import {
  type Chain,
  type ChainAddress,
  chainOf,
  type ForeignChain,
  localAddressOf,
  MAX_SYMBOL_LENGTH,
} from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import { chainNameOf, nativeCoinOf, type RegistrationPlan } from "@estuary/bridge-adapter";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { openWallets } from "../app/dialogs.ts";
import { chainsOf } from "../data/chains.ts";
import { useServices } from "../data/services.ts";
import { Dollars } from "../dollars/Dollars.tsx";
import { allAccepted, Warnings } from "../swap/Warnings.tsx";
import { formatDuration, NEAR_DECIMALS } from "../text/format.ts";
import { plainText } from "../text/untrusted.ts";
import { ChainIcon } from "../tokens/ChainIcon.tsx";
import { useTokenBook } from "../tokens/use-tokens.ts";
import { TransactionHash } from "../transactions/TransactionHash.tsx";
import { Button } from "../ui/Button.tsx";
import { Checkbox } from "../ui/Form.tsx";
import { Identifier } from "../ui/Identifier.tsx";
import { Card, Fact, Facts } from "../ui/Layout.tsx";
import { Badge, FailureNotice, Notice } from "../ui/Notice.tsx";
import { Loaded, Loading } from "../ui/States.tsx";
import { Steps } from "../ui/Steps.tsx";
import { addressOn, useConnections } from "../wallets/connections.ts";
import { familyOf } from "../wallets/wallet.ts";
import { findRegistration } from "./registrations.ts";
import { type Registration, useRegistration } from "./use-registration.ts";

/** In the chain's coin. That has a dollar value only if the exchange trades it. */
function Cost({ chain, cost }: { chain: Chain; cost: bigint }): ReactNode {
  const { network } = useServices();
  const coin = useTokenBook().data?.find(nativeCoinOf(chain));
  const [decimals, symbol] =
    chain === "near" ? [NEAR_DECIMALS, "NEAR"] : chain === "sol" ? [9, "SOL"] : [18, network.evm[chain]?.nativeSymbol];
  return (
    <>
      {formatAmount(cost, decimals, { significantDigits: 3, rounding: "up" })} {symbol}
      {coin && <Dollars amount={cost} token={coin} />}
    </>
  );
}

interface ChainListProps {
  plan: RegistrationPlan;
  chains: ForeignChain[];
  locked: boolean;
  onChange: (chains: ForeignChain[]) => void;
}

function ChainList({ plan, chains, locked, onChange }: ChainListProps): ReactNode {
  const { network } = useServices();
  function choice(chain: Chain): ReactNode {
    const address = plan.addresses[chain];
    const name = chainNameOf(network, chain);
    if (address) return <Identifier value={localAddressOf(address)} what={`address on ${name}`} />;
    if (chain === "near") return <Badge tone="info">Always added</Badge>;
    const others = chains.filter((other) => other !== chain);
    return (
      <Checkbox
        label="Add"
        aria-label={`Add ${name}`}
        disabled={locked}
        checked={chains.includes(chain)}
        onChange={(event) => onChange(event.target.checked ? [...others, chain] : others)}
      />
    );
  }
  return (
    <ul className="entries" aria-label="Chains">
      {chainsOf(network).map((chain) => (
        <li key={chain} className="entry">
          <ChainIcon chain={chain} size={24} />
          <span className="grow chain-name">{chainNameOf(network, chain)}</span>
          {choice(chain)}
        </li>
      ))}
    </ul>
  );
}

function StepsCard({ plan, registration }: { plan: RegistrationPlan; registration: Registration }): ReactNode {
  const { network } = useServices();
  const connections = useConnections();
  const { running, stepId, error } = registration;
  const { warnings = [] } = plan;
  const [accepted, setAccepted] = useState<string[]>([]);
  const left = plan.steps.filter(({ done }) => !done);
  const unconnected = left.find(({ kind, chain }) => kind !== "proof" && !addressOn(connections, chain))?.chain;
  const costs = chainsOf(network).flatMap((chain) => {
    const cost = left.reduce((sum, step) => sum + (step.chain === chain ? step.cost : 0n), 0n);
    return cost > 0n ? { chain, cost } : [];
  });
  const steps = plan.steps.map(({ id, description, done, chain, txHash, cost }) => ({
    label: description,
    status: done
      ? ("done" as const)
      : id !== stepId
        ? ("waiting" as const)
        : running
          ? ("active" as const)
          : ("failed" as const),
    detail: (
      <>
        <TransactionHash chain={chain} hash={txHash} />
        {cost > 0n && (
          <span className="step-time">
            <Cost chain={chain} cost={cost} />
          </span>
        )}
      </>
    ),
  }));
  return (
    <Card title="Steps" summary="You can stop at any step and come back. Nothing is paid for twice.">
      <Steps steps={steps} />
      <div className="inset">
        <Facts>
          {costs.map(({ chain, cost }) => (
            <Fact key={chain} label={`Cost on ${chainNameOf(network, chain)}`}>
              About <Cost chain={chain} cost={cost} />
            </Fact>
          ))}
          <Fact label="Time">About {formatDuration(left.reduce((sum, { seconds }) => sum + seconds, 0))}</Fact>
        </Facts>
      </div>
      <Warnings warnings={warnings} acceptance={{ accepted, onChange: setAccepted }} />
      {error !== undefined && <FailureNotice error={error} />}
      {unconnected && !running ? (
        <Button kind="soft" size="large" onClick={() => openWallets(familyOf(unconnected))}>
          Connect {chainNameOf(network, unconnected)} wallet
        </Button>
      ) : (
        <Button
          kind={running ? "plain" : "primary"}
          size="large"
          disabled={registration.plan.isPlaceholderData || (!running && !allAccepted(warnings, accepted))}
          onClick={running ? registration.stop : registration.run}
        >
          {running ? "Stop for now" : left.length < plan.steps.length ? "Continue" : "Register"}
        </Button>
      )}
    </Card>
  );
}

export function RegistrationCards({ token }: { token: ChainAddress }): ReactNode {
  const { network } = useServices();
  const [chains, setChains] = useState(() => findRegistration(network.name, token)?.chains ?? []);
  const registration = useRegistration(token, chains);
  return (
    <Loaded query={registration.plan} what="the token">
      {(plan) => {
        const bridged = Object.keys(plan.addresses).length > 1;
        // A plan looks through the account's history for steps already paid for, which can take a while.
        const isOutdated = registration.plan.isPlaceholderData;
        const isComplete = plan.complete && !isOutdated;
        return (
          <>
            <Card
              title={plainText(plan.token.name, 60) || "Unnamed token"}
              summary={`${plainText(plan.token.symbol, MAX_SYMBOL_LENGTH)} · ${plan.token.decimals} decimals on ${chainNameOf(network, chainOf(token))}`}
            >
              <ChainList plan={plan} chains={chains} locked={registration.running} onChange={setChains} />
            </Card>
            {isOutdated && <Loading what="the steps" />}
            {!plan.complete && <StepsCard plan={plan} registration={registration} />}
            {isComplete && bridged && (
              <Notice tone="good" title="Registered">
                The bridge carries this token between the chains where it has an address.
              </Notice>
            )}
            {isComplete && plan.addresses.near && (
              <Card
                title="Make it tradable"
                summary="A pool needs the token on NEAR. For swaps from other chains, the operator must also list it."
              >
                <div className="row wrap">
                  <Link className="button primary" href={`/pools/new?token=${localAddressOf(plan.addresses.near)}`}>
                    Open its first pool
                  </Link>
                  <Link className="button" href={`/auctions/new?token=${localAddressOf(plan.addresses.near)}`}>
                    Launch it by auction
                  </Link>
                </div>
              </Card>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
