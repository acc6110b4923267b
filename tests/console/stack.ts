import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CONSOLE_DIR } from "@estuary/console/dist";
import { startDevnet } from "@estuary/devnet";
import { startServer } from "@estuary/server";
import { freePort } from "../free-port.ts";

/** A devnet and a server with its relayer and console. There is no keeper, so orders and claims wait for a person. */
export async function startStack(seed = "pools") {
  // A build during the run would replace the files under the open pages.
  const consoleDir = await mkdtemp(join(tmpdir(), "estuary-console-"));
  let devnet;
  let server;
  async function stop() {
    await server?.stop();
    await devnet?.stop();
    await rm(consoleDir, { recursive: true });
  }

  /** A server on the same chains, with an index of its own. The caller stops it. */
  async function serve(options) {
    // The faucet must know the server's origin, and the server the faucet's URL, so the port is chosen first.
    const port = await freePort();
    const { url: faucetUrl } = await devnet.serveFaucet({ origins: [`http://127.0.0.1:${port}`] });
    return startServer({ network: devnet.network, port, consoleDir, faucetUrl, log: { level: "error" }, ...options });
  }

  try {
    await cp(CONSOLE_DIR, consoleDir, { recursive: true });
    devnet = await startDevnet({ seed });
    server = await serve({ relayer: { ...devnet.accounts.relayer, serve: "all" } });
    return { devnet, url: server.url, serve, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
