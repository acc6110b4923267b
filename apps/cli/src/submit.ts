// The one way in which a command's transactions are shown, exported, confirmed and sent.
import {
  exportTransactions,
  type TransactionOutcome,
  transactionCost,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import {
  buildBridgeGuard,
  buildBridgeStorage,
  chainNameOf,
  holdsRealMoney,
  type Signers,
  type Step,
  type SwapWarning,
  sendOnNear,
  sendStep,
} from "@estuary/bridge-adapter";
import type { Session } from "./session.ts";
import { createFile } from "./settings/files.ts";
import { signersFor } from "./signers.ts";
import { confirm, type Irreversible } from "./terminal/confirm.ts";
import { CliError } from "./terminal/errors.ts";
import { formatNear } from "./terminal/format.ts";
import { note, print, printResult } from "./terminal/output.ts";
import { needsAnswer, stopIfStrict, warningLines } from "./terminal/warnings.ts";

export interface Proposal {
  /** What will happen, in the user's terms. */
  summary: string[];
  steps: (Step | UnsignedTransaction)[];
  /** Joins the JSON result, whether or not anything is sent. */
  details?: object;
  /** Each has to be accepted, as mainnet has. */
  risks?: string[];
  /** The adapter's doubts. See `needsAnswer` for when they are asked about. */
  warnings?: SwapWarning[];
  irreversible?: Irreversible;
  /** Run after the questions, which may have taken any time, to refuse what has gone stale. */
  recheck?: () => Promise<unknown>;
  /** By default, the keys of the steps' chains and NEAR signer. */
  signers?: () => Promise<Signers>;
}

export interface Sent {
  transactions: { chain: Step["chain"]; description: string; hash: string }[];
  /** Of those on NEAR. */
  outcomes: TransactionOutcome[];
}

function toStep(step: Step | UnsignedTransaction): Step {
  return "chain" in step
    ? step
    : { ...step, chain: "near", description: step.description ?? `Call ${step.receiverId}` };
}

function describe({ network }: Session, steps: Step[]): string[] {
  const lines = steps.map((step, i) => {
    const signer = step.chain === "near" ? `, as ${step.signerId}` : "";
    return `  ${i + 1}. ${step.description} (${chainNameOf(network, step.chain)}${signer})`;
  });
  const onNear = steps.filter((step) => step.chain === "near");
  const { deposit, gasReserve } = transactionCost(onNear);
  const cost = `  Attaches ${formatNear(deposit)}, and holds up to ${formatNear(gasReserve)} for gas, most of which comes back.`;
  return [`Transactions on ${network.name}:`, ...lines, ...(onNear.length > 0 ? [cost] : [])];
}

function writeExport({ options }: Session, file: string, steps: Step[], preview: string[]): void {
  const onNear = steps.filter((step) => step.chain === "near");
  if (onNear.length < steps.length)
    throw CliError.usage("Only NEAR transactions can be exported. Use --dry-run --json.");
  const text = exportTransactions(onNear);
  note(...preview);
  if (file === "-") {
    print(...text.trimEnd().split("\n"));
  } else {
    createFile(file, text);
    printResult(options, { exported: file }, [`Wrote the unsigned transactions to ${file}. Nothing was sent.`]);
  }
}

async function send({ adapter }: Session, steps: Step[], signers: Signers): Promise<Sent> {
  const sent: Sent = { transactions: [], outcomes: [] };
  try {
    for (const [index, step] of steps.entries()) {
      // Shown as soon as it is known, so that it is not lost if the wait is cut short.
      const announce = (hash: string): void => note(`Sending ${index + 1} of ${steps.length}: ${hash}`);
      let hash: string;
      if (step.chain === "near" && signers.near) {
        const outcome = await sendOnNear(adapter, step, signers.near, announce);
        sent.outcomes.push(outcome);
        hash = outcome.transaction.hash;
      } else {
        hash = await sendStep(adapter, step, signers, announce);
      }
      sent.transactions.push({ chain: step.chain, description: step.description, hash });
    }
  } catch (error) {
    const done = sent.transactions.length;
    if (done > 0) note(`${done} of the ${steps.length} transactions succeeded, and their effects stand.`);
    throw error;
  }
  return sent;
}

export function mainnetRisk({ network }: Session): string[] {
  return holdsRealMoney(network) ? ["This is mainnet: it spends real money."] : [];
}

/** Resolves with null after a dry run or an export, which print their own result. */
export async function submit(session: Session, proposal: Proposal): Promise<Sent | null> {
  const { options } = session;
  const { summary, details, risks = [], warnings = [], irreversible } = proposal;
  stopIfStrict(options, warnings);
  const proposed = proposal.steps.map(toStep);
  const guard = await buildBridgeGuard(
    session.adapter,
    proposed.filter((step) => step.chain === "near"),
  );
  const steps = [...guard.map(toStep), ...proposed];
  const preview = [...summary, ...describe(session, steps)];
  const warned = [
    ...preview,
    ...risks,
    ...warningLines(warnings),
    ...(irreversible ? [`This cannot be undone. ${irreversible.warning}`] : []),
  ];
  if (options.dryRun) {
    printResult(options, { dryRun: true, ...details, transactions: steps }, [...warned, "Dry run: nothing was sent."]);
    return null;
  }
  if (options.export) {
    writeExport(session, options.export, steps, warned);
    return null;
  }

  const chains = steps.map(({ chain }) => chain);
  const signerId = steps.find((step) => step.chain === "near")?.signerId;
  const signers = await (proposal.signers?.() ?? signersFor(session, chains, signerId));
  note(...preview);
  const questions = [...risks, ...mainnetRisk(session)];
  await confirm(options, questions, irreversible, warnings);
  if (questions.length > 0 || needsAnswer(warnings) || irreversible) await proposal.recheck?.();
  return send(session, steps, signers);
}

/** For commands that have nothing to add to the result. */
export async function submitAndReport(session: Session, proposal: Proposal, done = "Done."): Promise<void> {
  const sent = await submit(session, proposal);
  if (sent) printResult(session.options, { ...proposal.details, transactions: sent.transactions }, [done]);
}

/** The bridge charges a payout's storage to whoever signs the transaction that causes it. */
export async function prepareToPay(
  session: Session,
  accountId: string,
  payee: ChainAddress,
): Promise<UnsignedTransaction[]> {
  return chainOf(payee) === "near" ? [] : buildBridgeStorage(session.adapter, { accountId });
}
