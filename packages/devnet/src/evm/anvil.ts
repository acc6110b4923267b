import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { DevnetError } from "../errors.ts";
import { LOOPBACK } from "../http.ts";

/** anvil calls a block final two epochs after it. */
const SHORT_DEPTH = 8;
/** Ethereum's. Every transaction makes a block here, so in a long wait a few others would otherwise bury one. */
const LONG_DEPTH = 64;
/** A wait for finality that is meant to be seen. */
export const LONG_FINALITY_MS = 2_000;

export function finalityDepth(finalityMs: number): number {
  return finalityMs >= LONG_FINALITY_MS ? LONG_DEPTH : SHORT_DEPTH;
}

/** Recent states kept for calls at past blocks and for reorganisations: as many as a pruned Geth node has. */
const STATES_KEPT = 128;

/**
 * anvil would outlive a parent that is killed, so it runs under this script, which ends it when the pipe from
 * the parent closes. It saves nothing on exit, so it needs no gentler signal.
 */
const GUARD = `
const [command, ...args] = process.argv.slice(1);
const child = require("node:child_process").spawn(command, args, { stdio: ["ignore", "inherit", "inherit"] });
const end = () => child.kill("SIGKILL");
child.on("exit", (code) => process.exit(code ?? 1));
process.stdin.on("close", end).resume();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, end);
`;

export interface Anvil {
  rpcUrl: string;
  stop(): Promise<void>;
}

/** The binary is in a package per platform; their umbrella package is avoided for its install script. */
function anvilPath(): string {
  const architecture = process.arch === "x64" ? "amd64" : process.arch;
  const file = process.platform === "win32" ? "anvil.exe" : "anvil";
  try {
    return createRequire(import.meta.url).resolve(`@foundry-rs/anvil-${process.platform}-${architecture}/bin/${file}`);
  } catch (cause) {
    const message = `anvil is not installed for ${process.platform} on ${process.arch}. Install with optional dependencies.`;
    throw new DevnetError("CHAIN_FAILED", message, { cause });
  }
}

export async function startAnvil(options: {
  chainId: number;
  port: number;
  depth?: number;
  stateFile?: string;
}): Promise<Anvil> {
  const settings = {
    host: LOOPBACK,
    port: options.port,
    "chain-id": options.chainId,
    // The newest fork whose headers Omni Bridge's prover reads.
    hardfork: "prague",
    accounts: 1,
    "slots-in-an-epoch": (options.depth ?? SHORT_DEPTH) / 2,
    "prune-history": STATES_KEPT,
    ...(options.stateFile ? { "load-state": options.stateFile } : {}),
  };
  const args = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  // Detached, so that Ctrl-C reaches only the parent, which can then save the chain before it goes.
  const guard = spawn(process.execPath, ["-e", GUARD, "--", anvilPath(), ...args], {
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: "" },
  });
  const closed = once(guard, "close");

  const rpcUrl = await new Promise<string>((resolve, reject) => {
    let output = "";
    let errors = "";
    guard.stderr.on("data", (chunk) => {
      errors = (errors + chunk).slice(-1000);
    });
    guard.stdout.on("data", function read(chunk) {
      output += chunk;
      const address = /Listening on (\S+:\d+)\s/.exec(output)?.[1];
      if (!address) return;
      guard.stdout.off("data", read).resume();
      resolve(`http://${address}`);
    });
    closed.then(() => reject(new DevnetError("CHAIN_FAILED", `anvil did not start: ${errors.trim()}`)), reject);
  });

  return {
    rpcUrl,
    async stop() {
      guard.stdin.destroy();
      await closed;
    },
  };
}
