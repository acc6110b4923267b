// A fill is Omni Bridge's "fast transfer": somebody advances a transfer's tokens on NEAR before its source is final,
// and the proof later repays them. The bridge ties the two together by a hash of every field.
import { ExecutionError, type NearRpc, type ReceiptOutcome, type TransactionOutcome } from "@estuary/amm-client";
import { type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import { sha256 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { base58, hex } from "@scure/base";
import { b } from "@zorsh/zorsh";
import { z } from "zod";
import type { BridgeAdapter } from "../adapter.ts";
import { CHAIN_KINDS } from "../chain-kind.ts";
import type { BridgeEvent, TransferId } from "../chain-port.ts";
import { readRecipient } from "../inbound-obstacle.ts";
import { FIELDS } from "../near/events.ts";
import { remember } from "../remember.ts";

/** A transfer as its source chain logged it, final or not. */
export type SourceTransfer = Omit<BridgeEvent<"InitTransfer">, "proof">;

/** Amounts are in the token's units on NEAR, except `nativeFee`, which is in the source chain's coin. */
export interface Fill {
  /** The bridge's name for its record, in hex. */
  key: string;
  id: TransferId;
  tokenId: string;
  /** Includes `fee`. The filler advances the rest. */
  amount: bigint;
  fee: bigint;
  nativeFee: bigint;
  recipient: ChainAddress;
  message: string;
}

export interface LoggedFill extends Fill {
  /** For a recipient on a third chain: the new transfer that carries the filler's tokens there. */
  sentOnAs?: TransferId;
}

/** `kind` is the variant of the id that has a nonce. The recipient's own bytes and the message follow. */
const RECORD_HEAD = b.struct({
  originChain: b.u8(),
  kind: b.u8(),
  originNonce: b.u64(),
  tokenId: b.string(),
  amount: b.u128(),
  fee: b.u128(),
  nativeFee: b.u128(),
  recipientChain: b.u8(),
});
const U128_LIMIT = 1n << 128n;

function withKey<Fields extends Omit<Fill, "key">>(fill: Fields): Fields & { key: string } {
  const { id, recipient, message } = fill;
  const [chain, local] = [chainOf(recipient), localAddressOf(recipient)];
  const chains = { originChain: CHAIN_KINDS[id.originChain].byte, recipientChain: CHAIN_KINDS[chain].byte };
  const head = RECORD_HEAD.serialize({ ...fill, ...chains, kind: 0, originNonce: id.originNonce });
  const address =
    chain === "near"
      ? b.string().serialize(local)
      : chain === "sol"
        ? base58.decode(local)
        : hex.decode(local.slice(2));
  return { ...fill, key: hex.encode(sha256(concatBytes(head, address, b.string().serialize(message)))) };
}

/** Registered tokens, which a busy relayer would otherwise ask about for every transfer. */
const knownTokens = new WeakMap<
  BridgeAdapter["bridge"],
  Map<ChainAddress, { tokenId: string; unit: bigint; at: number }>
>();
/** The bridge's DAO can move a token to another account, though seldom. */
const TOKEN_MEMORY_MS = 60_000;

async function tokenOf(
  { bridge }: BridgeAdapter,
  token: ChainAddress,
): Promise<{ tokenId: string; unit: bigint } | null> {
  const known = knownTokens.get(bridge) ?? new Map();
  knownTokens.set(bridge, known);
  const kept = known.get(token);
  if (kept && performance.now() - kept.at < TOKEN_MEMORY_MS) return kept;
  const [tokenId, decimals] = await Promise.all([bridge.getNearTokenId(token), bridge.getDecimals(token)]);
  if (!tokenId || !decimals) return null;
  remember(known, token, { tokenId, unit: decimals.unit, at: performance.now() });
  return { tokenId, unit: decimals.unit };
}

/** The one fill that this transfer's proof would repay. Null if the bridge could not take the transfer. */
export async function fillOf(adapter: BridgeAdapter, source: SourceTransfer): Promise<Fill | null> {
  const recipient = readRecipient(source.recipient);
  const token = recipient && (await tokenOf(adapter, source.token));
  if (!recipient || !token || source.amount * token.unit >= U128_LIMIT) return null;
  return withKey({
    id: { originChain: source.chain, originNonce: source.originNonce },
    tokenId: token.tokenId,
    amount: source.amount * token.unit,
    fee: source.fee * token.unit,
    nativeFee: source.nativeFee,
    recipient,
    message: source.message,
  });
}

/** Who the proof will repay. Null if nobody has filled it, or they have been repaid. */
export async function getFiller(rpc: NearRpc, bridgeId: string, key: string): Promise<string | null> {
  try {
    const args = { fast_transfer_id: [...hex.decode(key)] };
    return (await rpc.view<{ relayer: string } | null>(bridgeId, "get_fast_transfer_status", args))?.relayer ?? null;
  } catch (error) {
    // A bridge from before fast transfers, as an old devnet's is.
    if (error instanceof ExecutionError && error.code === "NO_METHOD") return null;
    throw error;
  }
}

const { amount, nonce, chainKind, address } = FIELDS;
const eventSchema = z.object({
  fast_transfer: z.object({
    transfer_id: z.object({ origin_chain: chainKind, kind: z.object({ Nonce: nonce }) }),
    token_id: z.string(),
    amount,
    fee: z.object({ fee: amount, native_fee: amount }),
    recipient: address,
    msg: z.string(),
  }),
  new_transfer_id: z.object({ origin_nonce: nonce }).nullish(),
});

/**
 * The fills among logs of the bridge's receipts that succeeded. It logs a fill before delivering it, so one that is
 * listed may have been refused: see `wasFilledIn`.
 */
export function parseFills(logs: readonly string[]): LoggedFill[] {
  return logs.flatMap((log) => {
    const event =
      log.startsWith('{"FastTransferEvent":') && eventSchema.safeParse(JSON.parse(log).FastTransferEvent).data;
    if (!event) return [];
    const { fast_transfer: raw, new_transfer_id: next } = event;
    return withKey<Omit<LoggedFill, "key">>({
      id: { originChain: raw.transfer_id.origin_chain, originNonce: raw.transfer_id.kind.Nonce },
      tokenId: raw.token_id,
      amount: raw.amount,
      fee: raw.fee.fee,
      nativeFee: raw.fee.native_fee,
      recipient: raw.recipient,
      message: raw.msg,
      ...(next && { sentOnAs: { originChain: "near", originNonce: next.origin_nonce } }),
    });
  });
}

/**
 * The fill with this key that a transaction made, if it took effect, and the receipt that logged it. That receipt's
 * final answer is what the token gives back to the filler.
 */
export function wasFilledIn(
  { receipts_outcome: receipts }: TransactionOutcome,
  bridgeId: string,
  key: string,
): { fill: LoggedFill; receipt: ReceiptOutcome } | null {
  function answerOf(receipt: ReceiptOutcome | undefined): string | undefined {
    const status = receipt?.outcome.status;
    if (typeof status !== "object") return undefined;
    const next = status.SuccessReceiptId;
    return next === undefined ? status.SuccessValue : answerOf(receipts.find(({ id }) => id === next));
  }
  for (const receipt of receipts.filter(({ outcome }) => outcome.executor_id === bridgeId)) {
    const fill = parseFills(receipt.outcome.logs).find((each) => each.key === key);
    if (fill && answerOf(receipt) === btoa('"0"')) return { fill, receipt };
  }
  return null;
}
