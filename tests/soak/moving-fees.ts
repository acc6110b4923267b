// Weather for the hosted relayer: its quotes jump, and it changes its mind about which tokens it takes.
import type { Devnet } from "@estuary/devnet";
import type { Random } from "./random.ts";
import { DOLLARS } from "./workload.ts";

const MOVE_MS = 4_000;
/** Multiples of the usual quote. The highest is beyond what the keeper may raise a route's fee to. */
const LEVELS = [0.7, 1, 1, 1.3, 1.8, 3];
/** Below every level and its swing, so that whatever was sent at one of them is carried in the end. */
const CALM = 0.6;

export interface MovingFees {
  moves: number;
  calm(): void;
}

export function moveFees({ hosted, tokens }: Devnet, random: Random): MovingFees {
  const timer = setInterval(() => {
    fees.moves++;
    hosted.setFeeLevel(random.pick(LEVELS));
    if (random.next() < 0.15) hosted.setAllowlisted(tokens[DOLLARS.base].nearId, random.next() < 0.7);
  }, MOVE_MS);
  const fees = {
    moves: 0,
    calm() {
      clearInterval(timer);
      hosted.setFeeLevel(CALM);
    },
  };
  return fees;
}
