// Starts the chains side by side and ties them together with the bridge.
import { type Network, nativeCoinOf } from "@estuary/bridge-adapter";
import { accountNamed, addressOn, DEMO_RELAYER, ROLES, TREASURY } from "./accounts.ts";
import type { DataDir } from "./data-dir.ts";
import { DevnetError } from "./errors.ts";
import { finalityDepth } from "./evm/anvil.ts";
import { type EvmChain, startEvmChain } from "./evm/chain.ts";
import { driveFinality, type Finality } from "./evm/finality.ts";
import type { GivenBridge } from "./evm/given-bridge.ts";
import { feedGuardians, feedLightClient } from "./evm/observers.ts";
import { requireFreePorts } from "./http.ts";
import type { DevnetChain, DevnetEvmChain, LocalChain } from "./local-chain.ts";
import { initializeBridge, installNeighbours } from "./near/bridge-setup.ts";
import { NEAR, type NearChain, startNearChain } from "./near/chain.ts";
import { NEAR_IDS } from "./near/ids.ts";
import { connectLightClient } from "./near/light-client.ts";
import { mpcPublicKey } from "./near/mpc.ts";
import { createProofGate, type ProofGate } from "./proof-gate.ts";
import { startSolanaChain } from "./solana-chain.ts";
import { allFinished, type Teardown } from "./teardown.ts";
import { serveWormholeApi } from "./wormhole/api.ts";
import { createGuardians } from "./wormhole/guardians.ts";
import type { BridgeLink } from "./wormhole/message.ts";

/** Solana takes the next port too, for websockets. */
export type DevnetPorts = Partial<Record<"near" | DevnetChain | "wormhole" | "bridgeApi", number>>;

export interface ChainsOptions {
  chains: DevnetChain[];
  ports: DevnetPorts;
  finalityMs: number;
  bridgeCode: Uint8Array;
  givenBridge?: GivenBridge;
  /** How far in the past a new NEAR chain's clock starts. */
  secondsBehind: number;
  data?: DataDir;
  teardown: Teardown;
}

export interface Chains {
  /** Without an exchange. */
  network: Network;
  /** The chains that run besides NEAR. */
  names: DevnetChain[];
  near: NearChain;
  /** @throws DevnetError `BAD_ARGUMENT` for a chain that does not run, as does `finalityOf`. */
  foreign(chain: string): LocalChain;
  finalityOf(chain: DevnetEvmChain): Finality;
  gate: ProofGate;
  /** Until this is called every chain is final quickly, whatever `finalityMs` is, so that seeding does not wait. */
  beginWaiting(): void;
  /** Gives the named account its NEAR account, and gas money on every chain. */
  createAccount(name: string): Promise<void>;
  /** Writes what is not yet on disk. */
  save(): Promise<void>;
}

const FIRST_ACCOUNTS = [...ROLES, TREASURY, DEMO_RELAYER];
const INIT_TRANSFER_MESSAGE = 0;
const POLL_INTERVAL_MS = 50;
export const QUICK_FINALITY_MS = 100;

/** What a new account gets, and the faucet gives, of each chain's coin. */
export const GAS_MONEY = { near: 10_000n * NEAR, eth: 100n * 10n ** 18n, base: 100n * 10n ** 18n, sol: 10n ** 12n };
const TREASURY_NEAR = 10n ** 10n * NEAR;

function requirePorts(chains: DevnetChain[], ports: DevnetPorts): Promise<void> {
  const used = (chain: DevnetChain): number | undefined => (chains.includes(chain) ? ports[chain] : undefined);
  const solana = used("sol");
  return requireFreePorts([
    ["NEAR", ports.near],
    ["Ethereum", used("eth")],
    ["Base", used("base")],
    ["Solana", solana],
    ["Solana's websockets", solana && solana + 1],
    ["the Wormhole API", ports.wormhole],
    ["the Bridge API", ports.bridgeApi],
  ]);
}

function running<T>(started: Map<string, T>, chain: string): T {
  const found = started.get(chain);
  if (found) return found;
  const others = [...started.keys()].join(", ") || "none";
  throw new DevnetError("BAD_ARGUMENT", `This devnet cannot do that on "${chain}". It can on: ${others}.`);
}

