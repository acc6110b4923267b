import { b } from "@zorsh/zorsh";
import {
  type Account,
  type AccountSource,
  type Address,
  addressBytes,
  METADATA_PROGRAM,
  rentExemptAccount,
  rentExemptLamports,
  SYSTEM_PROGRAM,
  systemAccount,
} from "../runtime/accounts.ts";
import * as at from "./addresses.ts";
import { discriminator } from "./anchor.ts";

const Config = b.struct({
  discriminator: b.bytes(8),
  admin: b.bytes(32),
  maxUsedNonce: b.u64(),
  mpcPublicKey: b.bytes(64),
  bumps: b.bytes(6),
  paused: b.u8(),
  pausableAdmin: b.bytes(32),
  metadataAdmin: b.bytes(32),
  padding: b.bytes(35),
});
type Config = b.infer<typeof Config>;

/** Bits of the config's `paused`. */
export const PAUSED = { initTransfer: 1, finalizeTransfer: 2 };

export const NONCES_PER_ACCOUNT = 1024n;
export const USED_NONCES_SIZE = 8 + 1024 / 8;

/** In lamports, for each message. */
export const WORMHOLE_FEE = 100n;
const WormholeState = b.struct({ guardianSet: b.u32(), lastLamports: b.u64(), setExpiry: b.u32(), fee: b.u64() });
const EMPTY_MESSAGE_SIZE = 95;
const UPGRADEABLE_LOADER = "BPFLoaderUpgradeab1e11111111111111111111111";

export function readConfig(accounts: AccountSource): Config {
  return Config.deserialize(accounts.get(at.CONFIG.address)?.data ?? new Uint8Array());
}

/** The config account's data after a change. */
export function changeConfig(accounts: AccountSource, change: Partial<Config>): Uint8Array {
  return Config.serialize({ ...readConfig(accounts), ...change });
}

/** The accounts as the program's `initialize` leaves them. That call posts message 0, so transfers count from 1. */
export function initialBridgeAccounts(mpcPublicKey: Uint8Array, admin: Address): Map<Address, Account> {
  const derived = [at.CONFIG, at.AUTHORITY, at.SOL_VAULT, at.WORMHOLE_STATE, at.FEE_COLLECTOR, at.SEQUENCE];
  const config = Config.serialize({
    discriminator: discriminator("account:Config"),
    admin: addressBytes(admin),
    maxUsedNonce: 0n,
    mpcPublicKey,
    bumps: Uint8Array.from(derived, ({ bump }) => bump),
    paused: 0,
    pausableAdmin: addressBytes(admin),
    metadataAdmin: addressBytes(admin),
    padding: new Uint8Array(35),
  });
  const wormhole = { guardianSet: 0, lastLamports: rentExemptLamports(0), setExpiry: 86_400, fee: WORMHOLE_FEE };
  const program = { ...rentExemptAccount(UPGRADEABLE_LOADER), executable: true };
  return new Map([
    [at.BRIDGE_PROGRAM, program],
    [at.WORMHOLE_PROGRAM, program],
    [at.SHIM_PROGRAM, program],
    [METADATA_PROGRAM, program],
    [at.CONFIG.address, rentExemptAccount(at.BRIDGE_PROGRAM, config)],
    [at.AUTHORITY.address, systemAccount(rentExemptLamports(0) + rentExemptLamports(USED_NONCES_SIZE))],
    [at.SOL_VAULT.address, rentExemptAccount(SYSTEM_PROGRAM)],
    [at.WORMHOLE_STATE.address, rentExemptAccount(at.WORMHOLE_PROGRAM, WormholeState.serialize(wormhole))],
    [at.FEE_COLLECTOR.address, rentExemptAccount(SYSTEM_PROGRAM)],
    [at.SEQUENCE.address, rentExemptAccount(at.WORMHOLE_PROGRAM, b.u64().serialize(1n))],
    [at.SHIM_MESSAGE.address, rentExemptAccount(at.WORMHOLE_PROGRAM, new Uint8Array(EMPTY_MESSAGE_SIZE))],
  ]);
}
