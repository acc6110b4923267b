import { chainNameOf } from "@estuary/bridge-adapter";
import type { Finding } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { formatDuration, formatTime } from "../text/format.ts";
import { plainText } from "../text/untrusted.ts";
import { Card, Fact, Facts } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { useOperator } from "./use-operator.ts";

const MAX_STALLED_SHOWN = 20;

function Findings({ findings, tone }: { findings: Finding[]; tone: "bad" | "warn" }): ReactNode {
  return findings.map(({ part, message, fix = "" }) => (
    <Notice key={part} tone={tone} title={plainText(part, 100)}>
      {plainText(`${message} ${fix}`, 700)}
    </Notice>
  ));
}

function Backlog(): ReactNode {
  const { api, network } = useServices();
  const relayer = useQuery({
    queryKey: ["relayer"],
    queryFn: () =>
      Promise.all([api.getConfig(), api.getBacklog(), api.getStalled({ limit: MAX_STALLED_SHOWN }), api.getHealth()]),
    refetchInterval: REFRESH_MS,
  });
  return (
    <Loaded query={relayer} what="the relayer">
      {([config, backlog, stalled, { problems, warnings = [], gasMoney = [] }]) => (
        <>
          <Findings findings={problems} tone="bad" />
          <Findings findings={warnings} tone="warn" />
          <Facts>
            <Fact label="On this server">
              {[config.relayer && "Relayer", config.keeper && "Keeper"].filter(Boolean).join(", ") ||
                "No relayer or keeper"}
            </Fact>
            <Fact label="Backlog">
              {backlog.pending}
              {backlog.oldestSeconds !== null && `, the oldest for ${formatDuration(backlog.oldestSeconds)}`}
            </Fact>
            {backlog.stages.map(({ stage, count }) => (
              <Fact key={stage} label={`At stage “${stage}”`}>
                {count}
              </Fact>
            ))}
            <Fact label="Stalled">
              <span className={backlog.stalled > 0 ? "bad" : undefined}>{backlog.stalled}</span>
            </Fact>
            {gasMoney.map(({ role, chain, stepsLeft, low }) => (
              <Fact key={role + chain} label={`The ${role}'s gas money on ${chainNameOf(network, chain)}`}>
                <span className={low ? "bad" : undefined}>{stepsLeft.toLocaleString("en")} steps</span>
              </Fact>
            ))}
          </Facts>
          {stalled.items.length > 0 && (
            <ul className="entries" aria-label="Stalled transfers">
              {stalled.items.map(({ id, sourceTx, reason, since }) => (
                <li key={id} className="entry">
                  <span className="lines grow">
                    <strong>
                      {id}, since {formatTime(since)}
                    </strong>
                    <span className="small muted">{plainText(reason, 300)}</span>
                  </span>
                  {sourceTx && (
                    <Link className="button compact" href={`/activity/${sourceTx}`} aria-label={`Track ${id}`}>
                      Track
                    </Link>
                  )}
                </li>
              ))}
            </ul>
          )}
        </>
      )}
    </Loaded>
  );
}

export function RelayerCard(): ReactNode {
  const { isServed } = useOperator();
  return (
    <Card title="Relayer">
      {isServed ? (
        <Backlog />
      ) : (
        <p className="small muted">This server follows another exchange. Serve this one to see its backlog.</p>
      )}
    </Card>
  );
}
