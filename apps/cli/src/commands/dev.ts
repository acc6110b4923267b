import { join } from "node:path";
import { chainConfigOf, chainNameOf, foreignChainsOf } from "@estuary/bridge-adapter";
import { CONSOLE_DIR } from "@estuary/console/dist";
import type { Devnet } from "@estuary/devnet";
import type { LogLevel } from "@estuary/server";
import { holdPorts } from "../ports.ts";
import { type SavedDevnet, saveDevnet } from "../settings/devnet-config.ts";
import { messageOf } from "../terminal/errors.ts";
import { untilAborted, watchInterruption } from "../terminal/interruption.ts";
import { note, print, printResult, table } from "../terminal/output.ts";

interface DevInput {
  json?: boolean;
  port: number;
  data?: string;
  nearPort?: number;
  ethPort?: number;
  basePort?: number;
  solPort?: number;
  solana: boolean;
  hosted?: boolean;
  /** In seconds. */
  finality?: number;
  fill?: boolean;
  logLevel: LogLevel;
}

type Cleanup = () => unknown;

/** With no wait there would be nothing for a filler to shorten. */
const FILL_FINALITY_SECONDS = 120;

function describe(
  { network, unregisteredTokens, filler }: Devnet,
  url: string,
  saved: SavedDevnet | undefined,
): string[] {
  const chains = foreignChainsOf(network).map((chain) => [
    chainNameOf(network, chain),
    chainConfigOf(network, chain).rpcUrl,
  ]);
  const rows = [
    ["Console", url],
    ["HTTP API", `${url}/api/v1`],
    ["NEAR", network.near.rpcUrl],
    ...chains,
    network.bridgeApiUrl ? ["Bridge API", network.bridgeApiUrl] : undefined,
    ["Exchange", network.near.exchange ?? ""],
    filler && ["Filler", filler.near.accountId],
    ["To register", unregisteredTokens.join(" ")],
    saved && ["Config, keys", saved.file],
  ];
  // Through an npm script, the command is not on the user's PATH.
  const isScript = ["start", "estuary"].includes(process.env.npm_lifecycle_event ?? "");
  const command = isScript ? "npm run -s estuary --" : process.env.npm_command === "exec" ? "npx estuary" : "estuary";
  const example = saved ? "swap 100 eth:USDC NEAR" : `pools --network ${url}`;
  return [
    "",
    "Estuary is running.",
    ...table(rows, "  "),
    "",
    `In another terminal, try: ${command} ${example}`,
    "Ctrl-C stops it.",
  ];
}

function trySaving(devnet: Devnet, url: string): SavedDevnet | undefined {
  try {
    return saveDevnet(devnet, url);
  } catch (error) {
    note(`warning: ${messageOf(error)} Set ESTUARY_HOME to a folder where the config and keys can go.`);
    return undefined;
  }
}

async function start(input: DevInput, signal: AbortSignal, cleanups: Cleanup[]): Promise<void> {
  const say = input.json ? note : print;
  const ports = { near: input.nearPort, eth: input.ethPort, base: input.basePort, sol: input.solPort };
  const held = await holdPorts(input.port, ports);
  cleanups.push(held.release);

  const { displayOf, runDemo, startDevnet } = await import("@estuary/devnet");
  const finality = input.finality ?? (input.fill ? FILL_FINALITY_SECONDS : 0);
  const devnet = await startDevnet({
    seed: "history",
    chains: input.solana ? undefined : ["eth", "base"],
    ports,
    hosted: input.hosted,
    finalityMs: finality > 0 ? finality * 1000 : undefined,
    filler: input.fill,
    dataDir: input.data,
    signal,
    onProgress: say,
  });
  cleanups.push(devnet.stop);
  // A kept devnet is left as it was: it may be paused, or hold prices that a test relies on. And with a wait
  // for finality, a first swap would hold up the start.
  const swaps = devnet.resumed || finality > 0 ? [] : (await runDemo(devnet, say, { only: "first", signal })).swaps;

  const { hosted, accounts, filler } = devnet;
  const roles = hosted ? "keeper and no relayer" : `relayer${filler ? ", filler" : ""} and keeper`;
  say(`Starting the server, with its ${roles}`);
  const { startServer } = await import("@estuary/server");
  const faucet = await devnet.serveFaucet({
    origins: ["127.0.0.1", "localhost"].map((host) => `http://${host}:${held.port}`),
  });
  signal.throwIfAborted();
  await held.release();
  const server = await startServer({
    network: devnet.network,
    port: held.port,
    dataDir: input.data && join(input.data, "server"),
    consoleDir: CONSOLE_DIR,
    faucetUrl: faucet.url,
    ...displayOf(devnet),
    relayer: hosted ? undefined : { ...accounts.relayer, serve: "all" },
    keeper: hosted?.keeper ?? accounts.relayer,
    filler,
    log: { level: input.logLevel },
  });
  cleanups.push(server.stop);
  signal.throwIfAborted();

  const saved = trySaving(devnet, server.url);
  if (saved) cleanups.push(saved.remove);
  const { network, resumed, unregisteredTokens } = devnet;
  const result = { url: server.url, config: saved?.file, network, resumed, unregisteredTokens, swaps };
  printResult(input, result, describe(devnet, server.url, saved));
}

export async function dev(input: DevInput): Promise<void> {
  const signal = watchInterruption();
  const cleanups: Cleanup[] = [];
  try {
    await start(input, signal, cleanups);
    await untilAborted(signal);
  } catch (error) {
    // Ctrl-C is how this command ends, at whatever stage.
    if (!signal.aborted) throw error;
  } finally {
    for (const cleanup of cleanups.reverse()) {
      try {
        await cleanup();
      } catch (error) {
        note(`warning: ${messageOf(error)}`);
      }
    }
  }
}
