import { type Command, InvalidArgumentError, Option } from "commander";
import { CliError } from "../terminal/errors.ts";
import { define, run, withExchange, withKeys } from "./define.ts";
import { chainUrls, duration, filled, integer, list, nearAmount, port } from "./values.ts";

const DEV_PORT = 4400;
const SERVE_PORT = 4401;
const MAX_FINALITY_SECONDS = 3_600;

/** These two make a network of their own, and would otherwise seem to obey the flags. */
function refuseNetworkFlags(command: Command): void {
  const given = (name: string): boolean => command.getOptionValueSourceWithGlobals(name) === "cli";
  if (given("dryRun") || (given("network") && command.optsWithGlobals().network !== "devnet")) {
    throw CliError.usage(`estuary ${command.name()} starts local chains, so it takes neither --network nor --dry-run.`);
  }
}

/** Solana's runtime is a native library, which not every platform has. */
function noSolana(): Option {
  return new Option("--no-solana", "run only NEAR, Ethereum and Base");
}

function hosted(): Option {
  return new Option("--hosted", "leave relaying to a model of Omni Bridge's hosted relayer, as on a public network");
}

function finality(text: string): number {
  const seconds = duration(text);
  if (seconds > MAX_FINALITY_SECONDS) throw new InvalidArgumentError("Expected at most 1h.");
  return seconds;
}

function logLevel(fallback: string): Option {
  return new Option("--log-level <level>", "of the server's log, on standard error")
    .choices(["debug", "info", "warn", "error", "silent"])
    .default(fallback);
}

export function defineServices(program: Command): void {
  define(program, "dev", "Start local chains, a server and the console", [
    "dev",
    "dev --data ./devnet --port 8080",
    "dev --finality 120s --fill",
  ])
    .option("--port <port>", "of the console and the HTTP API; 0 for a free one", port, DEV_PORT)
    .option("--data <dir>", "keep the chains and the server's database here, and resume from it", filled)
    .option("--near-port <port>", "of NEAR's RPC (default: a free one)", port)
    .option("--eth-port <port>", "of Ethereum's RPC (default: a free one)", port)
    .option("--base-port <port>", "of Base's RPC (default: a free one)", port)
    .option("--sol-port <port>", "of Solana's RPC, which also takes the next (default: a free pair)", port)
    .option(
      "--finality <duration>",
      "how long the other chains take to be final, such as 120s (default: at once)",
      finality,
    )
    .addOption(new Option("--fill", "add a funded filler; --finality is then 120s by default").conflicts("hosted"))
    .addOption(logLevel("warn"))
    .addOption(noSolana())
    .addOption(hosted())
    .hook("preAction", refuseNetworkFlags)
    .action(run(() => import("../commands/dev.ts"), "dev"));

  define(program, "demo", "Make bridged swaps on throwaway chains, and exit", ["demo", "demo --json"])
    .addOption(noSolana())
    .addOption(hosted())
    .hook("preAction", refuseNetworkFlags)
    .action(run(() => import("../commands/demo.ts"), "demo"));

  const serve = define(program, "serve", "Run the HTTP API, the indexer and the console", [
    "serve --network testnet --exchange amm.alice.testnet --start-height 180000000",
    "serve --network ./relayer.json --account relayer.testnet --relayer --keeper",
  ])
    .option("--port <port>", "0 for a free one", port, SERVE_PORT)
    .option("--host <address>", "the interface to listen on", filled, "127.0.0.1")
    .option("--data <dir>", "of the embedded database, unless DATABASE_URL names a Postgres", filled, "estuary-data")
    .option("--start-height <height>", "the NEAR block at which a new database starts", integer(0))
    .option("--relayer", "finalise transfers; the account must be one of the bridge's trusted relayers")
    .option("--fill", "advance orders' tokens ahead of finality, within the config's filler limits; implies --relayer")
    .option("--keeper", "fill and expire resting orders, push claims, and see that payouts are carried")
    .option(
      "--keeper-budget <near>",
      "the most that it spends in a day on payouts' storage and fees (default: 5)",
      nearAmount,
    )
    .option(
      "--action-budget <near>",
      "the most that it spends in a day submitting signed actions (default: 5)",
      nearAmount,
    )
    .option("--max-top-up <near>", "the most that it adds to one payout's fee (default: 2)", nearAmount)
    .option("--console-rpc <chain=url>", "a public RPC URL for browsers; repeat it for each chain", chainUrls)
    .option(
      "--stablecoin <tokens>",
      "NEAR ids of the tokens that count as a dollar (default: the config's stablecoins)",
      (text, earlier?: string[]) => list(filled(text), earlier),
    )
    .option("--rate-limit <requests>", "a minute, for each client; 0 for no limit (default: 6000)", integer(0))
    .option(
      "--trust-proxy <addresses>",
      "proxies whose X-Forwarded-For names the client: IPs, CIDR ranges or none (default: loopback)",
      (text, earlier?: string[]) => list(filled(text), earlier),
    )
    .option("--no-console", "serve only the API")
    .addOption(logLevel("info"));
  withKeys(withExchange(serve))
    .option("-y, --yes", "do not ask before spending gas on mainnet")
    .action(run(() => import("../commands/serve.ts"), "serve"));
}
