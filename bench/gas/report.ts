import { readFileSync } from "node:fs";
import { type Chain, EXCHANGE_WASM, startChain } from "../../packages/amm-contracts/test/chain.ts";
import { printTable, target } from "../report.ts";
import { type Comparison, compareGas } from "./compare.ts";
import { measureConcentrated, openTickedPool } from "./concentrated.ts";
import { measureScale } from "./scale.ts";
import {
  MAX_CROSSING_ORDER_TGAS,
  MAX_EXCHANGE_BYTES,
  MAX_NO_TICK_SHARE,
  MAX_ORDER_TGAS,
  MAX_SCALE_GROWTH,
  MAX_TICK_GAS,
  MAX_TOKEN_TRANSFER_GAS,
} from "./targets.ts";
import { measureTokenTransfer, openMarket, openVenue } from "./venue.ts";
import { measureWorstOrder } from "./worst-order.ts";

const tgas = (gas: number): string => (gas / 1e12).toFixed(2);

async function onNewChain<T>(work: (chain: Chain) => Promise<T>): Promise<T> {
  const chain = await startChain();
  try {
    return await work(chain);
  } finally {
    await chain.stop();
  }
}

function comparisonRow({ work, ours, ref }: Comparison): string[] {
  const parts = [ours.loading, ours.wasm, ours.execution - ours.loading - ours.wasm].map(tgas).join(" + ");
  if (!ref) return [work.name, tgas(ours.execution), parts, "", "", "", tgas(ours.whole), "", `${ours.bytes}`];
  const [execution, whole] = [ours.execution / ref.execution, ours.whole / ref.whole];
  return [
    work.name,
    tgas(ours.execution),
    parts,
    tgas(ref.execution),
    `${execution.toFixed(2)}×`,
    target(`≤ ${work.target.toFixed(2)}×`, execution <= work.target),
    `${tgas(ours.whole)} / ${tgas(ref.whole)}`,
    target(`${whole.toFixed(2)}×`, whole <= 1),
    `${ours.bytes} / ${ref.bytes}`,
  ];
}

export async function reportGas(): Promise<void> {
  const refPath = process.env.REF_EXCHANGE_WASM;
  if (!refPath) console.error("REF_EXCHANGE_WASM is not set, so nothing is compared with Ref Finance.");
  const comparisons = await onNewChain((chain) => compareGas(chain, refPath ? readFileSync(refPath) : undefined));
  const execution = ["Execution, Tgas", "Loading + wasm + host", "Ref", "Ratio", "Target"];
  const whole = ["Whole transaction, ours / Ref", "Ratio", "Bytes staked, ours / Ref"];
  printTable(["Work", ...execution, ...whole], comparisons.map(comparisonRow));

  const { transfer, ranged, worst, scale } = await onNewChain(async (chain) => {
    const market = await openMarket(chain);
    const venue = await openVenue(market, "worst.near", EXCHANGE_WASM);
    const ticked = await openTickedPool(venue);
    return {
      transfer: await measureTokenTransfer(market),
      ranged: await measureConcentrated(venue, ticked),
      worst: await measureWorstOrder(venue, ticked),
      scale: await measureScale(await openVenue(market, "large.near", EXCHANGE_WASM)),
    };
  });
  const { length } = EXCHANGE_WASM;
  const growth = scale.many / scale.few - 1;
  const attached = (needed: number, most = MAX_ORDER_TGAS): string[] => [
    `${needed} Tgas attached`,
    target(`≤ ${most}`, needed <= most),
  ];
  const refSwap = comparisons[0]?.ref?.execution;
  const noTick = refSwap
    ? [
        `${tgas(ranged.noTick)} Tgas: ${(ranged.noTick / refSwap).toFixed(2)}× Ref's simple swap`,
        target("≤ 0.40×", ranged.noTick / refSwap <= MAX_NO_TICK_SHARE),
      ]
    : [`${tgas(ranged.noTick)} Tgas`, ""];
  printTable(
    ["Work", "Result", "Target"],
    [
      ["`exchange.wasm`", `${length.toLocaleString("en")} bytes`, target("≤ 700 KB", length <= MAX_EXCHANGE_BYTES)],
      ["`ft_transfer` on our token", `${tgas(transfer)} Tgas`, target("≤ 1.5", transfer <= MAX_TOKEN_TRANSFER_GAS)],
      ["Worst bridged order, bridged out", ...attached(worst.bridgedOut)],
      ["Worst bridged order, to a new account", ...attached(worst.registered)],
      ["Worst bridged order, with 12 hops and 64 ticks", ...attached(worst.crossing, MAX_CROSSING_ORDER_TGAS)],
      ["Worst zap into a range, refunded", ...attached(worst.zapRefunded, MAX_CROSSING_ORDER_TGAS)],
      ["Concentrated swap that crosses no tick", ...noTick],
      ["Each tick crossed", `${tgas(ranged.perTick)} Tgas`, target("≤ 0.30", ranged.perTick <= MAX_TICK_GAS)],
      [
        "Swap with 10,000 pools and accounts, against 10",
        `${(100 * growth).toFixed(2)}% more`,
        target("within 2%", Math.abs(growth) <= MAX_SCALE_GROWTH),
      ],
    ],
  );
}
