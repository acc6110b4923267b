import type { Chain } from "@estuary/amm-contracts";
import { chainNameOf, explorerUrlOf } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { ChainIcon } from "../tokens/ChainIcon.tsx";
import { Identifier } from "../ui/Identifier.tsx";

/** Where a step happens and, once there is one, its transaction. */
export function TransactionHash({ chain, hash }: { chain: Chain; hash?: string }): ReactNode {
  const { network } = useServices();
  return (
    <span className="row">
      <ChainIcon chain={chain} size={14} />
      {chainNameOf(network, chain)}
      {hash && <Identifier value={hash} what="transaction hash" href={explorerUrlOf(network, chain, hash)} />}
    </span>
  );
}
