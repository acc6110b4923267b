import { buildFeeTopUp, planTopUp, type TransferStatus } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { NearAmount } from "../dollars/Dollars.tsx";
import { NearAction } from "../wallets/NearAction.tsx";

/** Offered while a transfer waits to leave NEAR for want of a fee. */
export function TopUp({ status }: { status: TransferStatus }): ReactNode {
  const { adapter, network } = useServices();
  const { data: plan } = useQuery({
    queryKey: ["top-up", status.steps],
    queryFn: () => planTopUp(adapter, status),
    enabled: network.bridgeApiUrl !== undefined && (status.state === "pending" || status.state === "stalled"),
    refetchInterval: REFRESH_MS,
  });
  if (!plan?.amount) return null;
  return (
    <NearAction
      label="Top up the fee"
      review={(accountId) => ({
        title: "Top up the fee",
        summary: (
          <>
            You add <NearAmount yocto={plan.amount} rounding="up" /> to the relayer's fee. It goes to whoever carries
            the transfer, and is not returned.
          </>
        ),
        build: async () => [buildFeeTopUp(adapter, { ...plan, accountId })],
        advice: "If somebody else has topped it up meanwhile, the call fails and your NEAR comes back.",
        success: "The fee was raised. The relayer will look at the transfer again.",
      })}
    >
      Top up the fee
    </NearAction>
  );
}
