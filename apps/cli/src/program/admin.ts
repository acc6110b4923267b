import { MAX_AMP, MIN_AMP } from "@estuary/amm-math";
import { Argument, type Command } from "commander";
import { define, run, withExchange, withExport, withTypedConfirmation } from "./define.ts";
import { withNewContract } from "./tokens.ts";
import { duration, filled, httpUrl, integer, list, percent } from "./values.ts";

const TOKEN = "a listed symbol, such as USDC@eth, or its account on NEAR";
const CODE = ["--code <file>", "the contract's wasm (default: this build's)", filled] as const;
const SERVER = ["--server <url>", "the exchange's server (default: the config's)", httpUrl] as const;

const readiness = () => import("../commands/admin/readiness.ts");
const health = () => import("../commands/admin/health.ts");
const deployments = () => import("../commands/admin/deployments.ts");
const listings = () => import("../commands/admin/listings.ts");
const routes = () => import("../commands/admin/routes.ts");
const funds = () => import("../commands/admin/funds.ts");
const strays = () => import("../commands/admin/strays.ts");
const control = () => import("../commands/admin/control.ts");
const pools = () => import("../commands/admin/pools.ts");

function pathOf(command: Command): string {
  return command.parent ? `${pathOf(command.parent)} ${command.name()}`.trim() : "";
}

/** @param example The arguments of an example. */
function leaf(parent: Command, name: string, description: string, example = ""): Command {
  return define(parent, name, description, [`${pathOf(parent)} ${name} ${example}`.trim()]);
}

function action(parent: Command, name: string, description: string, example = ""): Command {
  return withExport(leaf(parent, name, description, example));
}

function irreversible(parent: Command, name: string, description: string, example = ""): Command {
  return withTypedConfirmation(leaf(parent, name, description, example));
}

export function defineDeploy(program: Command): void {
  const deploy = define(program, "deploy", "Deploy an exchange, and record it in the manifest", [
    "deploy amm --dry-run",
    "deploy amm.alice.testnet --network testnet --account alice.testnet --guardian bob.testnet",
  ])
    .argument("<new-account>", "a sub-account of the signer, in full or by its first part")
    .option("--owner <account>", "default: the signer", filled)
    .option("--guardian <accounts>", "who may pause, and cancel an upgrade; repeat it for several", list)
    .option("--protocol-share <percent>", "of each pool's fee (default: 0)", percent)
    .option("--timelock <duration>", "between announcing and applying an upgrade (default: 2d)", duration)
    .option(...CODE);
  withNewContract(deploy).action(run(deployments, "deploy"));

  const publish = define(program, "publish", "Put a contract's code on the network once, for anyone to use", [
    "publish token --dry-run",
  ]).addArgument(new Argument("<contract>", "which of this build's").choices(["token", "exchange"]));
  withTypedConfirmation(publish).action(run(() => import("../commands/publish.ts"), "publish"));
}

function defineReadiness(admin: Command): void {
  withExchange(leaf(admin, "check", "Test the exchange against its network, and say what to run"))
    .option(...SERVER)
    .action(run(readiness, "check"));
  action(admin, "fix", "Send those of the check's fixes that need no choice", "--dry-run")
    .option(...SERVER)
    .action(run(readiness, "fix"));
}

function defineViews(admin: Command): void {
  withExchange(leaf(admin, "status", "Code, roles, keys, runway, solvency and warnings"))
    .option(...CODE)
    .action(run(health, "status"));
  withExchange(leaf(admin, "relayer", "The relayer's backlog and stalled transfers")).action(run(health, "relayer"));

  const manifest = define(admin, "deployments", "List, add or forget deployments in the manifest");
  withExchange(leaf(manifest, "list", "List the manifest")).action(run(deployments, "list"));
  withExchange(leaf(manifest, "add", "Record an exchange that is already deployed", "estuary.test.near"))
    .argument("<exchange-id>", "its account")
    .action(run(deployments, "add"));
  withExchange(leaf(manifest, "forget", "Take an exchange out of the manifest", "estuary.test.near"))
    .argument("<exchange-id>", "its account")
    .action(run(deployments, "forget"));
}

