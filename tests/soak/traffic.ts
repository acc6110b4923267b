// Sends the workload, one lane for each source chain. Base's lane loses a proof, and both EVM lanes reorganise.
import { setTimeout as sleep } from "node:timers/promises";
import type { BridgeAdapter } from "@estuary/bridge-adapter";
import { type Devnet, signersOf } from "@estuary/devnet";
import type { Ledger } from "./audit.ts";
import { FILL_FEE, fillKeyOf, isOwed, meetsTerms } from "./fills.ts";
import { createRandom } from "./random.ts";
import { planTransfer, SOURCES, type Source, sendTransfer, type Transfer } from "./workload.ts";

/** Of a lane's transfers. */
const REORG_EVERY = { plain: 40, fills: 10 };
/** Each lane's share of the transfers, in the order of `SOURCES`. Only those from EVM chains can be filled. */
const LANE_SHARES = { plain: [1, 1, 1, 1], fills: [4, 4, 1, 1] };
/** Of the transfers that could be filled, the share that offers the fee. */
const PAYING_SHARE = 0.85;
/** How long a sender waits for each fill, which keeps the lanes from outrunning a server that is being restarted. */
const FILL_WAIT_MS = 30_000;
/** A fill races finality by the clock, and on a busy machine loses. So its chain waits for one that is this late. */
const FILL_LATE_MS = 5_000;
const FILL_LOOK_MS = 200;
/** Long enough for a server that wrongly read unfinalised blocks to have done so. */
const EXPOSURE_MS = 1_200;

export interface Traffic extends Ledger {
  reorganisations: number;
  /** Lets the withheld proof through, for whatever uses the devnet next. */
  release(): Promise<void>;
}

export interface TrafficHooks {
  /** A lane waits for this before each transfer. */
  beforeEach(): Promise<void>;
  /** The bridge has just recorded a fill, whose transaction is not final yet. */
  onFill(): void;
}

/** How many of `total` each lane gets, if they are dealt out in turn. */
function deal(total: number, shares: number[]): number[] {
  const round = shares.flatMap((share, lane) => Array<number>(share).fill(lane));
  const dealt = Array.from({ length: total }, (_, index) => round[index % round.length]);
  return shares.map((_, lane) => dealt.filter((each) => each === lane).length);
}

function kindOf(source: Source, index: number): Transfer["kind"] {
  // From NEAR, an order that cannot be swapped never leaves its sender.
  if (source === "near") return "swap";
  const turn = (index + 3 * SOURCES.indexOf(source)) % 10;
  return turn === 2 ? "refund" : turn === 7 ? "expiry" : "swap";
}

export async function sendTraffic(
  devnet: Devnet,
  adapter: BridgeAdapter,
  { transfers: total, seed }: { transfers: number; seed: string },
  { beforeEach, onFill }: TrafficHooks,
): Promise<Traffic> {
  const signers = await signersOf(devnet.network, devnet.accounts.trader);
  const dropped: Transfer[] = [];
  const mode = devnet.filler ? "fills" : "plain";
  const reorgEvery = REORG_EVERY[mode];
  let reorganisations = 0;
  let hold: ReturnType<Devnet["withholdProof"]>;

  async function awaitFill(transfer: Transfer): Promise<void> {
    let resume: (() => void) | undefined;
    try {
      for (const start = Date.now(); Date.now() - start < FILL_WAIT_MS; await sleep(FILL_LOOK_MS)) {
        if (await isOwed(adapter, transfer)) return onFill();
        if (Date.now() - start > FILL_LATE_MS) resume ??= devnet.holdFinality(transfer.source as "eth" | "base");
      }
    } finally {
      resume?.();
    }
  }

  async function runLane(source: Source, count: number): Promise<Transfer[]> {
    const random = createRandom(`${seed} ${source}`);
    let sent: Transfer[] = [];
    const isEvm = source === "eth" || source === "base";
    async function sendNext(payingShare = PAYING_SHARE): Promise<void> {
      const transfer = planTransfer(devnet, random, source, kindOf(source, sent.length));
      if (devnet.filler && isEvm && random.next() < payingShare) transfer.fee = FILL_FEE;
      transfer.hash = await sendTransfer(devnet, adapter, signers, transfer);
      if (devnet.filler && isEvm) transfer.fillKey = await fillKeyOf(adapter, transfer);
      sent.push(transfer);
      if (meetsTerms(transfer)) await awaitFill(transfer);
    }

    // Unfinalised transfers vanish or land in other blocks, and so do the relayer's deliveries to this chain.
    async function sendIntoReorg(chain: "eth" | "base", replay: boolean): Promise<void> {
      const resume = devnet.holdFinality(chain);
      await sendNext(1);
      await sleep(EXPOSURE_MS);
      const replaced = (await devnet.reorg(chain, { replay })).dropped;
      resume();
      reorganisations++;
      const port = await adapter.port(chain);
      for (const transfer of sent.filter(({ hash }) => replaced.includes(hash))) {
        if (["included", "final"].includes((await port.getTransaction(transfer.hash))?.status)) continue;
        dropped.push(transfer);
        sent = sent.filter((other) => other !== transfer);
      }
    }

    for (let turn = 0; sent.length < count; turn++) {
      await beforeEach();
      if (source === "base" && turn === 0) {
        hold = devnet.withholdProof("base");
        await sendNext(0);
        await hold.sourceTx;
      } else if (isEvm && turn % reorgEvery === 1) {
        await sendIntoReorg(source, (Math.floor(turn / reorgEvery) + SOURCES.indexOf(source)) % 2 === 1);
      } else await sendNext();
    }
    return sent;
  }

  const lanes = deal(total, LANE_SHARES[mode]).map((count, index) => runLane(SOURCES[index], count));
  const sent = (await Promise.all(lanes)).flat();
  const stuckHash = await hold.sourceTx;
  const stuck = sent.find(({ hash }) => hash === stuckHash);
  return { ended: sent.filter((each) => each !== stuck), dropped, stuck, reorganisations, release: hold.release };
}
