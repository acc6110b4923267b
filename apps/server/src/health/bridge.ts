// What stops transfers on the bridge's side, whoever relays them.
import { ExecutionError } from "@estuary/amm-client";
import type { Chain, ForeignChain } from "@estuary/amm-contracts";
import { chainNameOf, probeNodes } from "@estuary/bridge-adapter";
import { getLightClientLag } from "@estuary/bridge-adapter/relay";
import type { Context } from "../context.ts";
import type { Watch } from "./watch.ts";

/** An hour of Ethereum's blocks. It usually trails finality by a few minutes. */
const MAX_LIGHT_CLIENT_LAG = 300;
const PROBE_MS = 10 * 60_000;
/** The bridge's methods on NEAR that a transfer passes through. */
const NEAR_METHODS = ["ft_on_transfer", "fin_transfer", "sign_transfer"];
const AWAIT_RESUME = "Only Omni Bridge can resume it. Transfers that are on their way go on then.";

/** Null if this version of the bridge has no such view. */
export function viewBridge({ adapter }: Context, method: string, args: object): Promise<boolean | null> {
  return adapter.rpc.view<boolean>(adapter.network.near.bridge, method, args).catch((error: unknown) => {
    if (error instanceof ExecutionError) return null;
    throw error;
  });
}

async function findPaused(context: Context, chain: Chain): Promise<string[]> {
  if (chain === "near") {
    const paused = await Promise.all(NEAR_METHODS.map((key) => viewBridge(context, "pa_is_paused", { key })));
    return NEAR_METHODS.filter((_, index) => paused[index]);
  }
  const pauses = await (await context.adapter.port(chain)).getPauses?.();
  return Object.entries(pauses ?? {}).flatMap(([what, isPaused]) => (isPaused ? what : []));
}

export function watchPauses(context: Context, chain: Chain): Watch {
  const part = `bridge on ${chain}`;
  return {
    name: `${part}'s pauses`,
    async read() {
      const paused = await findPaused(context, chain);
      const message = `The bridge on ${chainNameOf(context.adapter.network, chain)} has paused ${paused.join(" and ")}.`;
      return { problems: paused.length > 0 ? [{ part, message, fix: AWAIT_RESUME }] : [] };
    },
  };
}

export function watchLightClient({ adapter, metrics }: Context, chain: ForeignChain): Watch {
  const part = `light client of ${chain}`;
  return {
    name: `${part}'s height`,
    async read() {
      const lag = (await getLightClientLag(adapter, chain)) ?? 0;
      metrics.lightClientLag.set({ chain }, lag);
      const message = `It is ${lag} blocks behind ${chainNameOf(adapter.network, chain)}, so newer transfers cannot be proved.`;
      const fix = "Omni Bridge's operators feed it: tell them. Transfers go on when it catches up.";
      return { problems: lag > MAX_LIGHT_CLIENT_LAG ? [{ part, message, fix }] : [] };
    },
  };
}

/** A node with little history serves a server that keeps up, so it is a warning until history is needed. */
export function watchHistory({ adapter }: Context, chain: Chain): Watch {
  const part = `${chain} node's history`;
  return {
    name: part,
    freshMs: PROBE_MS,
    async read() {
      const probes = await probeNodes(adapter, [chain]);
      return {
        warnings: probes.flatMap(({ problem, fix }) => (problem && fix ? { part, message: problem, fix } : [])),
      };
    },
  };
}
