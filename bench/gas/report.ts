import { readFileSync } from "node:fs";
import { type Chain, EXCHANGE_WASM, startChain } from "../../packages/amm-contracts/test/chain.ts";
import { printTable, target } from "../report.ts";
import { type Comparison, compareGas } from "./compare.ts";
import { measureScale } from "./scale.ts";
import { MAX_EXCHANGE_BYTES, MAX_ORDER_TGAS, MAX_SCALE_GROWTH, MAX_TOKEN_TRANSFER_GAS } from "./targets.ts";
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

  const { transfer, worst, scale } = await onNewChain(async (chain) => {
    const market = await openMarket(chain);
    return {
      transfer: await measureTokenTransfer(market),
      worst: await measureWorstOrder(await openVenue(market, "worst.near", EXCHANGE_WASM)),
      scale: await measureScale(await openVenue(market, "large.near", EXCHANGE_WASM)),
    };
  });
  const { length } = EXCHANGE_WASM;
  const growth = scale.many / scale.few - 1;
  const attached = (needed: number): string[] => [`${needed} Tgas attached`, target("≤ 150", needed <= MAX_ORDER_TGAS)];
  printTable(
    ["Work", "Result", "Target"],
    [
      ["`exchange.wasm`", `${length.toLocaleString("en")} bytes`, target("≤ 700 KB", length <= MAX_EXCHANGE_BYTES)],
      ["`ft_transfer` on our token", `${tgas(transfer)} Tgas`, target("≤ 1.5", transfer <= MAX_TOKEN_TRANSFER_GAS)],
      ["Worst bridged order, bridged out", ...attached(worst.bridgedOut)],
      ["Worst bridged order, to a new account", ...attached(worst.registered)],
      [
        "Swap with 10,000 pools and accounts, against 10",
        `${(100 * growth).toFixed(2)}% more`,
        target("within 2%", Math.abs(growth) <= MAX_SCALE_GROWTH),
      ],
    ],
  );
}
