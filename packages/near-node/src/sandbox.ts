import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface SandboxOptions {
  /** The RPC's port on 127.0.0.1. A free one by default. */
  port?: number;
  /** Where the chain is kept, and continued from if it is there. By default a temporary folder, removed on stopping. */
  homeDir?: string;
  /**
   * Starts a new chain's clock this far in the past, so that a history can be built by fast-forwarding to the present.
   * Only the embedded node does this.
   */
  secondsBehind?: number;
}

export interface Sandbox {
  rpcUrl: string;
  /** An account with a billion NEAR. */
  rootAccountId: string;
  rootSecretKey: string;
  /** Resolves when the node has exited. */
  stop(): Promise<void>;
}

export interface SupervisedOptions extends SandboxOptions {
  port: number;
  binary?: string;
}

/** What the child process says once it is ready, or has given up. */
export type Report = Omit<Sandbox, "stop"> | { error: string };

/** The one place that knows where the built node is. */
const SUPERVISED_PATH = fileURLToPath(new URL("../dist/near-sandbox-supervised.mjs", import.meta.url));

/**
 * Starts a local NEAR node and waits until it answers: the one that `NEAR_SANDBOX_BIN_PATH` names, or else the
 * embedded one. The node ends with this process, even if this process is killed.
 */
export async function startSandbox({ port = 0, homeDir, secondsBehind = 0 }: SandboxOptions = {}): Promise<Sandbox> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535) throw new Error(`${port} is not a port number.`);
  if (!Number.isInteger(secondsBehind) || secondsBehind < 0 || secondsBehind > Date.now() / 1000)
    throw new Error(`A chain cannot start ${secondsBehind} seconds behind the clock.`);
  if (!existsSync(SUPERVISED_PATH)) throw new Error('The NEAR node has not been built. Run "npm run build".');
  const options: SupervisedOptions = {
    port,
    homeDir,
    secondsBehind,
    binary: process.env.NEAR_SANDBOX_BIN_PATH || undefined,
  };
  const child = spawn(process.execPath, [SUPERVISED_PATH, JSON.stringify(options)], {
    stdio: ["ignore", "ignore", "inherit", "ipc"],
    // Loaders and debuggers meant for the parent would only slow the node down.
    env: { ...process.env, NODE_OPTIONS: "" },
  });
  const exited = new Promise<void>((resolve) => child.once("exit", () => resolve()).once("error", () => resolve()));
  const stop = (): Promise<void> => {
    if (child.connected) child.disconnect();
    return exited;
  };

  const report = await new Promise<Report>((resolve) => {
    child.once("message", resolve);
    child.once("error", ({ message }) => resolve({ error: message }));
    child.once("close", (code, signal) =>
      resolve({ error: `The NEAR node exited with ${signal ?? `code ${code}`} while starting.` }),
    );
  });
  if ("error" in report) {
    await stop();
    throw new Error(report.error);
  }
  return { ...report, stop };
}
