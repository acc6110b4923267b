// One market for tests of what a single user is owed: 5,000 A and 7,000 B, with routes to Ethereum at 0.01. The
// chain is stepped, so another party can act between any two receipts.
import { parseAmount } from "@estuary/amm-math";
import { TGAS } from "../src/interface/index.ts";
import { E18, NEAR, PUPPET_WASM, YOCTO } from "./chain.ts";
import { startExchange } from "./exchange.ts";
import { Promises } from "./fuzz/promises.ts";
import { idOf } from "./outcome.ts";
import { startSteppedChain } from "./stepped-chain.ts";

export const TIMELOCK = 172_800;
export const units = (text) => parseAmount(`${text}`, 18);
export const ethAddress = (number) => `eth:0x${number.toString(16).padStart(40, "0")}`;
export const TRADER = ethAddress(0xabab);
export const FEE = units("0.01");
export const AMOUNT = 100n * E18;
/** What the pool gives for `AMOUNT` of A: 136.85 B. */
export const OUTPUT = (AMOUNT * 9970n * 7000n * E18) / (5000n * E18 * 10_000n + AMOUNT * 9970n);

/** @param code The exchange's wasm, if not this build's. */
export async function startScenario(code) {
  const w = await startExchange({ guardians: ["guardian.near"] }, { chain: startSteppedChain(), code });
  const promises = new Promises(w);
  const options = { sponsorFee: FEE, code: PUPPET_WASM };
  const [a, b] = [await w.token("a.near", options), await w.token("b.near", options)];
  await w.pool([a, b], [5000n * E18, 7000n * E18]);
  for (const token of [a, b]) await w.route(token, "eth", FEE);
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR });
  const stranger = await w.account("stranger.near");
  for (const holder of [w.bridge, stranger]) await w.give(a, holder, 10n ** 33n);
  await w.wait(TIMELOCK);

  return {
    ...w,
    ...{ a, b, stranger, promises },
    /** As the tokens' and the bridge's own receipts tell it. */
    paid: (owner, token) => promises.paid.get(`${owner} ${idOf(token)}`) ?? 0n,
    /** A bridged order of A; by default the trader's, for B. */
    arrive: async (fields = {}, amount = AMOUNT) =>
      w.transfer(w.bridge, a, amount, await w.order({ refundTo: TRADER, ...fields }), { gas: 210n * TGAS }),
    pushClaim: (owner, token_id) => w.send(stranger, w.exchange, "claim", { token_id, owner }),
    pauseBridge: (isPaused) => w.script(w.bridge, "ft_on_transfer", isPaused ? { panic: "paused" } : null),
    emptySponsor: async () => w.admin("withdraw_sponsor", { amount: (await w.get("get_config")).sponsor_budget }),
    as: (signer, method, args = {}) => w.send(signer, w.exchange, method, args, YOCTO),
  };
}
