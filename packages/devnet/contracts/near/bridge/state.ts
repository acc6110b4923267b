import type { ChainAddress } from "@estuary/amm-contracts";
import { encode, near } from "near-sdk-js";
import { settings, table } from "../shared/host.ts";

export const bridge = settings<{ mpc_signer: string; wnear_account_id: string; super_admin: string }>("bridge");

// By chain.
export const factories = table<ChainAddress>("factory");
export const provers = table<string>("prover");
export const deployers = table<string>("deployer");

/** By the account that pays for a waiting transfer: the id of its yielded call, in hex. */
export const waitingTransfers = table<string>("waiting");

export function emit(event: string, data: object): void {
  near.logUtf8(encode(JSON.stringify({ [`${event}Event`]: data })));
}
