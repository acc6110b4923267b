import { Command, Option } from "commander";
import cli from "../../package.json" with { type: "json" };
import { defineAdmin, defineDeploy } from "./admin.ts";
import { defineAuctions } from "./auctions.ts";
import { definePools } from "./pools.ts";
import { defineServices } from "./services.ts";
import { defineTokens } from "./tokens.ts";
import { defineTrading } from "./trading.ts";
import { filled } from "./values.ts";

const EXAMPLES = `
Examples:
  estuary dev                          local chains, a server and the console
  estuary swap 100 eth:USDC NEAR       in another terminal, while that runs
  estuary swap --help                  every command has its own examples`;

export function createProgram(): Command {
  const network = new Option(
    "-n, --network <network>",
    "testnet, mainnet, a saved name, a config file or a server's URL",
  )
    .env("ESTUARY_NETWORK")
    .default("devnet", "the running `estuary dev`")
    .argParser(filled);
  const program = new Command("estuary")
    .description("A bridge-aware AMM on NEAR.")
    .version(cli.version)
    .addOption(network)
    .option("--json", "print the result as one line of JSON")
    .option("--dry-run", "show what would be sent, and send nothing")
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .addHelpText("after", EXAMPLES);

  defineServices(program.commandsGroup("Run:"));
  defineTrading(program.commandsGroup("Trade:"));
  definePools(program.commandsGroup("Pools and tokens:"));
  defineTokens(program);
  defineAuctions(program);
  defineDeploy(program.commandsGroup("Operate:"));
  defineAdmin(program);
  return program.commandsGroup("Help:").helpCommand(true);
}
