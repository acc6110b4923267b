import { DevnetError } from "../errors.ts";
import type { BridgeLink } from "../wormhole/message.ts";
import { BRIDGE_PROGRAM, CONFIG, SHIM_PROGRAM, WORMHOLE_PROGRAM } from "./bridge/addresses.ts";
import { bridgeProgram } from "./bridge/program.ts";
import { changeConfig, initialBridgeAccounts, PAUSED } from "./bridge/state.ts";
import { FAUCET, Faucet, initialFaucetAccounts, type MintOptions } from "./faucet.ts";
import { History } from "./history.ts";
import { openJournal } from "./journal.ts";
import { Ledger } from "./ledger.ts";
import { type RpcServer, serveRpc } from "./rpc/server.ts";
import { rentExemptAccount } from "./runtime/accounts.ts";
import { associatedAddress, parseMint, parseTokenAccount } from "./runtime/token.ts";

export interface SolanaOptions {
  link: BridgeLink;
  /** The next port is taken too, for websockets. A free pair by default. */
  port?: number;
  /** Keeps the chain across restarts. */
  dataDir?: string;
  /** How long a transaction stays confirmed before it is finalized. 0 by default. */
  finalityMs?: number;
}

/** Addresses are base58, without a chain prefix. */
export interface SolanaNode {
  rpcUrl: string;
  addresses: { bridge: string; wormhole: string; wormholeShim: string };
  /** The address from which the bridge's Wormhole messages come. */
  emitter: string;
  airdrop(owner: string, lamports: bigint): Promise<void>;
  createMint(options: MintOptions): Promise<string>;
  /** Mints to the owner's associated token account, creating it if need be. */
  mintTo(mint: string, owner: string, amount: bigint): Promise<void>;
  /** In lamports when there is no mint. */
  balanceOf(mint: string | undefined, owner: string): Promise<bigint>;
  advanceTime(seconds: number): Promise<void>;
  setFinality(milliseconds: number): void;
  /** Stops or resumes the bridge's transfers in both directions, as its admin can. */
  setPaused(paused: boolean): Promise<void>;
  stop(): Promise<void>;
}

/** Starts a Solana node with the real token programs and an emulation of Omni Bridge's program. */
export async function startSolana({ link, port = 0, dataDir, finalityMs = 0 }: SolanaOptions): Promise<SolanaNode> {
  const history = new History(finalityMs).on("finalized", ({ signature, messages }) => {
    for (const message of messages) link.publish({ ...message, txHash: signature });
  });
  const ledger = new Ledger(openJournal(dataDir), history, new Map([[BRIDGE_PROGRAM, bridgeProgram]]));
  const faucet = new Faucet(ledger);

  let server: RpcServer;
  try {
    await ledger.start(new Map([...initialFaucetAccounts(), ...initialBridgeAccounts(link.mpcPublicKey, FAUCET)]));
    server = await serveRpc({ ledger, faucet }, port);
  } catch (error) {
    await ledger.stop();
    throw error;
  }

  return {
    rpcUrl: server.url,
    setFinality(milliseconds) {
      history.finalityMs = milliseconds;
    },
    addresses: { bridge: BRIDGE_PROGRAM, wormhole: WORMHOLE_PROGRAM, wormholeShim: SHIM_PROGRAM },
    emitter: CONFIG.address,
    createMint: (options) => faucet.createMint(options),
    async airdrop(owner, lamports) {
      await faucet.airdrop(owner, lamports);
    },
    async mintTo(mint, owner, amount) {
      await faucet.mintTo(mint, owner, amount);
    },
    async balanceOf(address, owner) {
      if (address === undefined) return ledger.get(owner)?.lamports ?? 0n;
      const mint = parseMint(address, ledger.get(address));
      if (!mint) throw new DevnetError("BAD_ARGUMENT", `${address} is not a mint`);
      return parseTokenAccount(ledger.get(associatedAddress(mint, owner)))?.amount ?? 0n;
    },
    advanceTime: (seconds) => ledger.write(() => ({ clockOffset: ledger.clock.offset + seconds, accounts: [] })),
    setPaused: (paused) =>
      ledger.write(() => {
        const data = changeConfig(ledger, { paused: paused ? PAUSED.initTransfer | PAUSED.finalizeTransfer : 0 });
        return { accounts: [[CONFIG.address, rentExemptAccount(BRIDGE_PROGRAM, data)]] };
      }),
    async stop() {
      await server.close();
      await ledger.stop();
    },
  };
}
