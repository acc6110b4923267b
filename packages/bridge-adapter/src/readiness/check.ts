import { ClientError } from "@estuary/amm-client";
import type { BridgeAdapter } from "../adapter.ts";
import { probeNodes } from "../node-probe.ts";
import { commandFor } from "./commands.ts";
import { checkGuardians, checkKeys } from "./control-checks.ts";
import { checkListings, checkPools, checkSponsor, checkTrading } from "./market-checks.ts";
import { checkBridgeStorage, checkRouteFees, checkRoutes } from "./route-checks.ts";
import { checkConsole, checkKeeper, checkRelayer } from "./service-checks.ts";
import { type Check, type Fault, readSubject, type Subject, type Verdict } from "./subject.ts";
import type { Readiness, ReadinessCheck, ReadinessOptions, ReadinessProblem } from "./types.ts";

/** In the order in which a new operator does best to mend them: pools give the prices that fees are worked out from. */
const CHECKS: Record<string, Check> = {
  trading: checkTrading,
  listings: checkListings,
  pools: checkPools,
  routes: checkRoutes,
  "route fees": checkRouteFees,
  sponsor: checkSponsor,
  relayer: checkRelayer,
  keeper: checkKeeper,
  "bridge storage": checkBridgeStorage,
  guardians: checkGuardians,
  keys: checkKeys,
  console: checkConsole,
};

/** A service that does not answer fails the check that needs it, and leaves the rest of the list. */
async function run(check: Check, subject: Subject): Promise<Verdict> {
  try {
    return await check(subject);
  } catch (error) {
    if (!(error instanceof ClientError)) throw error;
    const advice = "Run `estuary admin check` again when it answers.";
    return { faults: [{ message: `It could not be checked. ${error.message}`, advice }], otherwise: "" };
  }
}

function reported(ok: boolean, message: string, advice: string | null): Verdict {
  return { faults: ok ? [] : [{ message, advice: advice ?? "" }], otherwise: message };
}

async function checkNodes(adapter: BridgeAdapter, { inBrowser }: ReadinessOptions): Promise<Verdict> {
  const failed = (await probeNodes(adapter)).filter(({ ok }) => !ok);
  const faults = failed.map(({ chain, problem, fix }): Fault => {
    const remedy = { kind: "serve", flags: `--keeper --console-rpc ${chain}=<url>` } as const;
    return inBrowser ? { message: problem ?? "", remedy } : { message: problem ?? "", advice: fix ?? "" };
  });
  return { faults, otherwise: "Each chain's node keeps the history that is needed." };
}

/**
 * Tests an exchange against its network: whether a stranger on another chain could trade on it now, and be paid.
 * It signs nothing. @throws If the exchange itself cannot be read.
 */
export async function checkReadiness(adapter: BridgeAdapter, options: ReadinessOptions = {}): Promise<Readiness> {
  const subject = await readSubject(adapter, options);
  const { exchangeId, server, relaying } = subject;

  function conclude(name: string, { faults, otherwise }: Verdict): ReadinessCheck {
    const problems = faults.map((fault): ReadinessProblem => {
      if ("advice" in fault) return { message: fault.message, fix: fault.advice };
      const fix = `estuary ${commandFor(subject, fault.remedy)} --exchange ${exchangeId} ${options.flags ?? ""}`;
      return { ...fault, fix: fix.trim() };
    });
    if (problems.length === 0) return { name, ok: true, fix: null, detail: otherwise, problems };
    const fix = [...new Set(problems.map((problem) => problem.fix))].join("\n");
    return { name, ok: false, fix, detail: problems.map(({ message }) => message).join(" "), problems };
  }

  const own = Object.entries(CHECKS).map(async ([name, check]) => conclude(name, await run(check, subject)));
  const nodes = checkNodes(adapter, options).then((verdict) => conclude("nodes", verdict));
  const checks = await Promise.all([...own, nodes]);
  const { checks: servers = [], warnings = [] } = (typeof server === "string" ? relaying : server) ?? {};
  for (const { name, ok, detail, fix } of servers) checks.push(conclude(name, reported(ok, detail, fix)));
  return { ready: checks.every(({ ok }) => ok), checks, warnings };
}
