import { checkReadiness, type Readiness, type ReadinessCheck, routineProblems } from "@estuary/bridge-adapter";
import { reportOnServer } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import { CircleAlert, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { plainText } from "../text/untrusted.ts";
import { Button } from "../ui/Button.tsx";
import { Card } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { FixButton, RoutineFixes } from "./FixButton.tsx";
import { useOperator } from "./use-operator.ts";
import "./readiness.css";

const MAX_TEXT_LENGTH = 400;

function Row({ check: { name, ok, detail, problems } }: { check: ReadinessCheck }): ReactNode {
  const { book } = useOperator();
  const shown = (text: string): string => book.withLabels(plainText(text, MAX_TEXT_LENGTH));
  const Icon = ok ? CircleCheck : CircleAlert;
  const title = plainText(name, 60);
  return (
    <li className="check" aria-label={title}>
      <Icon size={18} className={ok ? "good" : "warn"} role="img" aria-label={ok ? "Passed" : "To do"} />
      <strong>{title}</strong>
      <div className="stack tight">
        {ok && <p className="muted">{shown(detail)}</p>}
        {problems.map(({ message, fix, remedy }) => (
          <div key={message} className="problem">
            <p>
              {shown(message)} {!remedy && <span className="muted">{plainText(fix, MAX_TEXT_LENGTH)}</span>}
            </p>
            {remedy && <FixButton remedy={remedy} command={fix} />}
          </div>
        ))}
      </div>
    </li>
  );
}

function summaryOf({ ready, checks }: Readiness): string {
  if (ready) return "Ready: traders on every chain can swap here, and be paid.";
  return `Not ready: ${checks.filter(({ ok }) => ok).length} of ${checks.length} checks pass.`;
}

export function ReadinessSection(): ReactNode {
  const { adapter, api, network } = useServices();
  // It asks every node and the hosted relayer, so it is read after each transaction and not on a timer.
  const readiness = useQuery({
    queryKey: ["readiness", network.near.exchange],
    queryFn: () =>
      checkReadiness(adapter, {
        readServer: () => reportOnServer(api),
        flags: `--network ${location.origin}`,
        inBrowser: true,
      }),
    structuralSharing: false,
  });
  const { data, isFetching } = readiness;
  const routine = data ? routineProblems(data) : [];
  return (
    <Card
      title="Readiness"
      summary={data && summaryOf(data)}
      actions={
        <>
          {routine.length > 1 && <RoutineFixes title={`Make ${routine.length} fixes at once`} problems={routine} />}
          <Button size="compact" busy={isFetching} onClick={() => void readiness.refetch()}>
            Check again
          </Button>
        </>
      }
    >
      {data?.warnings.map(({ part, message, fix = "" }) => (
        <Notice key={`${part} ${message}`} tone="warn">
          {plainText(`${message} ${fix}`, 2 * MAX_TEXT_LENGTH)}
        </Notice>
      ))}
      <Loaded query={readiness} what="the checks">
        {({ checks }) => (
          <ul className="entries">
            {checks.map((check) => (
              <Row key={check.name} check={check} />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
