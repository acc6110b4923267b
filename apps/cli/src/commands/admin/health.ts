import { getHealth, type Health } from "@estuary/amm-client";
import type { Backlog, Finding, Health as ServerHealth } from "@estuary/server/api";
import { readCode } from "../../contracts.ts";
import { type Options, openSession } from "../../session.ts";
import { CliError, EXIT, messageOf } from "../../terminal/errors.ts";
import { formatDuration, formatNear, formatPercent, formatTime, formatToken } from "../../terminal/format.ts";
import { listing, note, printResult, table } from "../../terminal/output.ts";
import { openTokenBook, type TokenBook } from "../../token-book.ts";

function describeBacklog({ pending, stalled, declined, oldestSeconds }: Backlog): string {
  const oldest = oldestSeconds === null ? "" : `; the oldest has waited ${formatDuration(oldestSeconds)}`;
  return `${pending} pending, ${stalled} stalled, ${declined} declined${oldest}`;
}

function describeServer({ problems, warnings = [], gasMoney = [] }: ServerHealth): string[] {
  const lines = (label: string, findings: Finding[]): string[] =>
    findings.flatMap(({ part, message, fix }) => [`${label}: ${part}: ${message}`, ...(fix ? [`  ${fix}`] : [])]);
  const balances = gasMoney.map(({ role, chain, stepsLeft }) => [
    `The ${role} on ${chain}`,
    `can pay for ${stepsLeft} steps`,
  ]);
  return [...table(balances, "  "), ...lines("problem", problems), ...lines("warning", warnings)];
}

function describeSettings({ config, codeHash, matchesBuild, accessKeys, storage, sponsor }: Health): string[][] {
  const { upgrade, pending_owner_id: proposed, pending_guardians: next } = config;
  const keys = accessKeys.map(({ publicKey, fullAccess }) => [
    "Access key",
    `${publicKey}${fullAccess ? " (full access)" : ""}`,
  ]);
  return [
    ["Trading", config.paused ? "paused" : "open"],
    ["Code", `${codeHash} (${matchesBuild ? "matches" : "differs from"} this build)`],
    ["Upgrade", upgrade ? `${upgrade.code_hash}, from ${formatTime(upgrade.ready_at)}` : "none announced"],
    ["Timelock", formatDuration(config.timelock_seconds)],
    ["Owner", config.owner_id + (proposed ? `, offered to ${proposed}` : "")],
    ["Guardians", config.guardians.join(", ") || "none"],
    ...(next ? [[`Guardians from ${formatTime(next.ready_at)}`, next.guardians.join(", ") || "none"]] : []),
    ["Fee setter", config.fee_setter_id ?? "none"],
    ...(keys.length > 0 ? keys : [["Access keys", "none: the account is locked"]]),
    ["Protocol's share", formatPercent(config.protocol_share_bps)],
    [
      "Storage",
      `${storage.usedBytes} bytes used; ${formatNear(storage.operatorBalance)} pays for ${storage.runwayBytes} more`,
    ],
    [
      "Sponsor",
      `${formatNear(sponsor.budget)}: ${sponsor.registrations} registrations or ${sponsor.restingOrders} resting orders`,
    ],
  ];
}

function describeSolvency(book: TokenBook, { solvency }: Health): string[] {
  const rows = solvency.map(({ tokenId, balance, owed, liabilities, solvent }) => {
    const token = book.onNear(tokenId);
    const amounts = [balance, owed, liabilities.fees, liabilities.strays].map((amount) =>
      amount === null ? "unknown" : formatToken(amount, { ...token, symbol: "" }),
    );
    return [token.symbol, ...amounts, solvent ? "yes" : "NO"];
  });
  return listing(["token", "holds", "owes", "fees", "strays", "solvent"], rows, "It has no tokens yet.");
}

export async function status(input: Options & { code?: string }): Promise<void> {
  const { adapter, network, api } = await openSession(input);
  const exchange = adapter.exchange();
  const [book, health, backlog] = await Promise.all([
    openTokenBook(adapter),
    getHealth(exchange, { code: readCode(input.code) }),
    api?.getBacklog().catch((error: unknown) => note(`warning: ${messageOf(error)}`)),
  ]);
  printResult(input, { exchangeId: exchange.exchangeId, ...health, backlog }, [
    `${exchange.exchangeId} on ${network.name}, at block ${health.block.height}`,
    ...table([...describeSettings(health), backlog ? ["Relayer", describeBacklog(backlog)] : null], "  "),
    "",
    ...describeSolvency(book, health),
    ...health.warnings.map(({ severity, message }) => `${severity}: ${message}`),
  ]);
  if (health.warnings.some(({ severity }) => severity === "critical")) process.exitCode = EXIT.attention;
}

export async function relayer(input: Options): Promise<void> {
  const { api } = await openSession(input);
  if (!api) {
    throw new CliError(
      "NO_SERVER",
      "Only this exchange's server knows that. Give its URL as --network, or as the config's server.",
    );
  }
  const [backlog, stalled, declined, health] = await Promise.all([
    api.getBacklog(),
    api.getStalled(),
    api.getDeclined(),
    api.getHealth(),
  ]);
  const rows = [...stalled.items, ...declined.items].map(({ id, sourceTx, stage, since, reason }) => [
    sourceTx ?? id,
    stage,
    formatTime(since),
    reason,
  ]);
  printResult(input, { backlog, stalled: stalled.items, declined: declined.items, health }, [
    describeBacklog(backlog),
    ...describeServer(health),
    ...listing(["transfer", "stage", "since", "reason"], rows, "No transfer is held up."),
  ]);
  if (backlog.stalled > 0) process.exitCode = EXIT.attention;
}
