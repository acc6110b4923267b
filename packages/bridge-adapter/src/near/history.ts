// NEAR's RPC cannot search for events. It can read state at a past block, so the block in which something changed
// can be found by bisection, and the transaction behind it lies a few blocks earlier. This reaches back as far as
// the node keeps state: about two days, unless it is archival.
import { ExecutionError, type NearRpc, RpcError, type TransactionOutcome } from "@estuary/amm-client";

/** Blocks from a transaction to its effect: a few receipts, with room for congestion. */
export const RECEIPT_DEPTH = 30;
/** Heights can be skipped, though seldom several in a row. */
const MAX_SKIPPED_HEIGHTS = 3;
const EMPTY_ROOT = "11111111111111111111111111111111";

interface DelegateView {
  sender_id: string;
  receiver_id: string;
  actions: ActionView[];
}

type ActionView =
  | string
  | {
      FunctionCall?: { method_name: string; args: string; deposit: string };
      Delegate?: { delegate_action: DelegateView };
      DelegateV2?: { delegate_action: { V2: DelegateView } };
    };

/** A transaction as a node shows it. A wallet may leave out the actions. */
export interface SeenTransaction {
  hash: string;
  signer_id: string;
  receiver_id: string;
  actions?: ActionView[];
}

export interface SeenCall {
  senderId: string;
  receiverId: string;
  method: string;
  /** Base64. */
  args: string;
  deposit: string;
}

function callsOf(senderId: string, receiverId: string, actions: ActionView[]): SeenCall[] {
  return actions.flatMap((action) => {
    if (typeof action === "string") return [];
    const relayed = action.Delegate?.delegate_action ?? action.DelegateV2?.delegate_action.V2;
    if (relayed) return callsOf(relayed.sender_id, relayed.receiver_id, relayed.actions);
    const call = action.FunctionCall;
    return call ? { senderId, receiverId, method: call.method_name, args: call.args, deposit: call.deposit } : [];
  });
}

/** Its function calls, with those that it relays for another account. */
export function callsIn({ signer_id, receiver_id, actions = [] }: SeenTransaction): SeenCall[] {
  return callsOf(signer_id, receiver_id, actions);
}

export interface CallPattern {
  receiverId: string;
  methods: string[];
  /** How many blocks its receipts may take to reach the change. */
  depth: number;
  matches(outcome: TransactionOutcome): boolean;
}

interface Block {
  header: { height: number; prev_height: number | null };
  chunks: { chunk_hash: string; height_included: number; tx_root: string }[];
}

/** Turns the node's "no such block", for a height that was skipped or has been pruned, into null. */
export function orMissing<T>(request: Promise<T>): Promise<T | null> {
  return request.catch((error: unknown) => {
    if (error instanceof RpcError && /^(UNKNOWN|GARBAGE_COLLECTED)_(BLOCK|CHUNK)$/.test(error.causeName ?? ""))
      return null;
    throw error;
  });
}

function getBlock(rpc: NearRpc, height: number): Promise<Block | null> {
  return orMissing(rpc.request<Block>("block", { block_id: height }));
}

export async function heightBefore(rpc: NearRpc, height: number): Promise<number> {
  return (await getBlock(rpc, height))?.header.prev_height ?? 0;
}

/**
 * The first height after `floor` from which `holds` is true, given that it is true at `head`. It gallops back before
 * it bisects, so a recent change takes few requests. State that the node cannot read counts as "not yet".
 */
export async function findChange(
  rpc: NearRpc,
  holds: (rpc: NearRpc) => Promise<boolean>,
  { head, floor = 0 }: { head: number; floor?: number },
): Promise<number> {
  async function holdsAt(height: number): Promise<boolean> {
    for (let at = height; at > floor && at >= height - MAX_SKIPPED_HEIGHTS; at--) {
      const answer = await orMissing(holds(rpc.at(at))).catch((error: unknown) => {
        if (error instanceof ExecutionError) return false;
        throw error;
      });
      if (answer !== null) return answer;
    }
    return false;
  }

  let after = head;
  let before = head - 1;
  while (await holdsAt(before)) [after, before] = [before, Math.max(floor, before - 2 * (after - before))];
  while (after - before > 1) {
    const middle = Math.floor((after + before) / 2);
    if (await holdsAt(middle)) after = middle;
    else before = middle;
  }
  // A long run of skipped heights looks like "not yet". The block after it says where the chain goes on.
  const previous = await heightBefore(rpc, after);
  return previous < before && (await holdsAt(previous)) ? findChange(rpc, holds, { head: previous, floor }) : after;
}

async function transactionsIn(rpc: NearRpc, { header, chunks }: Block): Promise<SeenTransaction[]> {
  const bodies = await Promise.all(
    chunks
      .filter((chunk) => chunk.height_included === header.height && chunk.tx_root !== EMPTY_ROOT)
      .map(({ chunk_hash }) =>
        orMissing(rpc.request<{ transactions: SeenTransaction[] }>("chunk", { chunk_id: chunk_hash })),
      ),
  );
  return bodies.flatMap((body) => body?.transactions ?? []);
}

/** The newest transaction at or shortly before `height` that fits. Calls made through another contract are missed. */
export async function findCall(rpc: NearRpc, height: number, pattern: CallPattern): Promise<TransactionOutcome | null> {
  let block = await getBlock(rpc, height);
  for (let depth = 0; block; depth++) {
    for (const transaction of await transactionsIn(rpc, block)) {
      const fits = ({ receiverId, method }: SeenCall): boolean =>
        receiverId === pattern.receiverId && pattern.methods.includes(method);
      if (!callsIn(transaction).some(fits)) continue;
      const outcome = await rpc.transaction(transaction.hash, transaction.signer_id);
      if (outcome && pattern.matches(outcome)) return outcome;
    }
    const previous: number | null = block.header.prev_height;
    block = previous && depth < pattern.depth ? await getBlock(rpc, previous) : null;
  }
  return null;
}

const RECENT_BLOCKS = 3_600;
const RECENT_TRANSACTIONS = 6;
/** A relayed transaction raises the nonce a block or two after it is included. */
const RELAY_DEPTH = 3;

/** Looks through an account's last few transactions, each of which raised the nonce of one of its keys. */
export async function findRecentCall(
  rpc: NearRpc,
  accountId: string,
  pattern: Omit<CallPattern, "depth">,
  after = 0,
): Promise<TransactionOutcome | null> {
  async function noncesAt(node: NearRpc): Promise<string> {
    const params = { request_type: "view_access_key_list", account_id: accountId, block_id: (await node.block()).hash };
    const { keys } = await rpc.request<{ keys: { access_key: { nonce: number } }[] }>("query", params);
    return keys.map((key) => key.access_key.nonce).join();
  }

  let { height: head } = await rpc.block();
  const floor = Math.max(after, head - RECENT_BLOCKS);
  for (let seen = 0; seen < RECENT_TRANSACTIONS && head > floor; seen++) {
    const nonces = await orMissing(noncesAt(rpc.at(head)));
    if (!nonces) break;
    const height = await findChange(rpc, async (node) => (await noncesAt(node)) === nonces, { head, floor });
    const outcome = await findCall(rpc, height, { ...pattern, depth: RELAY_DEPTH });
    if (outcome) return outcome;
    head = await heightBefore(rpc, height);
  }
  return null;
}