function defineTrading(admin: Command): void {
  action(admin, "pause", "Stop swaps and new liquidity; exits stay open", "USDT")
    .argument("[token]", "default: the whole exchange")
    .action(run(listings, "pause"));
  action(admin, "resume", "End a pause", "USDT")
    .argument("[token]", "default: the whole exchange")
    .action(run(listings, "resume"));
  action(admin, "list", "List tokens", "gold.trader.test.near")
    .argument("<tokens...>", "their accounts on NEAR, or their addresses on other chains")
    .action(run(listings, "list"));
  action(admin, "delist", "Delist tokens", "USDT").argument("<tokens...>", TOKEN).action(run(listings, "delist"));
  action(admin, "refresh", "Read a token's symbol and decimals again", "USDT")
    .argument("<token>", TOKEN)
    .action(run(listings, "refresh"));

  const route = define(admin, "route", "List, confirm or close tokens' bridge routes, and set their fees");
  withExchange(leaf(route, "list", "Every route, open or closed, with its fee")).action(run(routes, "list"));
  action(route, "confirm", "Allow payouts of a token on a chain", "USDC@eth eth --fee 0.75")
    .argument("<token>", TOKEN)
    .argument("<chain>", "such as eth, base or sol")
    .option("--fee <amount>", "in the token, taken from each payout (default: the hosted relayer's quote and a fifth)")
    .option("--keep-fee", "keep it, and have the keeper pay in NEAR: for a token that the hosted relayer does not take")
    .option("--no-keep-fee", "offer it to the relayer again")
    .action(run(routes, "confirm"));
  action(route, "remove", "Close it to new orders; refunds, claims and resting orders still use it", "USDC@eth eth")
    .argument("<token>", TOKEN)
    .argument("<chain>", "such as eth, base or sol")
    .action(run(routes, "remove"));
  action(route, "fee", "Move an open route's fee, as the owner or the fee setter", "USDC@eth eth 0.9")
    .argument("<token>", TOKEN)
    .argument("<chain>", "such as eth, base or sol")
    .argument("<amount>", "in the token")
    .action(run(routes, "setFee"));
  action(route, "setter", "Name the account that may move route fees", "relayer.test.near")
    .argument("[setter]", "the keeper's NEAR account")
    .option("--none", "leave that to the owner")
    .action(run(routes, "setSetter"));

  const pool = define(admin, "pool", "Ramp a stable pool, or give tokens to a pool");
  action(pool, "ramp", "Raise a stable pool's amplification gradually", "1 400 7d")
    .argument("<pool>", "its number", integer(0))
    .argument(
      "<amp>",
      "the amplification to reach; it rises at most tenfold in any 24 hours",
      integer(MIN_AMP, MAX_AMP),
    )
    .argument("<duration>", "how long it takes, such as 7d; more than a day", duration)
    .action(run(pools, "ramp"));
  action(pool, "stop-ramp", "Keep the amplification where it is", "1")
    .argument("<pool>", "its number", integer(0))
    .action(run(pools, "stopRamp"));
  irreversible(pool, "give", "Add one token for no shares, which moves the price", "0 100 USDC@eth")
    .argument("<pool>", "its number", integer(0))
    .argument("<amount>", "in whole tokens")
    .argument("<token>", TOKEN)
    .action(run(pools, "give"));
}

