import { createInterface } from "node:readline/promises";
import type { SwapWarning } from "@estuary/bridge-adapter";
import { CliError } from "./errors.ts";
import { escapeControls, note } from "./output.ts";
import { needsAnswer, warningLines } from "./warnings.ts";

export interface ConfirmOptions {
  yes?: boolean;
  confirm?: string;
  strict?: boolean;
}

export interface Irreversible {
  warning: string;
  /** What has to be typed: something that the person has to look at, such as the account concerned. */
  phrase: string;
}

/** @param flag What answers the question where nobody can be asked. */
async function ask(question: string, flag: string): Promise<string> {
  if (!process.stdin.isTTY) {
    throw new CliError(
      "NOT_CONFIRMED",
      `There is no terminal to ask on, so nothing was sent. To go ahead, add ${flag}.`,
    );
  }
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<null>((resolve) => lines.once("close", () => resolve(null)));
  const answer = await Promise.race([lines.question(escapeControls(question)).catch(() => null), closed]);
  lines.close();
  if (answer !== null) return answer.trim();
  note("");
  throw new CliError("INTERRUPTED", "Cancelled. Nothing was sent.");
}

/** Resolves once every risk is accepted. `--yes` accepts `risks` and `warnings`, but never an irreversible step. */
export async function confirm(
  options: ConfirmOptions,
  risks: string[],
  irreversible?: Irreversible,
  warnings: SwapWarning[] = [],
): Promise<void> {
  note(...risks, ...warningLines(warnings));
  const these = warnings.length === 1 ? "this warning" : `these ${warnings.length} warnings`;
  const question = warnings.length > 0 ? `Accept ${these} and go ahead? [y/N] ` : "Go ahead? [y/N] ";
  if ((risks.length > 0 || needsAnswer(warnings)) && !options.yes && !/^y(es)?$/i.test(await ask(question, "--yes"))) {
    throw new CliError("NOT_CONFIRMED", "Cancelled. Nothing was sent.");
  }
  if (!irreversible) return;
  const { warning, phrase } = irreversible;
  note(`This cannot be undone. ${warning}`);
  const typed = options.confirm ?? (await ask(`Type ${phrase} to go ahead: `, `--confirm ${phrase}`));
  if (typed !== phrase) throw new CliError("NOT_CONFIRMED", `The confirmation must be ${phrase}. Nothing was sent.`);
}
