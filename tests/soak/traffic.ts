// Sends the workload, one lane for each source chain. Base's lane loses a proof, and both EVM lanes reorganise.
import { setTimeout as sleep } from "node:timers/promises";
import type { BridgeAdapter } from "@estuary/bridge-adapter";
import { type Devnet, signersOf } from "@estuary/devnet";
import type { Ledger } from "./audit.ts";
import { FILL_FEE, fillKeyOf, isOwed } from "./fills.ts";
import { createRandom } from "./random.ts";
import { planTransfer, SOURCES, type Source, sendTransfer, type Transfer } from "./workload.ts";

/** Of a lane's transfers. */
const REORG_EVERY = { plain: 40, fills: 10 };
/** Of the transfers that could be filled, the share that offers the fee. */
const PAYING_SHARE = 0.85;
/** How long a sender waits for each fill, which keeps the lanes from outrunning a server that is being restarted. */
const FILL_WAIT_MS = 6_000;
/** Long enough for a server that wrongly read unfinalised blocks to have done so. */
const EXPOSURE_MS = 1_200;

export interface Traffic extends Ledger {
  reorganisations: number;
  /** Lets the withheld proof through, for whatever uses the devnet next. */
  release(): Promise<void>;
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
  beforeEach: () => Promise<void>,
): Promise<Traffic> {
  const signers = await signersOf(devnet.network, devnet.accounts.trader);
  const dropped: Transfer[] = [];
  const reorgEvery = REORG_EVERY[devnet.filler ? "fills" : "plain"];
  let reorganisations = 0;
  let hold: ReturnType<Devnet["withholdProof"]>;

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
      const giveUpAt = Date.now() + FILL_WAIT_MS;
      while (transfer.fee > 0n && Date.now() < giveUpAt && !(await isOwed(adapter, transfer))) await sleep(250);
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

  const lanes = SOURCES.map((source, index) => runLane(source, Math.ceil((total - index) / SOURCES.length)));
  const sent = (await Promise.all(lanes)).flat();
  const stuckHash = await hold.sourceTx;
  const stuck = sent.find(({ hash }) => hash === stuckHash);
  return { ended: sent.filter((each) => each !== stuck), dropped, stuck, reorganisations, release: hold.release };
}
