import { buildRemedies, checkReadiness, type Readiness, routineProblems } from "@estuary/bridge-adapter";
import { createApiClient, reportOnServer } from "@estuary/server/api";
import { type Options, openSession, type Session } from "../../session.ts";
import { submitAndReport } from "../../submit.ts";
import { EXIT } from "../../terminal/errors.ts";
import { printResult, table } from "../../terminal/output.ts";
import { openTokenBook, type TokenBook } from "../../token-book.ts";
import { openOperator } from "./operator.ts";

type CheckInput = Options & { server?: string };

function forShell(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function readReadiness({ adapter, api: configured }: Session, { network, server }: CheckInput): Promise<Readiness> {
  const api = server ? createApiClient(server) : configured;
  const isImplied = network === (process.env.ESTUARY_NETWORK ?? "devnet");
  return checkReadiness(adapter, {
    readServer: api && (() => reportOnServer(api)),
    flags: isImplied ? undefined : `--network ${forShell(network)}`,
  });
}

function withSymbols(book: TokenBook, text: string): string {
  const isListed = (word: string): boolean => book.all.some(({ nearId, listed }) => listed && nearId === word);
  return text.replace(/[\w-]+(?:\.[\w-]+)+/g, (word) => (isListed(word) ? book.onNear(word).symbol : word));
}

function describe(book: TokenBook, { checks }: Readiness): string[] {
  const rows = checks.flatMap(({ name, ok, detail, problems }) => {
    if (ok) return [["ok", name, detail]];
    return problems.flatMap(({ message, fix }, i) => [
      [i === 0 ? "NO" : "", i === 0 ? name : "", withSymbols(book, message)],
      ["", "", `  ${fix}`],
    ]);
  });
  return table(rows, "  ");
}

export async function check(input: CheckInput): Promise<void> {
  const session = await openSession(input);
  const { exchangeId } = session.adapter.exchange();
  const [readiness, book] = await Promise.all([readReadiness(session, input), openTokenBook(session.adapter)]);
  const { ready, checks, warnings } = readiness;
  const routine = routineProblems(readiness).length;
  const hints = [
    routine > 0 && `\`estuary admin fix\` mends ${routine} of these in one go.`,
    !input.server && !session.api && "If a server follows this exchange, name it with --server.",
  ];
  const brief = checks.map(({ name, ok, fix, detail }) => ({ name, ok, fix, detail }));
  printResult(input, { ready, checks: brief, warnings }, [
    ...describe(book, readiness),
    ...warnings.map(({ part, message, fix = "" }) => `warning: ${part}: ${message} ${fix}`.trim()),
    "",
    `${exchangeId} is ${ready ? "ready" : "not ready"} on ${session.network.name}.`,
    ...hints.filter((hint) => hint !== false),
  ]);
  if (!ready) process.exitCode = EXIT.attention;
}

export async function fix(input: CheckInput): Promise<void> {
  const { session, exchange, accountId } = await openOperator(input);
  const problems = routineProblems(await readReadiness(session, input));
  const details = { fixes: problems.map((problem) => problem.fix) };
  const next = "`estuary admin check` shows what is left.";
  if (problems.length === 0) {
    return printResult(input, { ...details, transactions: [] }, [`Nothing can be mended without a choice. ${next}`]);
  }
  const proposal = {
    summary: ["This does the same as:", ...details.fixes.map((command) => `  ${command}`)],
    steps: await buildRemedies(exchange, { accountId, remedies: problems.map(({ remedy }) => remedy) }),
    details,
  };
  await submitAndReport(session, proposal, `Done. ${next}`);
}
