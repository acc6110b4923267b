import type { Chain } from "@estuary/amm-contracts";
import type { ReactNode } from "react";
import { chainLogo } from "./logos.ts";
import "./tokens.css";

export function ChainIcon({ chain, size = 16, round }: { chain: Chain; size?: number; round?: boolean }): ReactNode {
  const style = { ...chainLogo(chain), width: size, height: size, borderRadius: round ? "50%" : "30%" };
  return <span className="chain-icon logo" style={style} aria-hidden />;
}
