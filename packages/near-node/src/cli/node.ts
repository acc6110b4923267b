import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Chain } from "../chain/chain.ts";
import { ARCHIVE, RECENT, Store } from "../chain/store.ts";
import { LOOPBACK, serve } from "../rpc/server.ts";
import { readConfig, readGenesis } from "./home.ts";
import { lockHome } from "./lock.ts";

/**
 * Roughly the bytes of a wasm function that run before V8 optimises it. Every contract has its own copy of one large
 * interpreter, and at V8's default each is optimised within a few calls, which costs more than most of them ever save.
 */
const TIERING_BUDGET = 200_000_000;

function portOf(address: string): number {
  const port = Number(/:(\d{1,5})$/.exec(address)?.[1]);
  if (!(port <= 65_535)) throw new Error(`${JSON.stringify(address)} is not an address such as 127.0.0.1:3030.`);
  return port;
}

/**
 * Runs a node until the process ends. Every block is on disk before anyone hears of it, so exiting is all it takes to stop.
 * @param address Only its port counts: anyone who reaches the node can rewrite its state, so it stays on loopback.
 * @returns The RPC's URL.
 */
export async function runNode(home: string, address?: string): Promise<string> {
  const [genesis, { rpc, archive }] = [readGenesis(home), readConfig(home)];
  const port = portOf(address ?? rpc.addr);
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
  process.on("exit", await lockHome(home));
  const chain = new Chain(genesis, new Store(join(home, "data"), archive ? ARCHIVE : RECENT));
  const server = await serve(chain, {
    port,
    maxBodyBytes: rpc.limits_config.json_payload_max_size,
    corsOrigins: rpc.cors_allowed_origins,
  });
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
}
