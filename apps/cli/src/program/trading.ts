import { MAX_ORDER_PARTS } from "@estuary/amm-contracts";
import type { Command } from "commander";
import { define, run, withExchange, withExport, withKeys } from "./define.ts";
import { defineIntegrator } from "./integrator.ts";
import { duration, filled, integer, nearAmount, percent } from "./values.ts";

function withTerms(command: Command): Command {
  return command
    .argument("<amount>", "to pay, or with --exact-out to receive, in whole tokens")
    .argument("<token-in>", "a listed symbol or an address, after its chain unless that is NEAR")
    .argument("<token-out>", "likewise; USDC@eth is the USDC on NEAR that came from Ethereum")
    .option("--exact-out", "the amount is what the recipient must get, after every fee")
    .option("--to <address>", "the recipient (default: your own address on that chain)", filled)
    .option("--from <address>", "the sender, where no key is needed", filled)
    .option("--refund-to <address>", "gets the input back if the price is missed (default: the sender)", filled)
    .option("--max-refund-fee <amount>", "the most of the input that fees may take if the swap is not made", filled)
    .option("--slippage <percent>", "how far below the quote the result may be (default: 0.5)", percent)
    .option("--limit <price>", "the least output per whole input token; the order rests until that holds", filled)
    .option("--rest", "wait on the exchange if the price is missed")
    .option("--no-rest", "be refunded if the price is missed, even with --limit")
    .option("--deadline <duration>", "such as 30m or 7d (default: finality and 20m, or 7d if it may rest)", duration)
    .option("--max-twap-deviation <percent>", "count the price as missed this far below its average", percent)
    .option("--parts <n>", "sell in this many equal parts, and be paid once", integer(2, MAX_ORDER_PARTS))
    .option("--every <duration>", "the least time between parts, such as 10m", duration)
    .option("--least-fill <amount>", "let a resting order fill in pieces of at least this much of the input", filled)
    .option(
      "--max-average-loss <percent>",
      "refuse a fill this far below the average rate (default for pieces: their fees and impact, and 0.5)",
      percent,
    )
    .option("--integrator <number>", "pay this registered integrator out of the output", integer(0))
    .option("--integrator-fee <percent>", "at most 1 (default: the most that it has registered)", percent)
    .option("--fill", "pay for a fast fill whatever it costs (default: if it costs at most 1%)")
    .option("--no-fill", "wait for finality, and pay nothing for a fast fill")
    .option("--fee-in-token", "pay the hosted relayer out of the amount, not in the chain's coin")
    .option(
      "--relayer-margin <percent>",
      "added to its fee, in case that rises (default: 25, or 10 from a fast chain)",
      percent,
    )
    .option("--strict", "stop at any warning, even with --yes");
}

export function defineTrading(program: Command): void {
  const quote = define(program, "quote", "Price a swap", ["quote 100 NEAR USDC@eth", "quote 500 base:USDC sol:USDC"]);
  withKeys(withExchange(withTerms(quote))).action(run(() => import("../commands/swap.ts"), "quote"));

  const swap = define(program, "swap", "Swap on NEAR, or from and to other chains", [
    "swap 10 NEAR USDC@eth",
    "swap 250 eth:USDC NEAR --to trader.test.near",
    "swap 500 base:USDC sol:SOL --slippage 1 --dry-run",
    "swap 100 NEAR base:USDC --exact-out",
    "swap 10 NEAR USDC@eth --limit 6 --deadline 2d",
    "swap 20 eth:WETH sol:USDC --parts 10 --every 15m",
  ]);
  withExport(withTerms(swap))
    .option("--no-wait", "exit once it is sent")
    .action(run(() => import("../commands/swap.ts"), "swap"));

  const status = define(program, "status", "Follow a transfer by its first transaction", [
    "status 0x5c50…9e1f",
    "status 0x5c50…9e1f --wait --json",
  ]);
  withExchange(status)
    .argument("<hash>", "a transaction's hash on any chain, or its page in an explorer")
    .option("--wait", "keep looking until it is no longer pending")
    .option("--index <number>", "which transfer, if the transaction made several", integer(0))
    .action(run(() => import("../commands/status.ts"), "status"));

  const topUp = define(program, "top-up", "Add NEAR to the fee of a transfer that waits to leave NEAR", [
    "top-up 0x5c50…9e1f",
    "top-up 0x5c50…9e1f --amount 0.5",
  ]);
  withExport(topUp)
    .argument("<hash>", "as for `status`")
    .option("--amount <near>", "to add (default: what the hosted relayer lacks, and a margin)", nearAmount)
    .option("--index <number>", "which transfer, if the transaction made several", integer(0))
    .action(run(() => import("../commands/top-up.ts"), "topUp"));

  const claim = define(program, "claim", "Pay out what the exchange holds after a failed payout", [
    "claim",
    "claim USDC@eth --owner eth:0x8ba1f109551bD432803012645Ac136ddd64DBA72",
  ]);
  withExport(claim)
    .argument("[token]", "default: every token with a claim")
    .option("--owner <address>", "whose claims, on any chain; they can go only to their owner (default: yours)", filled)
    .option("--cover-fee", "pay, in your own tokens, the part of the bridge's fee that a small claim cannot")
    .option("--parked-from <file>", "prove parked claims with no server, from a list of hashes or logs", filled)
    .action(run(() => import("../commands/claim.ts"), "claim"));

  const orders = define(program, "orders", "List or cancel resting orders", ["orders list", "orders cancel 3"]);
  withExchange(define(orders, "list", "List resting orders", ["orders list --owner trader.test.near"]))
    .option("--owner <address>", "only those with this refund address", filled)
    .action(run(() => import("../commands/holdings.ts"), "listOrders"));
  withExport(
    define(orders, "cancel", "Take back an order that you own on any chain, or end any expired one", [
      "orders cancel 3",
    ]),
  )
    .argument("<number>", "as `orders list` shows it", integer(0))
    .action(run(() => import("../commands/holdings.ts"), "cancelOrder"));
  defineIntegrator(program);
}
