import type { Chain } from "@estuary/amm-contracts";
import type { ReactNode } from "react";

/** Simple marks in each chain's colour, on a grid of 24. `line` ones are stroked, the others filled. */
const MARKS: Record<Chain, { color: string; path: string; line?: boolean }> = {
  near: { color: "#2b3a41", path: "M7.5 17V7l9 10V7", line: true },
  eth: { color: "#5b6fe0", path: "M12 3.5l5.2 8.6-5.2 3-5.2-3zM6.8 13.4l5.2 3 5.2-3-5.2 7.1z" },
  base: { color: "#0a52f5", path: "M5.1 11a7 7 0 1 1 0 2H14v-2z" },
  arb: { color: "#2779c4", path: "M6.5 17L12 6l5.5 11M11 17l2.7-5.5", line: true },
  bnb: { color: "#c99500", path: "M12 5l7 7-7 7-7-7zM12 11.5l.5.5-.5.5-.5-.5z", line: true },
  pol: { color: "#7b3fe4", path: "M12 5.5l5.6 3.25v6.5L12 18.5l-5.6-3.25v-6.5z", line: true },
  sol: { color: "#8747e8", path: "M8 6.5h10.5L16 9.2H5.5zM5.5 10.65H16l2.5 2.7H8zM8 14.8h10.5L16 17.5H5.5z" },
};

export function ChainIcon({ chain, size = 16, round }: { chain: Chain; size?: number; round?: boolean }): ReactNode {
  const { color, path, line } = MARKS[chain];
  return (
    <svg className="chain-icon" width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
      <rect width="24" height="24" rx={round ? 12 : 7} fill={color} />
      <path
        d={path}
        fill={line ? "none" : "#fff"}
        stroke={line ? "#fff" : "none"}
        strokeWidth="2.2"
        strokeLinejoin="round"
        strokeLinecap="round"
      />
    </svg>
  );
}
