import { buildFeeTopUp, parseTransactionHash, planTopUp } from "@estuary/bridge-adapter";
import { type Options, openSession } from "../session.ts";
import { submitAndReport } from "../submit.ts";
import { CliError } from "../terminal/errors.ts";
import { formatNear } from "../terminal/format.ts";
import { lookUp } from "../tracking.ts";

/** An outside service names the price, so more than this has to be typed, even with --yes. */
const MAX_UNASKED = 2n * 10n ** 24n;

export async function topUp(input: Options & { hash: string; index?: number; amount?: bigint }): Promise<void> {
  if (input.amount === 0n) throw CliError.usage("--amount must be above zero.");
  const { hash } = parseTransactionHash(input.hash);
  const session = await openSession(input);
  const status = await lookUp(session, hash, input.index);
  const plan = await planTopUp(session.adapter, status);
  if (!plan) {
    const rule = "Only a transfer that began on NEAR, or an exchange's payout, can be topped up, while it waits.";
    throw new CliError("NOTHING_TO_DO", `${rule} This one is ${status.state}: ${status.summary}`);
  }
  const { amount = plan.amount } = input;
  if (amount === 0n) {
    const retry = "Any --amount has it look at the transfer again.";
    throw new CliError("NOTHING_TO_DO", `The fee already meets the hosted relayer's quote. ${retry}`);
  }
  if (input.amount === undefined && amount > MAX_UNASKED)
    throw CliError.usage(`The top-up would be ${formatNear(amount)}. To pay that much, give it as --amount.`);

  await submitAndReport(session, {
    summary: [`Add ${formatNear(amount)} to the relayer's fee, which lacks ${formatNear(plan.shortfall)}`],
    steps: [buildFeeTopUp(session.adapter, { ...plan, amount, accountId: session.keys.accountId() })],
    details: { amount, shortfall: plan.shortfall },
  });
}
