// Finds a busy port before anything slow has started, and while the flag that chose it is still known.
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { CliError, codeOf, messageOf } from "./terminal/errors.ts";

export interface HeldPort {
  port: number;
  release(): Promise<void>;
}

export function portInUse(port: number, flag: string): CliError {
  return new CliError("PORT_IN_USE", `Port ${port} is in use. Stop what uses it, or choose another with ${flag}.`);
}

async function hold(port: number, flag: string): Promise<HeldPort> {
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    if (codeOf(error) === "EADDRINUSE") throw portInUse(port, flag);
    throw CliError.usage(`Cannot use port ${port} (${messageOf(error)}). Choose another with ${flag}.`);
  }
  return {
    port: (server.address() as AddressInfo).port,
    release: () => new Promise((resolve) => server.close(() => resolve())),
  };
}

/** Checks the chains' ports, and keeps the server's until it is released. */
export async function holdPorts(serverPort: number, chainPorts: Record<string, number | undefined>): Promise<HeldPort> {
  const held: HeldPort[] = [];
  try {
    for (const [chain, port] of Object.entries(chainPorts)) {
      if (!port) continue;
      // Solana's clients look for its websocket on the next port.
      for (const each of chain === "sol" ? [port, port + 1] : [port]) held.push(await hold(each, `--${chain}-port`));
    }
    return await hold(serverPort, "--port");
  } finally {
    await Promise.all(held.map(({ release }) => release()));
  }
}
