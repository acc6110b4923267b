import type { Command } from "commander";
import { define, run, withExchange, withExport, withKeys } from "./define.ts";
import { duration, filled, integer, percent } from "./values.ts";

const ID = ["<id>", "the auction's number", integer(0)] as const;
const PRICE = "in whole quote tokens per whole token sold";

export function defineAuctions(program: Command): void {
  const auction = define(program, "auction", "Launch a token by auction, or bid in one", [
    "auction list",
    "auction create --help",
    "auction bid 0 250 base:USDC --max-price 0.5",
  ]);
  withExchange(auction.command("list", { isDefault: true }))
    .description("List the auctions")
    .action(run(() => import("../commands/auctions/show.ts"), "list"));
  withKeys(withExchange(define(auction, "show", "Show an auction, its demand and your bids", ["auction show 0"])))
    .argument(...ID)
    .option("--owner <address>", "whose bids to show, on any chain (default: yours)", filled)
    .action(run(() => import("../commands/auctions/show.ts"), "show"));

  const create = define(auction, "create", "Escrow a token, and open its auction", [
    "auction create gold.trader.test.near 100000 USDC@base --floor 0.1 --duration 3d",
    "auction create GOLD 5000 NEAR --floor 2 --duration 12h --min-raise 8000 --pool-share 50 --lock 180d",
  ]);
  withExport(create)
    .argument("<token>", "the token to sell, on NEAR")
    .argument("<supply>", "to sell, in whole tokens; the pool's share of it is escrowed on top")
    .argument("<quote-token>", "a listed token, in which bids are made")
    .requiredOption("--floor <price>", `the lowest price, ${PRICE}`, filled)
    .requiredOption("--duration <duration>", "how long it takes bids, such as 90s or 3d; at most 30d", duration)
    .option("--starts-in <duration>", "the wait before it takes bids (default: none)", duration)
    .option("--min-raise <amount>", "if it raises less, everyone gets everything back (default: 0)", filled)
    .option("--min-bid <amount>", "the least bid (default: the quote token's sponsor fee)", filled)
    .option("--pool-share <percent>", "the part of the raise that seeds the pool (default: 20)", percent)
    .option("--pool-fee <percent>", "taken from each swap in that pool (default: 0.3)", percent)
    .option("--lock <duration>", "how long that liquidity is locked (default: 30d)", duration)
    .option("--prepaid-bids <count>", "bids whose storage you prepay; later ones pay a fee (default: 100)", integer(0))
    .action(run(() => import("../commands/auctions/issue.ts"), "create"));

  const bid = define(auction, "bid", "Bid from NEAR or another chain. A bid cannot be cancelled", [
    "auction bid 0 250 USDC@base --max-price 0.5",
    "auction bid 0 250 base:USDC --max-price 0.5",
  ]);
  withExport(bid)
    .argument(...ID)
    .argument("<amount>", "to spend, in whole tokens")
    .argument("<token>", "the auction's quote token, after its chain unless that is NEAR")
    .requiredOption("--max-price <price>", `the most to pay, ${PRICE}`, filled)
    .option("--to <address>", "gets the tokens, with its chain (default: you, on the chain that you bid from)", filled)
    .option("--from <address>", "the sender, where no key is needed", filled)
    .option("--refund-to <address>", "gets back what is not spent (default: the sender)", filled)
    .option("--fee-in-token", "pay the hosted relayer out of the amount, not in the chain's coin")
    .option("--strict", "stop at any warning, even with --yes")
    .option("--no-wait", "exit once it is sent")
    .action(run(() => import("../commands/auctions/bid.ts"), "bid"));

  withExport(define(auction, "prepay", "Pay for the storage of more bids", ["auction prepay 0 500"]))
    .argument(...ID)
    .argument("<count>", "of bids; what they do not use goes to the issuer", integer(1))
    .action(run(() => import("../commands/auctions/issue.ts"), "prepay"));
  withExport(define(auction, "settle", "Fix an ended auction's price, and open its pool", ["auction settle 0"]))
    .argument(...ID)
    .action(run(() => import("../commands/auctions/issue.ts"), "settle"));
  withExport(define(auction, "claim", "Pay out your bids, and an issuer's proceeds", ["auction claim 0 --all"]))
    .argument(...ID)
    .option("--owner <address>", "whose bids, on any chain; they can go only to their owner (default: yours)", filled)
    .option("--all", "everyone's, as a keeper does")
    .action(run(() => import("../commands/auctions/issue.ts"), "claim"));
}
