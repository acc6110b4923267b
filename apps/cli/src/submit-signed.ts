// The one way in which an owner on another chain acts: their key signs text, and the server or a NEAR account submits it.
import { type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import {
  buildOpenCall,
  describeAction,
  type OpenCall,
  type OwnerRequest,
  previewOpenCall,
  signText,
  whyCannotSign,
} from "@estuary/bridge-adapter";
import { isServersRefusal } from "@estuary/server/api";
import type { Session } from "./session.ts";
import { signersFor } from "./signers.ts";
import { mainnetRisk, type Proposal, type Sent, submit } from "./submit.ts";
import { confirm } from "./terminal/confirm.ts";
import { CliError } from "./terminal/errors.ts";
import { note, printResult } from "./terminal/output.ts";
import { stopIfStrict, warningLines } from "./terminal/warnings.ts";

export interface SignedProposal extends Pick<Proposal, "summary" | "details" | "risks" | "warnings"> {
  request: OwnerRequest;
  /** What an owner who cannot sign can do instead. */
  otherwise?: string;
}

async function requireKey({ adapter }: Session, owner: ChainAddress, otherwise = ""): Promise<void> {
  const reason = await whyCannotSign(adapter, owner);
  if (reason)
    throw new CliError("NO_KEY", `${localAddressOf(owner)} ${reason}, so it cannot sign. ${otherwise}`.trim());
}

/** Resolves with the server's reason if it does not submit the call. */
async function askServer({ api, options }: Session, call: OpenCall): Promise<Sent | string> {
  if (options.export) return "";
  if (!api) return "The network's config names no server for this exchange.";
  try {
    const { txHash: hash } = await api.submitAction(call);
    note(`The server submitted it: ${hash}`);
    return { transactions: [{ chain: "near", description: `Submit ${call.method}`, hash }], outcomes: [] };
  } catch (error) {
    if (isServersRefusal(error)) return error.message;
    throw error;
  }
}

function submitterOf({ keys }: Session, call: OpenCall, reason: string): string {
  try {
    return keys.accountId();
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    const ways = `Give a NEAR account with --account and --near-key, or have anyone call ${call.method} on the exchange with`;
    throw new CliError("NO_KEY", `${reason} ${ways} ${JSON.stringify(call.args)}`.trim());
  }
}

/** Resolves with null after a dry run or an export. `outcomes` is empty if the server submitted it. */
export async function submitSigned(session: Session, proposal: SignedProposal): Promise<Sent | null> {
  const { adapter, options } = session;
  const { summary, details, risks = [], warnings = [] } = proposal;
  const { owner, action, method, args } = proposal.request;
  stopIfStrict(options, warnings);
  if (action) await requireKey(session, owner, proposal.otherwise);
  const asked = action && (await describeAction(adapter, owner, action));
  const preview = [...summary, ...(asked ? ["To sign:", ...asked.text.split("\n").map((line) => `  ${line}`)] : [])];
  if (options.dryRun) {
    const lines = [...preview, ...risks, ...warningLines(warnings), "Dry run: nothing was signed or sent."];
    printResult(options, { dryRun: true, ...details, method, args, textToSign: asked?.text, transactions: [] }, lines);
    return null;
  }

  const signers = asked ? await signersFor(session, [chainOf(owner)]) : {};
  note(...preview);
  await confirm(options, [...risks, ...mainnetRisk(session)], undefined, warnings);
  const call = { method, args: asked ? { ...args, signed: await signText(adapter, signers, asked) } : args };
  await previewOpenCall(adapter, call);
  const answer = await askServer(session, call);
  if (typeof answer !== "string") return answer;
  const accountId = submitterOf(session, call, answer);
  const steps = await buildOpenCall(adapter, accountId, call);
  return submit(session, { summary: [`${answer} ${accountId} submits it.`.trim()], details, steps });
}
