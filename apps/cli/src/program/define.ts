// What the definitions of commands share. Nothing under program/ imports a command's code until it is run.
import type { Command } from "commander";
import { filled, keyFile } from "./values.ts";

/** A command's code: it takes the options and the arguments, by name, as one object. */
type Handler = (input: never) => Promise<void>;

function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** The action that loads a module and calls one of its exports. */
export function run<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, Handler>>,
  name: Name,
): (this: Command) => Promise<void> {
  return async function action() {
    const named = this.registeredArguments.map((each, i) => [camelCase(each.name()), this.processedArgs[i]]);
    const input: object = { ...this.optsWithGlobals(), ...Object.fromEntries(named) };
    await (await load())[name](input as never);
  };
}

/** Adds a command, whose help ends with examples. Each is what follows `estuary`. */
export function define(parent: Command, name: string, description: string, examples: string[] = []): Command {
  const command = parent.command(name).description(description);
  const lines = examples.map((example) => `  estuary ${example}`);
  return lines.length > 0 ? command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`) : command;
}

export function withExchange(command: Command): Command {
  return command
    .optionsGroup("Exchange:")
    .option("--exchange <account>", "the exchange, if not the network's own", filled)
    .option("--manifest <file>", "where deployments are recorded (default: estuary.deployments.json)", filled)
    .optionsGroup("Options:");
}

export function withKeys(command: Command): Command {
  return command
    .optionsGroup("Keys:")
    .option("--account <account>", "the NEAR account, or the entry of the config's keys, to act as", filled)
    .option("--near-key <file>", "a near-cli credentials file", keyFile)
    .option("--evm-key <file>", "a file that holds an EVM private key in hex", keyFile)
    .option("--sol-key <file>", "a Solana keypair file", keyFile)
    .optionsGroup("Options:");
}

export function withSending(command: Command): Command {
  return withKeys(withExchange(command)).option("-y, --yes", "do not ask before sending on mainnet or at a bad price");
}

/** For commands whose transactions are all on NEAR. */
export function withExport(command: Command): Command {
  return withSending(command).option(
    "--export <file>",
    "write the unsigned transactions for a multisig, and send nothing; - for standard output",
    filled,
  );
}

export function withTypedConfirmation(command: Command): Command {
  return withExport(command).option("--confirm <phrase>", "the phrase that an irreversible step asks you to type");
}
