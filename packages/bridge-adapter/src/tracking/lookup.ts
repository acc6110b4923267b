import { exchangeEvents, getBid, type NearRpc, type TransactionOutcome, viewExchange } from "@estuary/amm-client";
import type { BridgeAdapter } from "../adapter.ts";
import { createHostedIndex } from "../bridge-api.ts";
import { isAboutClaim } from "../claims/moves.ts";
import { BridgeError, isOutage } from "../errors.ts";
import { getFiller, wasFilledIn } from "../fills/fill.ts";
import { createNearBridge } from "../near/bridge.ts";
import { bridgeEvents, finalisationOf, signatureOf } from "../near/events.ts";
import { type CallPattern, findCall, findChange, orMissing, RECEIPT_DEPTH } from "../near/history.ts";
import { findRestoration } from "./find-restoration.ts";
import type { TransferIndex } from "./transfer-index.ts";

export const TOO_OLD = "by a transaction that is too old to find without an index";

/** The MPC network has 200 blocks to answer. */
const SIGNING_DEPTH = 210;

/** Reads NEAR's own history, so that tracking needs no server. */
function createHistoryIndex(adapter: BridgeAdapter): TransferIndex {
  const { rpc, network } = adapter;
  const bridgeId = network.near.bridge;
  const exchangeId = network.near.exchange ?? "";

  /** The height of a transaction's last receipt, by which all that it did is in the state. */
  async function endOf(hash: string): Promise<number> {
    const receipts = (await rpc.transaction(hash, bridgeId))?.receipts_outcome ?? [];
    const ours = receipts.filter(({ outcome }) => [bridgeId, exchangeId].includes(outcome.executor_id));
    const blocks = new Set(
      ours.filter(({ outcome }) => outcome.logs.length > 0).flatMap((receipt) => receipt.block_hash ?? []),
    );
    const heights = await Promise.all([...blocks].map(async (block) => (await rpc.at({ hash: block }).block()).height));
    return Math.max(0, ...heights);
  }

  async function search(
    happened: (rpc: NearRpc) => Promise<boolean>,
    pattern: CallPattern,
    since?: string,
    until = rpc,
  ): Promise<string | null> {
    const now = await until.pin();
    if (!(await happened(now))) return null;
    const range = { head: (await now.block()).height, floor: since ? await endOf(since) : 0 };
    const outcome = await findCall(rpc, await findChange(rpc, happened, range), pattern);
    return outcome?.transaction.hash ?? null;
  }

  return {
    findFinalisation: (id) =>
      search((node) => createNearBridge(node, bridgeId).isTransferFinalised(id), {
        receiverId: bridgeId,
        methods: ["fin_transfer"],
        depth: RECEIPT_DEPTH,
        matches: (outcome) => finalisationOf(outcome, bridgeId, id) === "finalised",
      }),

    async findFill({ key, tokenId }, before) {
      const isFilled = async (node: NearRpc): Promise<boolean> => (await getFiller(node, bridgeId, key)) !== null;
      const pattern: CallPattern = {
        receiverId: tokenId,
        methods: ["ft_transfer_call"],
        depth: RECEIPT_DEPTH,
        matches: (outcome) => wasFilledIn(outcome, bridgeId, key) !== null,
      };
      // The proof erases the record.
      const node = before ? rpc.at({ hash: before }) : rpc;
      return (await orMissing(isFilled(node))) ? search(isFilled, pattern, undefined, node) : null;
    },

    findSignature: (id, since) =>
      search(
        async (node) => !(await createNearBridge(node, bridgeId).isTransferPending(id)),
        {
          receiverId: bridgeId,
          methods: ["sign_transfer"],
          depth: SIGNING_DEPTH,
          matches: (outcome) => signatureOf(bridgeEvents(outcome, bridgeId), id) !== undefined,
        },
        since,
      ),

    findOrderClosing: (order_number, since) =>
      search(
        async (node) => (await viewExchange({ rpc: node, exchangeId }, "get_order", { order_number })) === null,
        {
          receiverId: exchangeId,
          methods: ["fill_order", "expire_order", "cancel_order"],
          depth: RECEIPT_DEPTH,
          matches: (outcome) =>
            exchangeEvents(outcome, exchangeId).some(
              ({ event, data }) => event === "order_closed" && data.order_number === order_number,
            ),
        },
        since,
      ),

    findBidClosing: (auctionId, bidNumber, since) =>
      search(
        async (node) => (await getBid({ rpc: node, exchangeId }, auctionId, bidNumber)) === null,
        {
          receiverId: exchangeId,
          methods: ["claim_bid"],
          depth: RECEIPT_DEPTH,
          matches: (outcome) =>
            exchangeEvents(outcome, exchangeId).some(
              ({ event, data }) =>
                event === "bid_closed" && data.auction_id === auctionId && data.bid_number === bidNumber,
            ),
        },
        since,
      ),

    async findClaimPayout(claim, since) {
      async function amountAt(node: NearRpc): Promise<bigint> {
        const args = { owner: claim.owner, token_id: claim.tokenId };
        return BigInt((await viewExchange({ rpc: node, exchangeId }, "get_claim", args))?.amount ?? 0);
      }
      // A claim that is paid in parts shrinks before it goes. If the node has forgotten its size, only the last is found.
      const before = (await orMissing(amountAt(rpc.at(await endOf(since))))) || 1n;
      const pattern: CallPattern = {
        receiverId: exchangeId,
        methods: ["claim"],
        depth: RECEIPT_DEPTH,
        matches: (outcome) =>
          outcome.transaction.hash !== since &&
          exchangeEvents(outcome, exchangeId).some(
            (each) => each.event !== "claim_changed" && isAboutClaim(each, claim),
          ),
      };
      return search(async (node) => (await amountAt(node)) < before, pattern, since);
    },

    findParkedClaim: (index) => findRestoration(adapter, index),
  };
}

type Question<Answer = string> = (index: TransferIndex) => Promise<Answer | null> | undefined;

/** The first answer from the caller's index, the Bridge API and NEAR's history. An index that is down is passed over. */
export async function lookUp<Answer = string>(adapter: BridgeAdapter, ask: Question<Answer>): Promise<Answer | null> {
  const { bridgeApiUrl } = adapter.network;
  for (const index of [adapter.index, bridgeApiUrl && createHostedIndex(bridgeApiUrl)]) {
    const answer = await (index ? ask(index) : undefined)?.catch((error: unknown) => {
      if (isOutage(error) || (error instanceof BridgeError && error.code === "BAD_RESPONSE")) return null;
      throw error;
    });
    if (answer) return answer;
  }
  return (await ask(createHistoryIndex(adapter))) ?? null;
}

export async function lookUpOutcome(adapter: BridgeAdapter, ask: Question): Promise<TransactionOutcome | null> {
  const hash = await lookUp(adapter, ask);
  return hash === null ? null : adapter.rpc.transaction(hash, adapter.network.near.bridge);
}
