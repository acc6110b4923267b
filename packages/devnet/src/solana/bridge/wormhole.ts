import { b } from "@zorsh/zorsh";
import { type Address, addressBytes, CLOCK_SYSVAR, RENT_SYSVAR, SYSTEM_PROGRAM } from "../runtime/accounts.ts";
import type { Execution } from "../runtime/execution.ts";
import { transferLamports } from "../runtime/system.ts";
import { readonly, signer, writable } from "../runtime/transaction.ts";
import * as at from "./addresses.ts";
import { type Call, discriminator } from "./anchor.ts";
import { WORMHOLE_FEE } from "./state.ts";

const SOLANA_WORMHOLE_CHAIN = 1;
/** "Finalized" is 1 in instructions and 32 in a VAA. */
const FINALIZED = { instruction: 1, vaa: 32 };
const POST_MESSAGE_UNRELIABLE = 8;
const ANCHOR_EVENT = Buffer.from("e445a52e51cb9a1d", "hex");

const ShimMessage = b.struct({ tag: b.bytes(8), nonce: b.u32(), finality: b.u8(), payload: b.bytes() });
const CoreMessage = b.struct({ tag: b.u8(), nonce: b.u32(), payload: b.bytes(), finality: b.u8() });
const MessageEvent = b.struct({ tag: b.bytes(16), emitter: b.bytes(32), sequence: b.u64(), time: b.u32() });

/** Takes the twelve accounts that every instruction passes on to Wormhole, and returns the payer. */
export function takeWormholeAccounts(call: Call): Address {
  call.derived("config", at.CONFIG);
  call.derived("bridge", at.WORMHOLE_STATE, { writable: true });
  call.derived("fee_collector", at.FEE_COLLECTOR, { writable: true });
  call.derived("sequence", at.SEQUENCE, { writable: true });
  call.derived("message", at.SHIM_MESSAGE, { writable: true });
  const payer = call.next("payer", { writable: true, signer: true });
  call.expect("clock", call.next("clock"), CLOCK_SYSVAR, "AccountSysvarMismatch");
  call.expect("rent", call.next("rent"), RENT_SYSVAR, "AccountSysvarMismatch");
  call.program("wormhole_program", at.WORMHOLE_PROGRAM);
  call.program("system_program", SYSTEM_PROGRAM);
  call.program("wormhole_post_message_shim", at.SHIM_PROGRAM);
  call.derived("wormhole_post_message_shim_ea", at.SHIM_EVENT_AUTHORITY);
  return payer;
}

export function nextSequence(execution: Execution): bigint {
  return b.u64().deserialize(execution.get(at.SEQUENCE.address)?.data ?? new Uint8Array());
}

/**
 * Pays Wormhole's fee and posts through its shim. The shim stores nothing: the payload is in the call to it, the core
 * program gets an empty message, and the sequence is in a call that the shim makes to itself.
 */
export async function postMessage(execution: Execution, payer: Address, payload: Uint8Array): Promise<void> {
  await transferLamports(execution, payer, at.FEE_COLLECTOR.address, WORMHOLE_FEE);

  const sequence = nextSequence(execution);
  const emitter = addressBytes(at.CONFIG.address);
  const accounts = [
    writable(at.WORMHOLE_STATE.address),
    writable(at.SHIM_MESSAGE.address),
    signer(readonly(at.CONFIG.address)),
    writable(at.SEQUENCE.address),
    signer(writable(payer)),
    writable(at.FEE_COLLECTOR.address),
    readonly(CLOCK_SYSVAR),
    readonly(SYSTEM_PROGRAM),
  ];
  const settings = { nonce: 0, finality: FINALIZED.instruction };
  const shim = {
    program: at.SHIM_PROGRAM,
    accounts: [...accounts, ...[at.WORMHOLE_PROGRAM, at.SHIM_EVENT_AUTHORITY.address, at.SHIM_PROGRAM].map(readonly)],
    data: ShimMessage.serialize({ tag: discriminator("global:post_message"), ...settings, payload }),
  };
  const core = {
    program: at.WORMHOLE_PROGRAM,
    accounts,
    data: CoreMessage.serialize({ tag: POST_MESSAGE_UNRELIABLE, ...settings, payload: new Uint8Array() }),
  };
  const tag = Buffer.concat([ANCHOR_EVENT, discriminator("event:MessageEvent")]);
  const event = {
    program: at.SHIM_PROGRAM,
    accounts: [signer(readonly(at.SHIM_EVENT_AUTHORITY.address))],
    data: MessageEvent.serialize({ tag, emitter, sequence, time: execution.unixTime }),
  };

  await execution.emulate(shim, async () => {
    await execution.emulate(core, () => {
      execution.log(`Sequence: ${sequence}`);
      execution.setData(at.SEQUENCE.address, b.u64().serialize(sequence + 1n));
    });
    await execution.emulate(event, () => {});
  });
  execution.messages.push({
    emitterChain: SOLANA_WORMHOLE_CHAIN,
    emitter,
    sequence,
    timestamp: execution.unixTime,
    nonce: settings.nonce,
    consistencyLevel: FINALIZED.vaa,
    payload,
  });
}
