import { type DemoResult, type Devnet, type DevnetChain, runDemo, startDevnet } from "@estuary/devnet";
import { CliError, EXIT } from "../terminal/errors.ts";
import { watchInterruption } from "../terminal/interruption.ts";
import { note, print, printResult } from "../terminal/output.ts";

/** Payouts through the hosted relayer need a keeper, as they would on a public network. */
async function withKeeper({ network, hosted }: Devnet, run: () => Promise<DemoResult>): Promise<DemoResult> {
  if (!hosted) return run();
  const { startServer } = await import("@estuary/server");
  const server = await startServer({ network, port: 0, keeper: hosted.keeper, log: { level: "silent" } });
  return run().finally(server.stop);
}

export async function demo(options: { json?: boolean; solana: boolean; hosted?: boolean }): Promise<void> {
  const signal = watchInterruption();
  const say = options.json ? undefined : print;
  try {
    const chains = options.solana ? undefined : (["eth", "base"] satisfies DevnetChain[]);
    const devnet = await startDevnet({ chains, hosted: options.hosted, signal, onProgress: say });
    const { swaps } = await withKeeper(devnet, () => runDemo(devnet, say, { signal })).finally(() => devnet.stop());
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
