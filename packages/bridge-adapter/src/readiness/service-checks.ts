// Whether anyone does the work that the contract cannot do by itself.
import { mainnet } from "../presets.ts";
import type { Fault, Subject, Verdict } from "./subject.ts";

export function checkRelayer({ adapter, server, relaying }: Subject): Verdict {
  if (relaying) return { faults: [], otherwise: "The server runs one." };
  if (adapter.network.bridgeApiUrl) return { faults: [], otherwise: "The bridge's hosted relayer carries transfers." };
  const cause = typeof server === "string" ? server : "The server runs none.";
  const message = `This network has no hosted relayer. ${cause}`;
  return { faults: [{ message, remedy: { kind: "serve", flags: "--relayer --keeper" } }], otherwise: "" };
}

export function checkKeeper({ adapter, market, server }: Subject): Verdict {
  if (typeof server === "string" || !server.keeper) {
    const cause = typeof server === "string" ? server : "The server runs none.";
    const message = `${cause} Without a keeper, resting orders, claims and underpaid transfers wait.`;
    return { faults: [{ message, remedy: { kind: "serve", flags: "--keeper" } }], otherwise: "" };
  }
  const { accountId } = server.keeper;
  const { fee_setter_id, owner_id } = market.config;
  const faults: Fault[] = [];
  const hasRole = fee_setter_id !== undefined;
  if (adapter.network.bridgeApiUrl && hasRole && accountId !== fee_setter_id && accountId !== owner_id) {
    faults.push({
      message: `${accountId} may not move route fees when the hosted relayer's quote moves.`,
      remedy: { kind: "fee_setter", accountId },
    });
  }
  return { faults, otherwise: `It runs as ${accountId}.` };
}

export function checkConsole({ server }: Subject): Verdict {
  if (typeof server === "string") return { faults: [], otherwise: "No server publishes one yet." };
  const hostOf = (url: string | undefined): string | undefined => url && new URL(url).host;
  const faults: Fault[] = [];
  if (hostOf(server.network.sol?.rpcUrl) === hostOf(mainnet.sol?.rpcUrl)) {
    faults.push({
      message: "Browsers are given Solana's public node, which is reported to refuse them.",
      remedy: { kind: "serve", flags: "--keeper --console-rpc sol=<url>" },
    });
  }
  return { faults, otherwise: "None of its RPC URLs is known to refuse browsers." };
}
