import { once } from "node:events";
import { type ChainAddress, isAccountId } from "@estuary/amm-contracts";
import { accountNamed, roleAccounts, type TestAccount } from "./accounts.ts";
import { type Chains, QUICK_FINALITY_MS, startChains } from "./chains.ts";
import { openDataDir } from "./data-dir.ts";
import type { Devnet, DevnetOptions } from "./devnet.ts";
import { DevnetError } from "./errors.ts";
import { readGivenBridge } from "./evm/given-bridge.ts";
import { serveFaucet } from "./faucet.ts";
import { setUpFiller } from "./filler.ts";
import { createFunds } from "./funds.ts";
import { type HostedRelayer, startHosted } from "./hosted/hosted.ts";
import { CHAIN_NAMES, type NewToken } from "./local-chain.ts";
import { NEAR_IDS } from "./near/ids.ts";
import { checkOptions, readBridgeCode, shapeOf } from "./options.ts";
import { HISTORY_SECONDS } from "./seed/history.ts";
import { seed } from "./seed/seed.ts";
import { allFinished, Teardown } from "./teardown.ts";
import { createTreasury } from "./treasury.ts";

async function createAccount(chains: Chains, name: string): Promise<TestAccount> {
  const account = accountNamed(name);
  const { accountId } = account.near;
  if (!isAccountId(accountId)) throw new DevnetError("BAD_ARGUMENT", `${accountId} is not a valid NEAR account id.`);
  if (await chains.near.rpc.account(accountId)) throw new DevnetError("BAD_ARGUMENT", `${accountId} already exists.`);
  await chains.createAccount(name);
  return account;
}

async function createToken(chains: Chains, chain: string, token: NewToken): Promise<ChainAddress> {
  if (!Number.isInteger(token.decimals) || token.decimals < 0 || token.decimals > 255) {
    throw new DevnetError("BAD_ARGUMENT", "A token's decimals must be a whole number from 0 to 255.");
  }
  return chains.foreign(chain).createToken(token);
}

async function advanceTime(chains: Chains, seconds: number): Promise<void> {
  if (!Number.isSafeInteger(seconds) || seconds <= 0) {
    throw new DevnetError("BAD_ARGUMENT", "Time moves on by a whole number of seconds, above zero.");
  }
  await allFinished([chains.near, ...chains.names.map(chains.foreign)].map((chain) => chain.advanceTime(seconds)));
}

/** The work itself goes on, and fails once the chains are stopped. */
async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  const finished = new AbortController();
  const aborted = async (): Promise<never> => {
    if (!signal?.aborted) await once(signal ?? finished.signal, "abort", { signal: finished.signal });
    throw signal?.reason;
  };
  return Promise.race([work, aborted()]).finally(() => finished.abort());
}

async function start(options: DevnetOptions, teardown: Teardown): Promise<Devnet> {
  const { ports = {}, finalityMs = QUICK_FINALITY_MS, signal, onProgress = () => {} } = options;
  const bridgeCode = readBridgeCode(options.bridgeWasm);
  const givenBridge = options.bridgeSolidity ? readGivenBridge(options.bridgeSolidity) : undefined;
  const data = options.dataDir ? openDataDir(options.dataDir) : undefined;
  if (data) teardown.add(data.unlock);
  const stored = data?.contents;
  const shape = shapeOf(options, stored);

  const names = ["near" as const, ...shape.chains].map((chain) => CHAIN_NAMES[chain]).join(", ");
  onProgress(stored ? `Resuming ${names} from ${options.dataDir}` : `Starting ${names} and the bridge`);
  const secondsBehind = shape.seed === "history" ? HISTORY_SECONDS : 0;
  const chains = await startChains({
    ...shape,
    ports,
    finalityMs,
    bridgeCode,
    givenBridge,
    secondsBehind,
    data,
    teardown,
  });
  const treasury = await createTreasury(chains, teardown.signal);
  signal?.throwIfAborted();

  const seeding = { level: shape.seed, hosted: options.hosted ?? false };
  const seeded = stored?.seeded ?? (await unlessAborted(seed(chains, treasury, seeding, onProgress), signal));
  if (data && !stored) {
    await chains.save();
    data.markCreated({ ...shape, seeded });
  }

  if (options.filler) onProgress("Funding a filler");
  const filler = options.filler && (await unlessAborted(setUpFiller(chains, treasury, seeded.tokens), signal));
  chains.beginWaiting();

  let { network } = chains;
  let hosted: HostedRelayer | undefined;
  if (options.hosted) {
    onProgress("Starting a model of the hosted relayer");
    const port = ports.bridgeApi ?? 0;
    const started = await startHosted(chains, { tokens: seeded.tokens, resumed: stored !== undefined, port, teardown });
    network = { ...network, bridgeApiUrl: started.apiUrl };
    hosted = started.hosted;
  }
  const devnet: Devnet = {
    ...seeded,
    ...createFunds(chains, treasury, seeded.tokens),
    network: shape.seed === "bridge" ? network : { ...network, near: { ...network.near, exchange: NEAR_IDS.exchange } },
    resumed: stored !== undefined,
    accounts: roleAccounts(),
    ...(hosted && { hosted }),
    ...(filler && { filler }),
    createAccount: (name) => createAccount(chains, name),
    createToken: (chain, token) => createToken(chains, chain, token),
    async serveFaucet(faucetOptions) {
      const { url, stop } = await serveFaucet(devnet, faucetOptions);
      teardown.add(stop);
      return { url };
    },
    withholdProof(chain) {
      chains.foreign(chain);
      return chains.gate.withholdNext(chain);
    },
    holdFinality: (chain) => chains.finalityOf(chain).hold(),
    reorg: async (chain, { replay = false } = {}) => ({ dropped: await chains.finalityOf(chain).reorg(replay) }),
    advanceTime: (seconds) => advanceTime(chains, seconds),
    stop: () => teardown.run(),
  };
  return devnet;
}

/**
 * Starts local chains on loopback with a bridge between them, and seeds an exchange. It runs no relayer unless `hosted` is set,
 * and installs no signal handler. Its child processes end with this process, however that ends.
 */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  const teardown = new Teardown();
  try {
    const { bridgeWasm = process.env.OMNI_BRIDGE_WASM, bridgeSolidity = process.env.OMNI_BRIDGE_SOLIDITY } = options;
    return await start({ ...options, bridgeWasm, bridgeSolidity }, teardown);
  } catch (error) {
    // The first error is the one that explains.
    await teardown.run().catch(() => undefined);
    // Ctrl-C reaches some of the children too, and their exit is then no failure.
    throw options.signal?.aborted ? options.signal.reason : error;
  }
}
