import { checkDecimals } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { messageOf } from "../transactions/failure.ts";
import { Action, Setting } from "./Action.tsx";
import { useOperator } from "./use-operator.ts";

/** What the exchange counts a token with, beside what the token says now. It is read again after each transaction. */
export function DecimalsSetting({ tokenId }: { tokenId: string }): ReactNode {
  const { adapter } = useServices();
  const { exchange, call, anyone } = useOperator();
  const { data, error } = useQuery({
    queryKey: ["decimals", exchange.exchangeId, tokenId],
    queryFn: () => checkDecimals({ ...adapter, exchange: () => exchange }, tokenId),
  });
  const known = data && (data.problems.join(" ") || `${data.recorded}, as the token says`);
  return (
    <Setting name="Decimals" value={known ?? (error ? messageOf(error) : "…")}>
      <Action
        title="Read the token's metadata again"
        short="Read"
        review={() => ({
          summary: <code>{tokenId}</code>,
          success: "The exchange has asked the token again. Decimals shows what it now counts with.",
          build: () => call({ method: "refresh_token", args: { token_id: tokenId } }, anyone),
        })}
      />
    </Setting>
  );
}
