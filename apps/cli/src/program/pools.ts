import { MAX_AMP, MIN_AMP } from "@estuary/amm-math";
import type { Command } from "commander";
import { define, run, withExchange, withExport, withKeys } from "./define.ts";
import { duration, filled, integer, percent } from "./values.ts";

const SLIPPAGE = ["--slippage <percent>", "how far below the preview the result may be (default: 0.5)"] as const;
const HOME_AT = ["--home-at <seconds>", "which position, if the owner has several dates in the pool"] as const;
const RANGE = [
  "--range <low..high>",
  "for a concentrated pool: prices of its first token in its second, or full",
] as const;
const POSITION = ["--position <number>", "which position, if the owner has several in a concentrated pool"] as const;
const INTO = [
  "--into <token>",
  "sell it all for this token, on any chain (default: each token goes to the owner)",
] as const;
const MIN = ["--min <amount>", "the least of that token to receive, in place of the slippage"] as const;
const TO = ["--to <address>", "gets that token, for a NEAR owner (default: your own address on its chain)"] as const;
const STRICT = ["--strict", "stop at any warning, even with --yes"] as const;
const NO_WAIT = ["--no-wait", "exit once it is sent"] as const;

export function definePools(program: Command): void {
  const pools = define(program, "pools", "List, show or create pools", ["pools", "pools 0", "pools create --help"]);
  withExchange(pools.command("list", { isDefault: true }))
    .description("List the pools, or show one")
    .argument("[pool]", "a pool's number", integer(0))
    .action(run(() => import("../commands/pools.ts"), "listPools"));
  const create = define(pools, "create", "Create an empty pool", [
    "pools create gold.trader.test.near NEAR",
    "pools create USDC@eth USDC@sol --fee 0.05 --amp 200",
    "pools create NEAR USDC@eth --concentrated --fee 0.05 --price 5",
  ]);
  withExport(create)
    .argument("<tokens...>", "two, or up to four for a stable pool")
    .option("--fee <percent>", "taken from each swap (default: 0.3)", percent)
    .option("--amp <factor>", "makes it a stable pool, with this amplification", integer(MIN_AMP, MAX_AMP))
    .option("--concentrated", "its providers each choose a range of prices")
    .option("--price <price>", "where a concentrated pool starts: whole second tokens per whole first token", filled)
    .action(run(() => import("../commands/pools.ts"), "createPool"));

  const liquidity = define(program, "liquidity", "Add, remove or list liquidity", [
    "liquidity add 0 100 500",
    "liquidity zap 0 1000 eth:USDC",
    "liquidity list",
    "liquidity remove 0 50%",
  ]);
  withKeys(withExchange(liquidity.command("list", { isDefault: true })))
    .description("List your positions on every chain, and your deposits outside pools")
    .option("--owner <address>", "list this address's, on any chain", filled)
    .action(run(() => import("../commands/liquidity.ts"), "listPositions"));
  withExport(
    define(liquidity, "add", "Add tokens to a pool", [
      "liquidity add 0 100 500",
      "liquidity add 1 250 0 0 0",
      "liquidity add 1000000 100 500 --range 4.5..5.5",
    ]),
  )
    .argument("<pool>", "its number", integer(0))
    .argument("<amounts...>", "the most to add of each token, in the order that `estuary pools` shows")
    .option(...SLIPPAGE, percent)
    .option(...RANGE, filled)
    .option("--position <number>", "add to this position of yours, in place of a new range", integer(1))
    .option("--native", "pay the pool's wNEAR with NEAR")
    .action(run(() => import("../commands/liquidity.ts"), "add"));
  const zap = define(liquidity, "zap", "Turn one token, on any chain, into a position", [
    "liquidity zap 0 1000 eth:USDC",
    "liquidity zap 1 50 NEAR",
    "liquidity zap 1000000 1000 eth:USDC --range 4.5..5.5",
    "liquidity zap 0 1000 base:USDC --owner base:0x8ba1f109551bD432803012645Ac136ddd64DBA72 --home-after 90d",
  ]);
  withExport(zap)
    .argument("<pool>", "its number", integer(0))
    .argument("<amount>", "to pay, in whole tokens")
    .argument("<token>", "as for `swap`; it need not be one of the pool's")
    .option(...SLIPPAGE, percent)
    .option(...RANGE, filled)
    .option("--min-shares <shares>", "the least shares or liquidity to accept, in place of the slippage", filled)
    .option("--owner <address>", "owns the position, on any chain (default: the sender)", filled)
    .option(
      "--home-after <duration>",
      "after this anyone may send it home; an owner who cannot sign needs it",
      duration,
    )
    .option("--from <address>", "the sender, where no key is needed", filled)
    .option("--refund-to <address>", "gets the input back if the price is missed (default: the sender)", filled)
    .option("--deadline <duration>", "such as 30m (default: finality and 20m)", duration)
    .option("--max-twap-deviation <percent>", "count the price as missed this far below its average", percent)
    .option("--fee-in-token", "pay the hosted relayer out of the amount, not in the chain's coin")
    .option(...STRICT)
    .option(...NO_WAIT)
    .action(run(() => import("../commands/zap.ts"), "zap"));
  const remove = define(liquidity, "remove", "Take tokens out of a pool", [
    "liquidity remove 0 all",
    "liquidity remove 0 25% --into base:USDC",
    "liquidity remove 0 all --owner eth:0x8ba1f109551bD432803012645Ac136ddd64DBA72 --into eth:USDC",
  ]);
  withExport(remove)
    .argument("<pool>", "its number", integer(0))
    .argument("<shares>", "all, a percentage of your position, or a number of shares")
    .option(...SLIPPAGE, percent)
    .option("--native", "receive the pool's wNEAR as NEAR")
    .option("--owner <address>", "the position's owner on another chain, whose key signs", filled)
    .option(...INTO, filled)
    .option(...MIN, filled)
    .option(...TO, filled)
    .option(...HOME_AT, integer(1))
    .option(...POSITION, integer(1))
    .option(...STRICT)
    .option(...NO_WAIT)
    .action(run(() => import("../commands/liquidity.ts"), "remove"));
  withExport(
    define(liquidity, "collect", "Take the fees of a position in a concentrated pool", ["liquidity collect 7"]),
  )
    .argument("<position>", "its number, from `liquidity list`", integer(1))
    .option("--native", "receive the pool's wNEAR as NEAR")
    .option(...INTO, filled)
    .option(...MIN, filled)
    .option(...TO, filled)
    .option(...SLIPPAGE, percent)
    .option(...STRICT)
    .option(...NO_WAIT)
    .action(run(() => import("../commands/ranges.ts"), "collect"));
  const sendHome = define(liquidity, "send-home", "Pay a position to its owner, once its date has passed", [
    "liquidity send-home 0 --owner base:0x8ba1f109551bD432803012645Ac136ddd64DBA72",
  ]);
  withExport(sendHome)
    .argument("<pool>", "its number", integer(0))
    .requiredOption("--owner <address>", "on another chain; no key of theirs is needed", filled)
    .option(...HOME_AT, integer(1))
    .option(...POSITION, integer(1))
    .option(...NO_WAIT)
    .action(run(() => import("../commands/liquidity.ts"), "sendHome"));
  withExport(
    define(liquidity, "withdraw", "Return deposits that are in no pool to your wallet", ["liquidity withdraw"]),
  )
    .argument("[token]", "default: every token on deposit")
    .action(run(() => import("../commands/liquidity.ts"), "withdraw"));
}
