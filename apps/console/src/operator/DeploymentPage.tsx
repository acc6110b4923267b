import { codeHash, getHealth, type Health } from "@estuary/amm-client";
import { createBridgeAdapter } from "@estuary/bridge-adapter";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useMemo } from "react";
import { READ_ONCE, REFRESH_MS } from "../data/query-client.ts";
import { ServicesContext, useIsIndexed, useServices } from "../data/services.ts";
import { fetchContract } from "../data/wasm.ts";
import { parseAccountId } from "../text/parse.ts";
import { useTokenBook } from "../tokens/use-tokens.ts";
import { Button } from "../ui/Button.tsx";
import { SectionLinks } from "../ui/Choices.tsx";
import { Page } from "../ui/Layout.tsx";
import { Badge } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { Action } from "./Action.tsx";
import { ControlSection } from "./ControlSection.tsx";
import { FundsSection } from "./FundsSection.tsx";
import { HealthSection } from "./HealthSection.tsx";
import { PoolsSection } from "./PoolsSection.tsx";
import { ReadinessSection } from "./ReadinessSection.tsx";
import { TokensSection } from "./TokensSection.tsx";
import { createOperator, OperatorContext, useOperator } from "./use-operator.ts";
import { type Switch, useSwitch } from "./use-switch.ts";

const SECTIONS = [
  { path: "health", label: "Health", Section: HealthSection },
  { path: "readiness", label: "Readiness", Section: ReadinessSection },
  { path: "tokens", label: "Tokens", Section: TokensSection },
  { path: "pools", label: "Pools", Section: PoolsSection },
  { path: "funds", label: "Funds", Section: FundsSection },
  { path: "control", label: "Control", Section: ControlSection },
] as const;

function roleOf({ config }: Health, accountId: string | undefined): string {
  if (accountId === config.owner_id) return "You are the owner.";
  if (accountId && config.guardians.includes(accountId)) return "You are a guardian: you can pause.";
  return "You can look, and export actions for the owner to sign.";
}

function Dashboard({ section }: { section: string }): ReactNode {
  const {
    exchange: { exchangeId },
    health,
    guardian,
    call,
    trading,
  } = useOperator();
  const accountId = useNearAccount();
  const current = SECTIONS.find(({ path }) => path === section) ?? SECTIONS[0];
  const { paused } = health.config;
  return (
    <Page
      title={exchangeId}
      summary={
        <span className="row wrap">
          <Badge tone={paused ? "bad" : "good"}>{paused ? "Paused" : "Running"}</Badge>
          {health.locked && <Badge tone="info">Locked</Badge>}
          {roleOf(health, accountId)}
        </span>
      }
      actions={
        <>
          {!trading.isCurrent && trading.open && (
            <Button size="compact" onClick={() => trading.open?.("/")}>
              Trade on it
            </Button>
          )}
          {paused ? (
            <Action title="Resume trading" review={() => ({ build: () => call({ method: "resume" }) })} />
          ) : (
            <Action
              title="Pause trading"
              danger
              review={() => ({
                summary:
                  "Swaps and new liquidity stop, and bridged orders are refunded. Withdrawals and claims stay open. Only the owner can resume.",
                build: () => call({ method: "pause" }, guardian),
              })}
            />
          )}
        </>
      }
    >
      <SectionLinks
        label="Deployment"
        links={SECTIONS.map(({ path, label }) => ({
          href: `/operate/${exchangeId}/${path}`,
          label,
          current: path === current.path,
        }))}
      />
      <current.Section />
    </Page>
  );
}

function Deployment({ section, trading }: { section: string; trading: Switch }): ReactNode {
  const { adapter } = useServices();
  const isServed = useIsIndexed();
  const queryClient = useQueryClient();
  const accountId = useNearAccount();
  const exchange = adapter.exchange();
  const book = useTokenBook();
  const health = useQuery({
    queryKey: ["health", exchange.exchangeId],
    async queryFn() {
      parseAccountId(exchange.exchangeId);
      const built = {
        ...READ_ONCE,
        queryKey: ["built-code-hash"],
        queryFn: () => fetchContract("exchange").then(codeHash),
      };
      return getHealth(exchange, { codeHash: await queryClient.fetchQuery(built) });
    },
    refetchInterval: REFRESH_MS,
  });
  return (
    <Loaded query={health} what="the deployment">
      {(healthData) => (
        <Loaded query={book} what="tokens">
          {(bookData) => (
            <OperatorContext
              value={createOperator({ exchange, health: healthData, book: bookData, isServed, trading }, accountId)}
            >
              <Dashboard section={section} />
            </OperatorContext>
          )}
        </Loaded>
      )}
    </Loaded>
  );
}

/** Works on any exchange of the network, by giving its sections services that point there. */
export default function DeploymentPage({ params }: { params: { exchangeId: string; section: string } }): ReactNode {
  const { exchangeId, section } = params;
  const served = useServices();
  const trading = useSwitch(exchangeId);
  const services = useMemo(() => {
    const network = { ...served.network, near: { ...served.network.near, exchange: exchangeId } };
    return { ...served, network, adapter: createBridgeAdapter(network, { rpc: served.adapter.rpc }) };
  }, [served, exchangeId]);
  return (
    <ServicesContext value={services}>
      <div className="page-states">
        <Deployment section={section} trading={trading} />
      </div>
    </ServicesContext>
  );
}