export async function startChains(options: ChainsOptions): Promise<Chains> {
  const { chains: names, ports, finalityMs, bridgeCode, givenBridge, secondsBehind, data, teardown } = options;
  await requirePorts(names, ports);
  const fresh = !data?.contents;
  const accounts = FIRST_ACCOUNTS.map(accountNamed);
  const gate = createProofGate();
  const guardians = createGuardians();

  async function track<T extends { stop(): Promise<void> }>(starting: Promise<T>): Promise<T> {
    const started = await starting;
    teardown.add(() => started.stop());
    return started;
  }

  function publisher(chain: DevnetChain): BridgeLink["publish"] {
    return (message) => {
      const deliver = (): void => guardians.observe(message);
      if (message.payload[0] !== INIT_TRANSFER_MESSAGE || !gate.catches(chain, message.txHash, deliver)) deliver();
    };
  }

  async function startNear(): Promise<NearChain> {
    const near = await track(startNearChain({ port: ports.near, homeDir: data?.pathOf("near"), secondsBehind }));
    if (!fresh) return near;
    const balanceOf = (id: string): bigint => (id.startsWith(TREASURY) ? TREASURY_NEAR : GAS_MONEY.near);
    await allFinished([
      installNeighbours(near),
      near.createAccount(NEAR_IDS.bridge, 1_000n * NEAR, bridgeCode),
      ...accounts.map(({ near: { accountId } }) => near.createAccount(accountId, balanceOf(accountId))),
    ]);
    return near;
  }

  const evm = new Map<DevnetEvmChain, EvmChain>();
  async function startEvm(chain: DevnetEvmChain): Promise<EvmChain | undefined> {
    if (!names.includes(chain)) return undefined;
    const stateFile = data?.pathOf(chain);
    const started = await track(startEvmChain(chain, { port: ports[chain] ?? 0, finalityMs, stateFile, givenBridge }));
    teardown.add(started.save);
    evm.set(chain, started);
    return started;
  }

  const link = { mpcPublicKey: mpcPublicKey(), publish: publisher("sol") };
  const [near, eth, base, sol, api] = await allFinished([
    startNear(),
    startEvm("eth"),
    startEvm("base"),
    names.includes("sol")
      ? track(startSolanaChain({ link, port: ports.sol, dataDir: data?.pathOf("sol"), finalityMs }))
      : undefined,
    track(serveWormholeApi(guardians, ports.wormhole ?? 0)),
  ]);
  const foreign = new Map<string, LocalChain>(
    Object.entries({ eth, base, sol }).flatMap(([name, chain]) => (chain ? [[name, chain]] : [])),
  );

  async function giveGasMoney(name: string): Promise<void> {
    const account = accountNamed(name);
    await allFinished(
      names.map((chain) =>
        running(foreign, chain).mint(nativeCoinOf(chain), addressOn(chain, account), GAS_MONEY[chain]),
      ),
    );
  }

  if (fresh) {
    const emitters = [...foreign.values()].map((chain) => chain.emitter);
    await allFinished([initializeBridge(near, emitters), ...FIRST_ACCOUNTS.map(giveGasMoney)]);
  }

  const finalities = new Map<string, Finality>();
  const lightClient = connectLightClient(near);
  let delayMs = Math.min(finalityMs, QUICK_FINALITY_MS);
  sol?.setFinality(delayMs);
  for (const [name, chain] of evm) {
    const byReceipts = chain.config.proof.kind === "receipt";
    const vouch = byReceipts ? feedLightClient(lightClient, gate) : feedGuardians(chain, publisher(name));
    const finality = driveFinality({
      client: chain.client,
      rpcUrl: chain.config.rpcUrl,
      depth: finalityDepth(finalityMs),
      delayMs: () => delayMs,
      after: byReceipts ? await lightClient.lastBlock() : 0n,
      // Saved first, so that a kill can never take back a block that NEAR has acted on.
      onFinal: (logs, last) => chain.save().then(() => vouch(logs, last)),
    });
    finalities.set(name, await track(finality));
  }

  const { rpcUrl } = near;
  // Only the embedded node serves whole blocks.
  const blockSource = process.env.NEAR_SANDBOX_BIN_PATH ? {} : { blocksUrl: rpcUrl };
  return {
    network: {
      version: 1,
      name: "devnet",
      near: { networkId: "localnet", rpcUrl, ...blockSource, bridge: NEAR_IDS.bridge, wnear: NEAR_IDS.wnear },
      evm: { ...(eth && { eth: eth.config }), ...(base && { base: base.config }) },
      ...(sol && { sol: sol.config }),
      wormholeApiUrl: api.url,
      pollIntervalMs: POLL_INTERVAL_MS,
    },
    names,
    near,
    gate,
    beginWaiting() {
      delayMs = finalityMs;
      sol?.setFinality(delayMs);
    },
    foreign: (chain) => running(foreign, chain),
    finalityOf: (chain) => running(finalities, chain),
    async createAccount(name) {
      await allFinished([near.createAccount(accountNamed(name).near.accountId, GAS_MONEY.near), giveGasMoney(name)]);
    },
    async save() {
      await allFinished([...evm.values()].map((chain) => chain.save()));
    },
  };
}
