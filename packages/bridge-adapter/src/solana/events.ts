import { b } from "@zorsh/zorsh";
import bs58 from "bs58";
import { bytesToHex } from "viem/utils";
import { z } from "zod";
import { chainOfKind } from "../chain-kind.ts";
import type { BridgeEvent, BridgeEventData } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { type BridgeAccounts, chainAddressOf } from "./addresses.ts";
import { discriminator } from "./instructions.ts";

const SOLANA_WORMHOLE_CHAIN = 1;
/** The emitter's place among the accounts of the shim's `post_message`. */
const EMITTER_POSITION = 2;
const POST_MESSAGE = bytesToHex(discriminator("global:post_message"));
/** Anchor's tag for an event that a program sends to itself, then the event's own. */
const MESSAGE_EVENT = `0xe445a52e51cb9a1d${bytesToHex(discriminator("event:MessageEvent")).slice(2)}`;

const instruction = z.object({ programIdIndex: z.int(), accounts: z.array(z.int()), data: z.string() });

/** The parts of `getTransaction`'s answer that are read here. */
export const transactionSchema = z.object({
  blockTime: z.number().nullish(),
  transaction: z.object({ message: z.object({ accountKeys: z.array(z.string()) }) }),
  meta: z.object({
    err: z.unknown(),
    // Null from a node that does not record them, and must not pass for "no transfers".
    innerInstructions: z.array(z.object({ instructions: z.array(instruction) })).nullable(),
    loadedAddresses: z.object({ writable: z.array(z.string()), readonly: z.array(z.string()) }).nullish(),
  }),
});
export type RpcTransaction = z.infer<typeof transactionSchema>;

const PostMessage = b.struct({ tag: b.bytes(8), nonce: b.u32(), finality: b.u8(), payload: b.bytes() });
const MessageEvent = b.struct({ tag: b.bytes(16), emitter: b.bytes(32), sequence: b.u64() });

const OmniAddress = b.struct({ chain: b.u8(), key: b.bytes(32) });
/** The program's Wormhole payloads, as far as they are needed. */
const Payload = b.enum({
  InitTransfer: b.struct({
    sender: OmniAddress,
    token: OmniAddress,
    originNonce: b.u64(),
    amount: b.u128(),
    fee: b.u128(),
    nativeFee: b.u128(),
    recipient: b.bytes(),
    message: b.bytes(),
  }),
  FinTransfer: b.struct({ originChain: b.u8(), originNonce: b.u64() }),
  DeployToken: b.struct({ nearTokenId: b.string(), mint: OmniAddress }),
  LogMetadata: b.struct({ token: OmniAddress }),
});
const PAYLOAD_KINDS = 4;

/** Keeps a leading byte-order mark, as NEAR does: with one, a recipient is malformed. */
const text = (bytes: Uint8Array): string => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

/** Null for what Estuary has no use for: a newer kind of payload, or a transfer from a chain that it does not serve. */
function decodePayload(bytes: Uint8Array): BridgeEventData | null {
  if ((bytes[0] ?? PAYLOAD_KINDS) >= PAYLOAD_KINDS) return null;
  const payload = Payload.deserialize(bytes);
  if ("InitTransfer" in payload) {
    const { sender, token, recipient, message, ...numbers } = payload.InitTransfer;
    const addresses = { sender: chainAddressOf(sender.key), token: chainAddressOf(token.key) };
    return { kind: "InitTransfer", ...numbers, ...addresses, recipient: text(recipient), message: text(message) };
  }
  if ("DeployToken" in payload) {
    const { nearTokenId, mint } = payload.DeployToken;
    return { kind: "DeployToken", token: chainAddressOf(mint.key), nearTokenId };
  }
  if ("LogMetadata" in payload) return { kind: "LogMetadata", token: chainAddressOf(payload.LogMetadata.token.key) };
  const originChain = chainOfKind(payload.FinTransfer.originChain);
  if (!originChain) return null;
  return { kind: "FinTransfer", transferId: { originChain, originNonce: payload.FinTransfer.originNonce } };
}

/**
 * The bridge's Wormhole messages in a transaction, read as the guardians read them: the payload from a call to the
 * shim, the sequence from the event that follows it. Only the bridge can sign such a call as its emitter. Logs would
 * not do, since any program can imitate them and long ones are cut.
 */
export function eventsOf(bridge: BridgeAccounts, txHash: string, { transaction, meta }: RpcTransaction): BridgeEvent[] {
  if (meta.err) return [];
  const { writable = [], readonly = [] } = meta.loadedAddresses ?? {};
  const keys = [...transaction.message.accountKeys, ...writable, ...readonly];
  const shimIndex = keys.indexOf(bridge.shim.toBase58());
  const emitterIndex = keys.indexOf(bridge.config.toBase58());
  if (shimIndex < 0 || emitterIndex < 0) return [];
  if (!meta.innerInstructions) {
    throw new BridgeError("BAD_RESPONSE", `Solana's RPC has no inner instructions for ${txHash}.`);
  }

  const emitter = bytesToHex(bridge.config.toBytes()).slice(2);
  const events: BridgeEvent[] = [];
  let payload: Uint8Array | undefined;
  for (const call of meta.innerInstructions.flatMap(({ instructions }) => instructions)) {
    if (call.programIdIndex !== shimIndex) continue;
    // Anyone's call can hold up to 10 KB, and @scure/base throws past about 3 KB: hence bs58.
    const data = bs58.decode(call.data);
    if (bytesToHex(data.subarray(0, 8)) === POST_MESSAGE) {
      payload = call.accounts[EMITTER_POSITION] === emitterIndex ? PostMessage.deserialize(data).payload : undefined;
    } else if (payload && bytesToHex(data.subarray(0, 16)) === MESSAGE_EVENT) {
      const { sequence } = MessageEvent.deserialize(data);
      const proof = { kind: "wormhole", chainId: SOLANA_WORMHOLE_CHAIN, emitter, sequence } as const;
      const event = decodePayload(payload);
      if (event) events.push({ ...event, chain: "sol", txHash, proof });
      payload = undefined;
    }
  }
  return events;
}
