import type { ChainAddress, ForeignChain } from "@estuary/amm-contracts";
import { planRegistration, type RegistrationPlan, registerToken } from "@estuary/bridge-adapter";
import { keepPreviousData, type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { refreshChainData } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { currentSigners, useNearAccount } from "../wallets/connections.ts";
import { findRegistration, forgetRegistration, saveRegistration } from "./registrations.ts";

export interface Registration {
  plan: UseQueryResult<RegistrationPlan>;
  running: boolean;
  /** The step under way, or the one that failed. */
  stepId?: string;
  error?: unknown;
  run(): Promise<void>;
  stop(): void;
}

export function useRegistration(token: ChainAddress, chains: ForeignChain[]): Registration {
  const { adapter, network } = useServices();
  const queryClient = useQueryClient();
  const nearAccountId = useNearAccount();
  const [state, setState] = useState<Pick<Registration, "running" | "stepId" | "error">>({ running: false });
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);

  const queryKey = ["registration", token, chains, nearAccountId];
  const savedRecord = (): RegistrationPlan["record"] | undefined => findRegistration(network.name, token)?.record;
  const plan = useQuery({
    queryKey,
    queryFn: () => planRegistration(adapter, { token, chains, nearAccountId, record: savedRecord() }),
    placeholderData: keepPreviousData,
    // A run reports its own plans.
    enabled: !state.running,
  });

  async function run(): Promise<void> {
    if (controller.current) return;
    controller.current = new AbortController();
    const { signal } = controller.current;
    setState({ running: true });
    try {
      await registerToken(adapter, {
        token,
        chains,
        record: savedRecord(),
        signers: currentSigners(),
        signal,
        onProgress(current, active) {
          saveRegistration({
            network: network.name,
            token,
            symbol: current.token.symbol,
            chains,
            record: current.record,
          });
          queryClient.setQueryData(queryKey, current);
          setState({ running: true, stepId: active?.id });
        },
      });
      forgetRegistration(network.name, token);
      setState({ running: false });
    } catch (error) {
      setState((last) => (signal.aborted ? { running: false } : { ...last, running: false, error }));
    }
    controller.current = undefined;
    refreshChainData(queryClient);
  }

  return { plan, ...state, run, stop: () => controller.current?.abort() };
}
