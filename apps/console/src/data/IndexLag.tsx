import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Notice } from "../ui/Notice.tsx";
import { REFRESH_MS } from "./query-client.ts";
import { useIsIndexed, useServices } from "./services.ts";

/** A few minutes of blocks. */
const NOTABLE_LAG_BLOCKS = 300;

/** Says so when the server's history is too far behind the chain to be taken as complete. */
export function IndexLag(): ReactNode {
  const { api } = useServices();
  const { data } = useQuery({
    queryKey: ["server-health"],
    queryFn: () => api.getHealth(),
    enabled: useIsIndexed(),
    refetchInterval: REFRESH_MS,
  });
  const lag = data?.finalHeight && data.indexedHeight !== null ? data.finalHeight - data.indexedHeight : 0;
  if (lag < NOTABLE_LAG_BLOCKS) return null;
  return (
    <Notice tone="warn" title="The history is catching up">
      {`The server is ${lag.toLocaleString("en")} blocks behind. Balances, reserves, orders and claims come from the chain, and are current.`}
    </Notice>
  );
}
