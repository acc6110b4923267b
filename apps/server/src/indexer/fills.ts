// A fill names no sender and no source transaction, and the scans read only what is final. This finds the sources of
// new fills, so that an order is in its owner's history as soon as it is delivered.
import { EVM_CHAINS, type EvmChain } from "@estuary/amm-contracts";
import { chainConfigOf } from "@estuary/bridge-adapter";
import type { UnfinalisedTransfer } from "@estuary/bridge-adapter/evm";
import { fillOf, readSentOn, toOutbound } from "@estuary/bridge-adapter/relay";
import { type Context, paceOf } from "../context.ts";
import type { Progress } from "../loops.ts";
import { recordOutbound } from "./record-bridge.ts";
import { recordInbound } from "./record-inbound.ts";

const BATCH = 200;
const IDLE_MS = 10_000;
/** Beyond a chain's finality: how long after a fill its source is still looked for. */
const SLACK_SECONDS = 60;

interface Untraced {
  key: string;
  id: string;
  txHash: string;
  time: number;
  sentOn: string | null;
  hasSource: boolean;
}

export function startFillTracer(context: Context): void {
  const { adapter, database, loops, hints } = context;
  const { network } = adapter;
  const readers = new Map<EvmChain, () => Promise<UnfinalisedTransfer[]>>();

  async function readUnfinalised(chain: EvmChain): Promise<UnfinalisedTransfer[]> {
    const read =
      readers.get(chain) ?? (await import("@estuary/bridge-adapter/evm")).readerOfUnfinalised(network, chain);
    readers.set(chain, read);
    return read();
  }

  /** Resolves with the fills whose source may yet be seen by a node that is behind. */
  async function recordSources(chain: EvmChain, fills: Untraced[], now: number): Promise<Untraced[]> {
    const oldest = now - chainConfigOf(network, chain).finalitySeconds - SLACK_SECONDS;
    const wanted = fills.filter(({ id, time, hasSource }) => id.startsWith(`${chain}:`) && !hasSource && time > oldest);
    const missing = new Map(wanted.map((fill) => [fill.key, fill]));
    for (const source of wanted.length > 0 ? await readUnfinalised(chain) : []) {
      if (!wanted.some(({ id }) => id === `${chain}:${source.originNonce}`)) continue;
      const fill = missing.get((await fillOf(adapter, source))?.key ?? "");
      if (!fill) continue;
      const transfer = { ...source, time: fill.time, fillKey: fill.key, provisional: true };
      await database.transaction((sql) => recordInbound(sql, transfer, network.near.exchange));
      missing.delete(fill.key);
    }
    return [...missing.values()].filter(({ time }) => time > now - SLACK_SECONDS);
  }

  /** The bridge logs no `InitTransfer` for the transfer that a fill sends on to a third chain. */
  async function recordSentOn({ sentOn, txHash, time }: Untraced): Promise<void> {
    if (!sentOn) return;
    const receipts = (await adapter.rpc.transaction(txHash, network.near.bridge))?.receipts_outcome;
    const made = receipts?.find(({ outcome }) => outcome.executor_id === network.near.bridge);
    const id = { originChain: "near", originNonce: BigInt(sentOn.slice("near:".length)) } as const;
    const transfer = await readSentOn(adapter, id, made?.block_hash);
    if (transfer) await recordOutbound(database, toOutbound(transfer, txHash), time, network.near);
  }

  async function trace(): Promise<Progress> {
    const fills = await database.query<Untraced>(
      `SELECT key, id, tx_hash AS "txHash", time, sent_on AS "sentOn",
         EXISTS (SELECT FROM estuary.inbound WHERE inbound.id = fills.id AND fill_key = key) AS "hasSource"
       FROM estuary.fills WHERE NOT traced ORDER BY time DESC LIMIT ${BATCH}`,
    );
    if (fills.length === 0) return "idle";
    const { timestamp: now } = await adapter.rpc.block();
    const chains = EVM_CHAINS.filter((chain) => network.evm[chain]);
    const open = (await Promise.all(chains.map((chain) => recordSources(chain, fills, now)))).flat();
    const traced = fills.filter((fill) => !open.includes(fill));
    for (const fill of traced) await recordSentOn(fill);
    await database.query("UPDATE estuary.fills SET traced = true WHERE key = ANY($1)", [traced.map(({ key }) => key)]);
    return traced.length === BATCH ? "more" : traced.length > 0 ? "worked" : "idle";
  }

  hints.on("transfers", loops.start("sources of fills", paceOf(context, IDLE_MS), trace).wake);
}
