import { CONSOLE_DIR } from "@estuary/console/dist";
import { type LogLevel, type RelayerOptions, type ServerOptions, startServer } from "@estuary/server";
import { portInUse } from "../ports.ts";
import { type Options, openSession, type Session } from "../session.ts";
import { ifKeyed } from "../settings/keyring.ts";
import { mainnetRisk } from "../submit.ts";
import { confirm } from "../terminal/confirm.ts";
import { CliError, codeOf } from "../terminal/errors.ts";
import { untilAborted, watchInterruption } from "../terminal/interruption.ts";
import { printResult, table } from "../terminal/output.ts";

interface ServeInput extends Options {
  port: number;
  host: string;
  data: string;
  startHeight?: number;
  relayer?: boolean;
  fill?: boolean;
  keeper?: boolean;
  keeperBudget?: bigint;
  maxTopUp?: bigint;
  actionBudget?: bigint;
  console: boolean;
  consoleRpc?: ServerOptions["consoleEndpoints"];
  stablecoin?: string[];
  rateLimit?: number;
  trustProxy?: string[];
  logLevel: LogLevel;
}

function nearKeyOf({ keys }: Session): RelayerOptions["near"] {
  const accountId = keys.accountId();
  return { accountId, secretKey: keys.near(accountId) };
}

async function relayerOf(session: Session): Promise<RelayerOptions> {
  const { keys, config } = session;
  const [privateKey, secretKey] = [await ifKeyed(keys.evm), await ifKeyed(keys.sol)];
  return {
    ...config.relayer,
    near: nearKeyOf(session),
    evm: privateKey && { privateKey },
    sol: secretKey && { secretKey },
  };
}

function fillerOf(session: Session): ServerOptions["filler"] {
  const { filler } = session.config;
  if (filler) return { ...filler, near: nearKeyOf(session) };
  const limits = '{"tokens": {"<NEAR id>": {"minFee": "…", "maxTransfer": "…", "maxOutstanding": "…"}}}';
  throw CliError.usage(
    `--fill risks your tokens, so it needs limits. Add to the config, in raw units: "filler": ${limits}`,
  );
}

export async function serve(input: ServeInput): Promise<void> {
  const { keeperBudget: budget, maxTopUp, actionBudget } = input;
  if (!input.keeper && (budget ?? maxTopUp ?? actionBudget) !== undefined)
    throw CliError.usage("--keeper-budget, --max-top-up and --action-budget need --keeper.");
  const session = await openSession(input);
  const { network, config } = session;
  const options: ServerOptions = {
    network,
    port: input.port,
    host: input.host,
    databaseUrl: process.env.DATABASE_URL || undefined,
    dataDir: input.data,
    startHeight: input.startHeight,
    endpoints: config.endpoints,
    stablecoins: input.stablecoin ?? config.stablecoins,
    logos: config.logos,
    consoleEndpoints: input.consoleRpc,
    consoleDir: input.console ? CONSOLE_DIR : undefined,
    filler: input.fill ? fillerOf(session) : undefined,
    relayer: input.relayer || input.fill ? await relayerOf(session) : undefined,
    keeper: input.keeper ? { near: nearKeyOf(session), budget, maxTopUp, actionBudget } : undefined,
    requestsPerMinute: input.rateLimit,
    trustedProxies: input.trustProxy?.filter((range) => range !== "none"),
    log: { level: input.logLevel },
  };
  const { relayer, filler, keeper } = options;
  const pays = relayer && [relayer.near.accountId, relayer.evm && "the EVM key", relayer.sol && "the Solana key"];
  const plan = {
    network: network.name,
    exchange: network.near.exchange ?? "none",
    database: options.databaseUrl ? "Postgres at DATABASE_URL" : input.data,
    relayer: pays?.filter(Boolean).join(", ") ?? "off",
    ...(filler && { filler: `${filler.near.accountId}, of ${Object.keys(filler.tokens).join(", ")}` }),
    keeper: keeper?.near.accountId ?? "off",
  };
  const lines = table(Object.entries(plan), "  ");
  if (input.dryRun) return printResult(input, { dryRun: true, ...plan }, [...lines, "Dry run: nothing was started."]);
  if (relayer || keeper) await confirm(input, mainnetRisk(session));

  const signal = watchInterruption();
  const server = await startServer(options).catch((error: unknown) => {
    throw codeOf(error) === "PORT_IN_USE" ? portInUse(input.port, "--port") : error;
  });
  printResult(input, { url: server.url, ...plan }, [`Serving ${server.url}`, ...lines]);
  await untilAborted(signal);
  await server.stop();
}
