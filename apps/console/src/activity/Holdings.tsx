import type { ChainAddress } from "@estuary/amm-contracts";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import type { TokenBook } from "../tokens/token.ts";
import { Claims } from "./Claims.tsx";
import { RestingOrders } from "./RestingOrders.tsx";

/** What the exchange holds for these accounts, read from the chain. Shows nothing if it holds nothing. */
export function Holdings(props: { accounts: ChainAddress[]; book: TokenBook }): ReactNode {
  if (!useServices().network.near.exchange) return null;
  return (
    <>
      <Claims {...props} />
      <RestingOrders {...props} />
    </>
  );
}
