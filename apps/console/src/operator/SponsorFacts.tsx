import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { NearAmount } from "../dollars/Dollars.tsx";
import { formatDuration } from "../text/format.ts";
import { Fact, Facts } from "../ui/Layout.tsx";
import { useOperator } from "./use-operator.ts";

const WEEK_SECONDS = 7n * 86_400n;
const YEAR_SECONDS = 365n * 86_400n;

function runway(budget: bigint, spentInAWeek: bigint): string {
  if (spentInAWeek === 0n) return "Nothing is being spent";
  const seconds = (budget * WEEK_SECONDS) / spentInAWeek;
  return seconds > YEAR_SECONDS ? "More than a year" : formatDuration(Number(seconds));
}

export function SponsorFacts(): ReactNode {
  const { api } = useServices();
  const { health, isServed } = useOperator();
  const { budget, registrations, restingOrders } = health.sponsor;
  const { data } = useQuery({ queryKey: ["sponsor"], queryFn: () => api.getSponsor(), enabled: isServed });
  const spent = isServed && data ? BigInt(data.spent7d) : undefined;
  return (
    <Facts>
      <Fact label="Budget">
        <NearAmount yocto={budget} />
      </Fact>
      <Fact label="Enough for">
        {registrations.toLocaleString("en")} registrations or {restingOrders.toLocaleString("en")} orders
      </Fact>
      {spent !== undefined && <Fact label="At this week's pace">{runway(budget, spent)}</Fact>}
    </Facts>
  );
}
