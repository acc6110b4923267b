// Who controls the exchange, and which code it runs.
import {
  buildAdminCall,
  buildAnnounceUpgrade,
  buildApplyUpgrade,
  buildLockAccount,
  codeHash,
  type Exchange,
} from "@estuary/amm-client";
import { isAccountId, MAX_TIMELOCK_SECONDS } from "@estuary/amm-contracts";
import type { Signers } from "@estuary/bridge-adapter";
import { readCode } from "../../contracts.ts";
import type { Options } from "../../session.ts";
import { ifKeyed } from "../../settings/keyring.ts";
import { nearSigner } from "../../signers.ts";
import { submitAndReport } from "../../submit.ts";
import { CliError } from "../../terminal/errors.ts";
import { formatDuration } from "../../terminal/format.ts";
import { openOperator } from "./operator.ts";

const HAND_OVER = "Once the offer is accepted, the present owner has no powers left.";

/** Whoever created a mistyped account later would have the role. */
export async function requireAccounts({ rpc }: Exchange, accountIds: string[]): Promise<void> {
  for (const accountId of accountIds) {
    if (isAccountId(accountId) && (await rpc.account(accountId))) continue;
    throw CliError.usage(`There is no account "${accountId}" on this network. Check its spelling.`);
  }
}

export async function offerOwnership(input: Options & { newOwner: string }): Promise<void> {
  const { exchange, call, forGood } = await openOperator(input);
  await requireAccounts(exchange, [input.newOwner]);
  const args = { owner_id: input.newOwner };
  await call(`offer ownership to ${input.newOwner}`, { method: "propose_owner", args }, forGood(HAND_OVER));
}

export async function acceptOwnership(input: Options): Promise<void> {
  const { session, exchange, config, forGood } = await openOperator(input);
  if (!config.pending_owner_id) throw new CliError("NOTHING_TO_DO", `${exchange.exchangeId} is not on offer.`);
  const accountId = session.keys.accountId(config.pending_owner_id);
  await submitAndReport(session, {
    summary: [`${exchange.exchangeId}: pass from ${config.owner_id} to ${accountId}`],
    steps: await buildAdminCall(exchange, { accountId, method: "accept_ownership" }),
    irreversible: forGood(HAND_OVER),
  });
}

export async function cancelOffer(input: Options): Promise<void> {
  const { call } = await openOperator(input);
  await call("withdraw the offer of ownership", { method: "propose_owner", args: { owner_id: null } });
}

export async function setGuardians(input: Options & { guardians: string[]; none?: boolean }): Promise<void> {
  const { guardians, none = false } = input;
  if (none !== (guardians.length === 0)) {
    throw CliError.usage("Name the guardians, or give --none to remove them all. `estuary admin status` shows them.");
  }
  const { exchange, config, call } = await openOperator(input);
  await requireAccounts(exchange, guardians);
  const leaving = config.state_version >= 2 ? config.guardians.filter((guardian) => !guardians.includes(guardian)) : [];
  const delay = leaving.length > 0 ? `; ${leaving.join(", ")} will serve until the timelock has run` : "";
  await call(`set the guardians to ${guardians.join(", ") || "nobody"}${delay}`, {
    method: "set_guardians",
    args: { guardians },
  });
}

export async function announceUpgrade(input: Options & { code?: string }): Promise<void> {
  const code = readCode(input.code);
  const { session, exchange, accountId, config } = await openOperator(input);
  const hash = await codeHash(code);
  await submitAndReport(session, {
    summary: [`${exchange.exchangeId}: code ${hash} can be applied after ${formatDuration(config.timelock_seconds)}`],
    steps: await buildAnnounceUpgrade(exchange, { accountId, code }),
    details: { codeHash: hash },
  });
}

export async function applyUpgrade(input: Options & { code?: string }): Promise<void> {
  const code = readCode(input.code);
  const { session, exchange, accountId, forGood } = await openOperator(input);
  await submitAndReport(session, {
    summary: [],
    steps: await buildApplyUpgrade(exchange, { accountId, code }),
    details: { codeHash: await codeHash(code) },
    irreversible: forGood("The new code takes charge of every token that the exchange holds."),
  });
}

export async function cancelUpgrade(input: Options): Promise<void> {
  const { call } = await openOperator(input);
  await call("cancel the announced upgrade", { method: "cancel_upgrade" });
}

export async function setTimelock(input: Options & { duration: number }): Promise<void> {
  const { config, call, forGood } = await openOperator(input);
  const [present, seconds] = [formatDuration(config.timelock_seconds), input.duration];
  if (seconds <= config.timelock_seconds || seconds > MAX_TIMELOCK_SECONDS) {
    throw CliError.usage(
      `The timelock is ${present}. It can only be lengthened, to at most ${formatDuration(MAX_TIMELOCK_SECONDS)}.`,
    );
  }
  await call(
    `lengthen the timelock from ${present} to ${formatDuration(seconds)}`,
    { method: "set_timelock", args: { seconds } },
    forGood("A timelock can never be shortened, not even to fix a fault."),
  );
}

export async function lock(input: Options): Promise<void> {
  const { session, exchange, accountId, forGood } = await openOperator(input);
  const { exchangeId } = exchange;
  // `deploy` gives the exchange the key of the account that created it, and `dev` gives it the owner's.
  const signers = async (): Promise<Signers> => {
    const parent = exchangeId.slice(exchangeId.indexOf(".") + 1);
    const keys = await exchange.rpc.accessKeys(exchangeId);
    for (const keyOf of [exchangeId, parent, accountId]) {
      const near = await ifKeyed(() => nearSigner(session, exchangeId, keyOf));
      if (near && keys.some(({ publicKey }) => publicKey === near.publicKey)) return { near };
    }
    return { near: await nearSigner(session, exchangeId) };
  };
  await submitAndReport(session, {
    summary: [],
    steps: await buildLockAccount(exchange),
    irreversible: forGood(
      `Nobody can sign as ${exchangeId} again. If the owner's keys are lost too, the code is fixed for good.`,
    ),
    signers,
  });
}
