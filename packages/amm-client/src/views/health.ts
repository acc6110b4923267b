import { type ConfigView, STATE_VERSION, STORAGE_BYTES, storageCost, type TokenView } from "@estuary/amm-contracts";
import { codeHash } from "../code-hash.ts";
import { RequestError } from "../errors.ts";
import type { AccessKeyInfo, BlockInfo } from "../near/rpc.ts";
import { type Exchange, getConfig, getTokens, pinExchange } from "./exchange.ts";
import { getSolvency, type Solvency } from "./solvency.ts";

export interface HealthWarning {
  code:
    | "INSOLVENT"
    | "UNREADABLE_TOKEN"
    | "CODE_MISMATCH"
    | "OLD_STATE"
    | "UNLOCKED"
    | "PAUSED"
    | "UPGRADE_PENDING"
    | "GUARDIANS_LEAVING"
    | "SPONSOR_LOW"
    | "STORAGE_LOW"
    | "STRAYS";
  severity: "critical" | "warning" | "notice";
  message: string;
  tokenId?: string;
}

export interface Health {
  block: BlockInfo;
  config: ConfigView;
  tokens: TokenView[];
  codeHash: string | null;
  /** Null when no build was given to compare with. */
  matchesBuild: boolean | null;
  accessKeys: AccessKeyInfo[];
  /** No key is left, so the code changes only through the timelock. */
  locked: boolean;
  /** NEAR amounts. Users prepay their own records; `runwayBytes` is what the operator's balance can still pay for. */
  storage: { usedBytes: number; staked: bigint; balance: bigint; operatorBalance: bigint; runwayBytes: number };
  /** How many of each the budget would pay for alone. Registrations are counted at the dearest sponsored token's price. */
  sponsor: { budget: bigint; registrations: number; restingOrders: number; claims: number };
  solvency: Solvency[];
  /** The most serious first. */
  warnings: HealthWarning[];
}

const USUAL_REGISTRATION_BYTES = 125;
const LOW_SPONSOR_ORDERS = 20;
/** About five more listings. */
const LOW_RUNWAY_BYTES = 10_000;

function tokenWarnings(solvency: Solvency, listed: boolean): HealthWarning[] {
  const { tokenId } = solvency;
  // An unlisted token can report any balance, and harms only its own pools.
  const severity = listed ? "critical" : "warning";
  if (solvency.balance === null) {
    return [
      { code: "UNREADABLE_TOKEN", severity, tokenId, message: `${tokenId} does not report the exchange's balance.` },
    ];
  }
  if (!solvency.solvent) {
    return [
      {
        code: "INSOLVENT",
        severity,
        tokenId,
        message: `The exchange holds less ${tokenId} than it owes. Pause the token.`,
      },
    ];
  }
  if (solvency.liabilities.strays === 0n) return [];
  return [{ code: "STRAYS", severity: "notice", tokenId, message: `Stray ${tokenId} is waiting to be returned.` }];
}

function findWarnings(health: Omit<Health, "warnings">): HealthWarning[] {
  const { config, sponsor, storage, tokens } = health;
  const warnings = health.solvency.flatMap((solvency, i) => tokenWarnings(solvency, tokens[i]?.listed ?? false));
  const warn = (
    applies: boolean,
    code: HealthWarning["code"],
    severity: HealthWarning["severity"],
    message: string,
  ): void => {
    if (applies) warnings.push({ code, severity, message });
  };
  warn(health.matchesBuild === false, "CODE_MISMATCH", "warning", "The deployed code is not this build.");
  warn(
    config.state_version < STATE_VERSION,
    "OLD_STATE",
    "warning",
    `Its state is version ${config.state_version}, in which fees can rise past what an order signed. Upgrade it.`,
  );
  warn(config.paused, "PAUSED", "warning", "Trading is paused. Withdrawals still work.");
  warn(
    sponsor.restingOrders < LOW_SPONSOR_ORDERS,
    "SPONSOR_LOW",
    "warning",
    "The sponsor budget is low. Fund it, or orders will be refunded or end as claims.",
  );
  warn(
    storage.runwayBytes < LOW_RUNWAY_BYTES,
    "STORAGE_LOW",
    "warning",
    "The operator's balance is low. Attach NEAR to the next owner call.",
  );
  warn(
    config.upgrade !== null,
    "UPGRADE_PENDING",
    "notice",
    `An upgrade to code ${config.upgrade?.code_hash} is announced.`,
  );
  const leaving = config.guardians.filter(
    (guardian) => config.pending_guardians?.guardians.includes(guardian) === false,
  );
  warn(
    leaving.length > 0,
    "GUARDIANS_LEAVING",
    "notice",
    `The owner has removed ${leaving.join(", ")} from the guardians, which takes effect after the timelock.`,
  );
  warn(
    health.accessKeys.some((key) => key.fullAccess),
    "UNLOCKED",
    "notice",
    "The account has a full-access key, which can replace the code without the timelock.",
  );
  for (const { token_id: tokenId } of tokens.filter((token) => token.paused)) {
    warnings.push({ code: "PAUSED", severity: "warning", tokenId, message: `Trading in ${tokenId} is paused.` });
  }
  const order = ["critical", "warning", "notice"];
  return warnings.sort((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
}

function sponsorRunway(config: ConfigView, tokens: TokenView[]): Health["sponsor"] {
  const budget = BigInt(config.sponsor_budget);
  const registration = tokens
    .filter((token) => token.sponsor_fee !== "0")
    .map((token) => BigInt(token.registration_deposit))
    .reduce((dearest, cost) => (cost > dearest ? cost : dearest), storageCost(USUAL_REGISTRATION_BYTES));
  return {
    budget,
    registrations: Number(budget / registration),
    restingOrders: Number(budget / storageCost(STORAGE_BYTES.order)),
    claims: Number(budget / storageCost(STORAGE_BYTES.claim)),
  };
}

/** A deployment's state at one block. Pass the built wasm, or its hash, to compare the code with. */
export async function getHealth(
  exchange: Exchange,
  build: { code?: Uint8Array; codeHash?: string } = {},
): Promise<Health> {
  const pinned = await pinExchange(exchange);
  const { rpc, exchangeId } = pinned;
  const account = await rpc.account(exchangeId);
  if (!account) throw new RequestError("UNKNOWN_ACCOUNT", `The account ${exchangeId} does not exist on this network.`);

  const [block, config, tokens, accessKeys, expectedHash] = await Promise.all([
    rpc.block(),
    getConfig(pinned),
    getTokens(pinned),
    rpc.accessKeys(exchangeId),
    build.code ? codeHash(build.code) : build.codeHash,
  ]);
  const operatorBalance = BigInt(config.operator_balance);
  const health = {
    block,
    config,
    tokens,
    codeHash: account.codeHash,
    matchesBuild: expectedHash === undefined ? null : expectedHash === account.codeHash,
    accessKeys,
    locked: accessKeys.length === 0,
    storage: {
      usedBytes: account.storageBytes,
      staked: storageCost(account.storageBytes),
      balance: account.balance,
      operatorBalance,
      runwayBytes: Number(operatorBalance / storageCost(1)),
    },
    sponsor: sponsorRunway(config, tokens),
    solvency: await Promise.all(tokens.map((token) => getSolvency(pinned, token.token_id))),
  };
  return { ...health, warnings: findWarnings(health) };
}