function defineFunds(admin: Command): void {
  const fees = define(admin, "fees", "Set or withdraw the protocol's fees");
  action(fees, "share", "Set the protocol's share of each pool's fee", "20%")
    .argument("<share>", "a percentage", percent)
    .action(run(funds, "setShare"));
  action(fees, "referrer", "Set a referrer's part of the protocol's share", "issuer.test.near 25%")
    .argument("<referrer>", "a NEAR account")
    .argument("<share>", "a percentage; 0 removes the referrer", percent)
    .action(run(funds, "setReferrer"));
  action(fees, "withdraw", "Collect and pay out the fees earned in a token", "USDC@eth")
    .argument("<token>", TOKEN)
    .option("--to <account>", "default: the owner", filled)
    .action(run(funds, "withdrawFees"));

  const sponsor = define(admin, "sponsor", "Fund the sponsor budget, or set what it charges");
  action(sponsor, "fund", "Add to the budget", "5").argument("<amount>", "in NEAR").action(run(funds, "fundSponsor"));
  action(sponsor, "withdraw", "Pay part of the budget to the owner", "5")
    .argument("<amount>", "in NEAR")
    .action(run(funds, "withdrawSponsor"));
  action(sponsor, "fee", "Set what registering a recipient or resting an order costs", "USDC@eth 0.03")
    .argument("<token>", TOKEN)
    .argument("<amount>", "in the token; 0 turns both off")
    .action(run(funds, "setSponsorFee"));
  action(sponsor, "prepay", "Pay ahead for a token's claim records", "USDC@eth")
    .argument("<token>", TOKEN)
    .action(run(funds, "prepayClaims"));

  action(admin, "withdraw", "Pay the owner NEAR that was set aside for listings and larger code", "1")
    .argument("<amount>", "in NEAR")
    .action(run(funds, "withdrawOperatorBalance"));

  const stray = define(admin, "strays", "List, return or recover tokens that came with no readable order");
  withExchange(leaf(stray, "list", "Totals per token, and who sent the latest")).action(run(strays, "list"));
  irreversible(stray, "return", "Send strays to their owner", "25 USDC@eth trader.test.near")
    .argument("<amount>", "in whole tokens, or all")
    .argument("<token>", TOKEN)
    .argument("<recipient>", "an address on any chain")
    .option("--memo <text>", "for the record, such as the hash of the transfer that brought them")
    .action(run(strays, "giveBack"));
  action(stray, "recover", "Announce that tokens on nobody's books will become returnable", "USDC@eth")
    .argument("<token>", `${TOKEN}; NEAR wraps surplus NEAR, and needs an amount`)
    .argument("[amount]", "default: all that is there now, beyond which it cannot reach")
    .action(run(strays, "announceRecovery"));
  action(stray, "count-recovery", "Go on measuring a token with many pools, and restart the timelock", "USDC@eth")
    .argument("<token>", TOKEN)
    .action(run(strays, "countRecovery"));
  action(stray, "apply-recovery", "Make them returnable, after the timelock", "USDC@eth")
    .argument("<token>", TOKEN)
    .action(run(strays, "applyRecovery"));
  action(stray, "cancel-recovery", "Withdraw the announcement", "USDC@eth")
    .argument("<token>", TOKEN)
    .action(run(strays, "cancelRecovery"));
}

function defineControl(admin: Command): void {
  const owner = define(admin, "owner", "Hand the exchange to another owner, in two steps");
  irreversible(owner, "offer", "Offer ownership", "issuer.test.near")
    .argument("<new-owner>", "a NEAR account")
    .action(run(control, "offerOwnership"));
  irreversible(owner, "accept", "Accept the offer, as the new owner").action(run(control, "acceptOwnership"));
  action(owner, "cancel", "Withdraw the offer").action(run(control, "cancelOffer"));

  action(
    admin,
    "guardians",
    "Replace the guardians; those left out serve until the timelock has run",
    "issuer.test.near provider.test.near",
  )
    .argument("[guardians...]", "NEAR accounts")
    .option("--none", "remove them all")
    .action(run(control, "setGuardians"));

  const upgrade = define(admin, "upgrade", "Announce, apply or cancel an upgrade");
  action(upgrade, "announce", "Start the timelock for new code", "--code exchange.wasm")
    .option(...CODE)
    .action(run(control, "announceUpgrade"));
  irreversible(upgrade, "apply", "Replace the code, after the timelock", "--code exchange.wasm")
    .option(...CODE)
    .action(run(control, "applyUpgrade"));
  action(upgrade, "cancel", "Withdraw the announcement").action(run(control, "cancelUpgrade"));

  irreversible(admin, "timelock", "Lengthen the timelock", "7d")
    .argument("<duration>", "such as 72h or 7d", duration)
    .action(run(control, "setTimelock"));
  irreversible(admin, "lock", "Delete every access key of the exchange's account").action(run(control, "lock"));
}

export function defineAdmin(program: Command): void {
  const admin = define(program, "admin", "Watch and operate an exchange", [
    "admin check",
    "admin status",
    "admin pause",
    "admin fees share 20% --export proposal.json",
  ]);
  defineReadiness(admin.commandsGroup("Go live:"));
  defineViews(admin.commandsGroup("Watch:"));
  defineTrading(admin.commandsGroup("Trading:"));
  defineFunds(admin.commandsGroup("Funds:"));
  defineControl(admin.commandsGroup("Control:"));
  admin.helpCommand(false);
}
