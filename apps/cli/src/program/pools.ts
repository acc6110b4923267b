import { MAX_AMP, MIN_AMP } from "@estuary/amm-math";
import type { Command } from "commander";
import { define, run, withExchange, withExport, withKeys } from "./define.ts";
import { integer, percent } from "./values.ts";

const SLIPPAGE = ["--slippage <percent>", "how far below the preview the result may be (default: 0.5)"] as const;

export function definePools(program: Command): void {
  const pools = define(program, "pools", "List, show or create pools", ["pools", "pools 0", "pools create --help"]);
  withExchange(pools.command("list", { isDefault: true }))
    .description("List the pools, or show one")
    .argument("[pool]", "a pool's number", integer(0))
    .action(run(() => import("../commands/pools.ts"), "listPools"));
  const create = define(pools, "create", "Create an empty pool", [
    "pools create gold.trader.test.near NEAR",
    "pools create USDC@eth USDC@sol --fee 0.05 --amp 200",
  ]);
  withExport(create)
    .argument("<tokens...>", "two, or up to four for a stable pool")
    .option("--fee <percent>", "taken from each swap (default: 0.3)", percent)
    .option("--amp <factor>", "makes it a stable pool, with this amplification", integer(MIN_AMP, MAX_AMP))
    .action(run(() => import("../commands/pools.ts"), "createPool"));

  const liquidity = define(program, "liquidity", "Add, remove or list liquidity", [
    "liquidity add 0 100 500",
    "liquidity list",
    "liquidity remove 0 50%",
  ]);
  withKeys(withExchange(liquidity.command("list", { isDefault: true })))
    .description("List an account's positions, and its deposits outside pools")
    .action(run(() => import("../commands/liquidity.ts"), "listPositions"));
  withExport(define(liquidity, "add", "Add tokens to a pool", ["liquidity add 0 100 500", "liquidity add 1 250 0 0 0"]))
    .argument("<pool>", "its number", integer(0))
    .argument("<amounts...>", "the most to add of each token, in the order that `estuary pools` shows")
    .option(...SLIPPAGE, percent)
    .option("--native", "pay the pool's wNEAR with NEAR")
    .action(run(() => import("../commands/liquidity.ts"), "add"));
  withExport(
    define(liquidity, "remove", "Take tokens out of a pool", ["liquidity remove 0 all", "liquidity remove 0 25%"]),
  )
    .argument("<pool>", "its number", integer(0))
    .argument("<shares>", "all, a percentage of your position, or a number of shares")
    .option(...SLIPPAGE, percent)
    .option("--native", "receive the pool's wNEAR as NEAR")
    .action(run(() => import("../commands/liquidity.ts"), "remove"));
  withExport(
    define(liquidity, "withdraw", "Return deposits that are in no pool to your wallet", ["liquidity withdraw"]),
  )
    .argument("[token]", "default: every token on deposit")
    .action(run(() => import("../commands/liquidity.ts"), "withdraw"));
}
