// Omni Bridge's hosted API. The SDK's client for it has no timeout, knows only v3, and would bring the whole SDK
// onto the path of every quote.
import type { ChainAddress } from "@estuary/amm-contracts";
import { z } from "zod";
import { CHAIN_KINDS } from "./chain-kind.ts";
import type { TransferId } from "./chain-port.ts";
import { BridgeError } from "./errors.ts";
import { getJson } from "./http.ts";
import type { TransferIndex } from "./tracking/transfer-index.ts";

/** Fees in yoctoNEAR pass 2^53, and the API may write them as JSON numbers; the rounding is far below a cent. */
const amount = z.union([z.string().regex(/^\d+$/), z.number().nonnegative().transform(Math.ceil)]).transform(BigInt);

const feeSchema = z.object({ native_token_fee: amount, transferred_token_fee: amount.nullish() });

export interface HostedFee {
  /** In the source chain's coin. */
  nativeFee: bigint;
  /** The alternative, in the token; null if the relayer does not take this token. */
  tokenFee: bigint | null;
}

function urlOf(apiUrl: string, path: string, query: Record<string, string>): string {
  return `${apiUrl.replace(/\/$/, "")}${path}?${new URLSearchParams(query)}`;
}

export async function getHostedFee(
  apiUrl: string,
  transfer: { sender: ChainAddress; recipient: ChainAddress; token: ChainAddress; amount?: bigint },
): Promise<HostedFee> {
  const { amount: units, ...ends } = transfer;
  const query = units === undefined ? ends : { ...ends, amount: String(units) };
  const fee = await getJson(urlOf(apiUrl, "/api/v3/transfer-fee", query), feeSchema);
  if (!fee) throw new BridgeError("UNSUPPORTED_TOKEN", `The hosted relayer quotes no fee for ${transfer.token}.`);
  return { nativeFee: fee.native_token_fee, tokenFee: fee.transferred_token_fee ?? null };
}

const withHash = z.object({ transaction_hash: z.string() }).transform((stage) => stage.transaction_hash);

/** A stage is its transaction's hash. v4 gives it directly, and v3 under the kind of chain. */
const stage = z
  .union([
    withHash,
    z.object({ NearReceipt: withHash }).transform((v3) => v3.NearReceipt),
    z.object({ EVMLog: withHash }).transform((v3) => v3.EVMLog),
    z.object({ Solana: z.object({ signature: z.string() }) }).transform((v3) => v3.Solana.signature),
  ])
  .nullable()
  .catch(null);

const transferSchema = z.object({
  recipient: z.string().nullish(),
  transfer_message: z.object({ recipient: z.string() }).nullish(),
  signed: z.union([z.array(stage).transform((all) => all.at(-1) ?? null), stage]).default(null),
  fast_finalised_on_near: stage.default(null),
  finalised_on_near: stage.default(null),
  fast_finalised: stage.default(null),
  finalised: stage.default(null),
});

type HostedTransfer = z.infer<typeof transferSchema>;

async function getTransfer(apiUrl: string, id: TransferId): Promise<HostedTransfer | undefined> {
  const query = { origin_chain: CHAIN_KINDS[id.originChain].name, origin_nonce: String(id.originNonce) };
  const v4 = await getJson(
    urlOf(apiUrl, "/api/v4/transfers/transfer", query),
    z.object({ transfers: z.array(transferSchema) }),
  );
  const transfers =
    v4?.transfers ?? (await getJson(urlOf(apiUrl, "/api/v3/transfers/transfer", query), z.array(transferSchema)));
  return transfers?.[0];
}

export function createHostedIndex(apiUrl: string): TransferIndex {
  return {
    async findFinalisation(id) {
      const transfer = await getTransfer(apiUrl, id);
      if (!transfer) return null;
      const recipient = transfer.recipient ?? transfer.transfer_message?.recipient;
      if (!recipient?.startsWith("near:")) return transfer.finalised_on_near;
      // A fast relayer's advance is what reaches the recipient; the proof that follows only repays that relayer.
      const { fast_finalised, fast_finalised_on_near, finalised, finalised_on_near } = transfer;
      return fast_finalised ?? fast_finalised_on_near ?? finalised ?? finalised_on_near;
    },
    findSignature: async (id) => (await getTransfer(apiUrl, id))?.signed ?? null,
    findDelivery: async (id) => (await getTransfer(apiUrl, id))?.finalised ?? null,
  };
}
