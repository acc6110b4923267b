import { addressBytes, findAddress } from "../runtime/accounts.ts";

// The ids on Solana's public devnet, so that an SDK with built-in testnet addresses works here unchanged.
export const BRIDGE_PROGRAM = "862HdJV59Vp83PbcubUnvuXc4EAXP8CDDs6LTxFpunTe";
export const WORMHOLE_PROGRAM = "3u8hJUVTA4jH1wYAyUur7FFZVQ8H635K3tSHHF4ssjQ5";
export const SHIM_PROGRAM = "EtZMZM22ViKMo4r5y4Anovs3wKQ2owUmDpjygnMMcdEX";

/** Also the bridge's Wormhole emitter. */
export const CONFIG = findAddress(BRIDGE_PROGRAM, "config");
/** Owns the vaults, mints wrapped tokens, and holds the rent for the next account of used nonces. */
export const AUTHORITY = findAddress(BRIDGE_PROGRAM, "authority");
export const SOL_VAULT = findAddress(BRIDGE_PROGRAM, "sol_vault");

export const WORMHOLE_STATE = findAddress(WORMHOLE_PROGRAM, "Bridge");
export const FEE_COLLECTOR = findAddress(WORMHOLE_PROGRAM, "fee_collector");
export const SEQUENCE = findAddress(WORMHOLE_PROGRAM, "Sequence", addressBytes(CONFIG.address));
export const SHIM_MESSAGE = findAddress(SHIM_PROGRAM, addressBytes(CONFIG.address));
export const SHIM_EVENT_AUTHORITY = findAddress(SHIM_PROGRAM, "__event_authority");
