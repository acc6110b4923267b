import { runDemo, startDevnet } from "@estuary/devnet";
import { CliError, EXIT } from "../terminal/errors.ts";
import { watchInterruption } from "../terminal/interruption.ts";
import { note, print, printResult } from "../terminal/output.ts";

export async function demo(options: { json?: boolean; solana: boolean }): Promise<void> {
  const signal = watchInterruption();
  const say = options.json ? undefined : print;
  try {
    const devnet = await startDevnet({ chains: options.solana ? undefined : ["eth", "base"], signal, onProgress: say });
    const { swaps } = await runDemo(devnet, say, { signal }).finally(() => devnet.stop());
    const wrong = swaps.filter(({ quoted, delivered }) => quoted !== delivered);
    printResult(options, { swaps }, [
      `${swaps.length - wrong.length} of ${swaps.length} swaps delivered exactly their quote.`,
    ]);
    for (const { from, to, quoted, delivered } of wrong) {
      note(`error: ${from} → ${to} was quoted ${quoted} and delivered ${delivered}.`);
      process.exitCode = EXIT.failure;
    }
  } catch (error) {
    // Ctrl-C also reaches the chains, whose failures would then be reported in its place.
    throw signal.aborted ? new CliError("INTERRUPTED", "Interrupted.") : error;
  }
}
