import { type ExecutionError, findFailures, logsOf, type TransactionOutcome } from "@estuary/amm-client";
import { type Chain, type ChainAddress, chainOf, isForeignChain } from "@estuary/amm-contracts";
import { z } from "zod";
import { chainOfKind } from "../chain-kind.ts";
import type { MetadataPayload, TransferId, TransferPayload } from "../chain-port.ts";

/** A transfer as the bridge's NEAR contract logs it. Amounts are in the token's units on NEAR. */
export interface NearTransfer {
  id: TransferId;
  destinationNonce: bigint;
  /** Its address on the chain that the transfer came from. */
  token: ChainAddress;
  /** Includes `fee`. */
  amount: bigint;
  fee: bigint;
  nativeFee: bigint;
  sender: ChainAddress;
  recipient: ChainAddress;
  message: string;
}

const amount = z.string().regex(/^\d+$/).transform(BigInt);
const nonce = z.int().nonnegative().transform(BigInt);
const chainKind = z.string().transform(chainOfKind).pipe(z.custom<Chain>(Boolean));
const address = z.custom<ChainAddress>((text) => {
  const prefix = String(text).split(":", 1)[0] ?? "";
  return prefix === "near" || isForeignChain(prefix);
});

/** How the bridge's JSON spells each. */
export const FIELDS = { amount, nonce, chainKind, address };

const signature = z.object({
  big_r: z.object({ affine_point: z.string() }),
  s: z.object({ scalar: z.string() }),
  recovery_id: z.int(),
});

export type MpcSignature = z.infer<typeof signature>;

export const nearTransferSchema = z
  .object({
    origin_nonce: nonce,
    destination_nonce: nonce,
    token: address,
    amount,
    fee: z.object({ fee: amount, native_fee: amount }),
    sender: address,
    recipient: address,
    msg: z.string(),
  })
  .transform(
    ({ origin_nonce, destination_nonce, fee, msg, ...same }): NearTransfer => ({
      ...same,
      id: { originChain: chainOf(same.sender), originNonce: origin_nonce },
      destinationNonce: destination_nonce,
      fee: fee.fee,
      nativeFee: fee.native_fee,
      message: msg,
    }),
  );

const transferPayload = z
  .object({
    destination_nonce: nonce,
    transfer_id: z.object({ origin_chain: chainKind, origin_nonce: nonce }),
    token_address: address,
    amount,
    recipient: address,
    fee_recipient: z.string().nullish(),
    message: z.array(z.int()).default([]),
  })
  .transform(
    (raw): TransferPayload => ({
      destinationNonce: raw.destination_nonce,
      transferId: { originChain: raw.transfer_id.origin_chain, originNonce: raw.transfer_id.origin_nonce },
      token: raw.token_address,
      amount: raw.amount,
      recipient: raw.recipient,
      feeRecipient: raw.fee_recipient ?? null,
      message: Uint8Array.from(raw.message),
    }),
  );

const metadataPayload = z.object({ token: z.string(), name: z.string(), symbol: z.string(), decimals: z.int() });

const TRANSFER_EVENTS = ["InitTransfer", "FinTransfer", "FailedFinTransfer", "UpdateFee", "ClaimFee"] as const;

export type NearBridgeEvent =
  | { kind: (typeof TRANSFER_EVENTS)[number]; transfer: NearTransfer }
  | { kind: "SignTransfer"; payload: TransferPayload; signature: MpcSignature }
  | { kind: "LogMetadata"; payload: MetadataPayload; signature: MpcSignature };

const eventSchema: z.ZodType<NearBridgeEvent> = z.discriminatedUnion("kind", [
  z
    .object({ kind: z.enum(TRANSFER_EVENTS), transfer_message: nearTransferSchema })
    .transform(({ kind, transfer_message }) => ({ kind, transfer: transfer_message })),
  z
    .object({ kind: z.literal("SignTransfer"), signature, message_payload: transferPayload })
    .transform(({ message_payload, ...rest }) => ({ ...rest, payload: message_payload })),
  z
    .object({ kind: z.literal("LogMetadata"), signature, metadata_payload: metadataPayload })
    .transform(({ metadata_payload, ...rest }) => ({ ...rest, payload: metadata_payload })),
]);

/**
 * The bridge's events among a receipt's logs; those about chains that Estuary does not serve are left out.
 * Pass only logs of receipts that the bridge executed and that succeeded.
 */
export function parseBridgeEvents(logs: readonly string[]): NearBridgeEvent[] {
  return logs.flatMap((log) => {
    const kind = /^\{"(\w+)Event":/.exec(log)?.[1];
    return (kind && eventSchema.safeParse({ ...JSON.parse(log)[`${kind}Event`], kind }).data) || [];
  });
}

export function bridgeEvents(outcome: TransactionOutcome, bridgeId: string): NearBridgeEvent[] {
  return parseBridgeEvents(logsOf(outcome, bridgeId));
}

export function isSameTransfer(a: TransferId, b: TransferId): boolean {
  return a.originChain === b.originChain && a.originNonce === b.originNonce;
}

/** The transfer that an event sends on from NEAR to another chain, if it does. */
export function leavingTransferOf(event: NearBridgeEvent): NearTransfer | undefined {
  const isStart = event.kind === "InitTransfer" || event.kind === "FinTransfer";
  return isStart && chainOf(event.transfer.recipient) !== "near" ? event.transfer : undefined;
}

/**
 * The bridge logs a transfer's whole message after it has delivered the tokens. If that is more than NEAR lets a
 * receipt log, this last receipt fails and the transfer is finalised with no event.
 */
export function isOverlongLog({ raw }: ExecutionError): boolean {
  return /length of a log message \d+ exceeds|TotalLogLengthExceeded/.test(raw);
}

/** How a `fin_transfer` transaction ended for this transfer, or null if it did not get as far as the recipient. */
export function finalisationOf(
  outcome: TransactionOutcome,
  bridgeId: string,
  id: TransferId,
): "finalised" | "refused" | null {
  for (const event of bridgeEvents(outcome, bridgeId)) {
    if (event.kind === "FinTransfer" && isSameTransfer(event.transfer.id, id)) return "finalised";
    if (event.kind === "FailedFinTransfer" && isSameTransfer(event.transfer.id, id)) return "refused";
  }
  const isUnlogged = findFailures(outcome).some((failure) => failure.accountId === bridgeId && isOverlongLog(failure));
  return isUnlogged ? "finalised" : null;
}

export function signatureOf(
  events: NearBridgeEvent[],
  id: TransferId,
): Extract<NearBridgeEvent, { kind: "SignTransfer" }> | undefined {
  return events
    .filter((event) => event.kind === "SignTransfer")
    .find(({ payload }) => isSameTransfer(payload.transferId, id));
}
