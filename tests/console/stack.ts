import { once } from "node:events";
import { createServer } from "node:net";
import { CONSOLE_DIR } from "@estuary/console/dist";
import { startDevnet } from "@estuary/devnet";
import { startServer } from "@estuary/server";

/** The faucet must know the server's origin, and the server the faucet's URL, so the port is chosen first. */
async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** A devnet and a server with its relayer and console, as `estuary dev` runs them. */
export async function startStack({ seed = "pools", keeper = false } = {}) {
  const devnet = await startDevnet({ seed });
  try {
    const port = await freePort();
    const faucet = await devnet.serveFaucet({ origins: [`http://127.0.0.1:${port}`] });
    const server = await startServer({
      network: devnet.network,
      port,
      consoleDir: CONSOLE_DIR,
      faucetUrl: faucet.url,
      relayer: { ...devnet.accounts.relayer, serve: "all" },
      keeper: keeper ? devnet.accounts.relayer : undefined,
      log: { level: "error" },
    });
    return { devnet, url: server.url, faucetUrl: faucet.url, stop: () => server.stop().finally(devnet.stop) };
  } catch (error) {
    await devnet.stop();
    throw error;
  }
}
