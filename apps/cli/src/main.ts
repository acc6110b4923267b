#!/usr/bin/env node
import { CommanderError } from "commander";
import { createProgram } from "./program/program.ts";
import { CliError, EXIT, reportError } from "./terminal/errors.ts";

const args = process.argv.slice(2);

/** Connections that libraries keep open would otherwise hold the process. */
function exitWhenWritten(code: number): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}

function fail(error: unknown): void {
  exitWhenWritten(reportError(error, args.includes("--json")));
}

// A reader that has gone, such as `head`, must not cut short a command that is sending transactions.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
process.on("uncaughtException", fail);
// These are about our dependencies, and nothing that a user can act on.
process.noDeprecation = true;

try {
  // Checked first, because a complaint about a bad argument would repeat it.
  if (args.some((arg) => /ed25519:\w{60}/.test(arg))) throw CliError.keyAsArgument();
  await createProgram().parseAsync(args, { from: "user" });
  exitWhenWritten(Number(process.exitCode ?? 0));
} catch (error) {
  if (!(error instanceof CommanderError)) fail(error);
  else if (error.code.startsWith("commander.help") || error.exitCode === 0)
    exitWhenWritten(error.exitCode && EXIT.usage);
  else fail(CliError.usage(error.message.replace(/^error: /, "").replace(/\n(?=\(Did)/, " ")));
}
