import {
  ATTACHED_GAS,
  type ExchangeInit,
  MAX_GUARDIANS,
  MAX_PROTOCOL_SHARE_BPS,
  MAX_TIMELOCK_SECONDS,
  STORAGE_BYTES,
  storageCost,
} from "@estuary/amm-contracts";
import { base64 } from "@scure/base";
import { checkAccountId, checkInteger } from "../checks.ts";
import { checkCode, codeHash } from "../code-hash.ts";
import { RequestError } from "../errors.ts";
import type { NearRpc } from "../near/rpc.ts";
import { functionCall, type UnsignedTransaction } from "../near/transaction.ts";
import { type Exchange, getConfig } from "../views/exchange.ts";
import { buildAdminCall, checkRole, operatorTopUp } from "./admin.ts";
import { callExchange, plan, type Signed } from "./call.ts";
import { createContractAccount, type NewContract } from "./new-contract.ts";

/** Two NEAR: about 90 listings with a bridge route each. */
const DEFAULT_OPERATOR_BALANCE = 2_000_000_000_000_000_000_000_000n;

/** The exchange cannot read its own code's size, and reckons it up to this many bytes too small. */
const CODE_SIZE_MARGIN = 1_000;

export interface DeployExchangeRequest extends NewContract {
  /** A direct sub-account of the signer. */
  exchangeId: string;
  init: ExchangeInit;
  /** YoctoNEAR beyond the code's storage, which pays for listings, routes and larger code. Default 2 NEAR. */
  operatorBalance?: bigint;
}

export interface UpgradeRequest extends Signed {
  code: Uint8Array;
}

async function checkExists(rpc: NearRpc, accountId: string, role: string): Promise<[]> {
  checkAccountId(accountId, role);
  if (await rpc.account(accountId)) return [];
  throw new RequestError(
    "UNKNOWN_ACCOUNT",
    `The ${role} ${accountId} does not exist on this network. Check its spelling.`,
  );
}

/** One transaction. `transactionCost` gives what it costs. */
export async function buildDeployExchange(
  rpc: NearRpc,
  request: DeployExchangeRequest,
): Promise<UnsignedTransaction[]> {
  const { exchangeId, init, operatorBalance = DEFAULT_OPERATOR_BALANCE } = request;
  const { guardians = [] } = init;
  checkAccountId(init.bridge_id, "bridge");
  if (init.wnear_id !== undefined) checkAccountId(init.wnear_id, "wNEAR token");
  for (const guardian of guardians) checkAccountId(guardian, "guardian");
  checkInteger(guardians.length, 0, MAX_GUARDIANS, "number of guardians");
  checkInteger(init.protocol_share_bps ?? 0, 0, MAX_PROTOCOL_SHARE_BPS, "protocol's share in basis points");
  checkInteger(init.timelock_seconds ?? 0, 0, MAX_TIMELOCK_SECONDS, "timelock in seconds");
  if (operatorBalance < 0n) throw new RequestError("BAD_ARGUMENT", "The operator's balance cannot be negative.");

  const target = {
    contractId: exchangeId,
    init: functionCall("new_subaccount", init, ATTACHED_GAS.plain),
    spareBalance: operatorBalance + storageCost(STORAGE_BYTES.parkedClaims),
    description: `Deploy an exchange at ${exchangeId}`,
  };
  // A mistyped owner could be registered by anyone, who would then own the exchange.
  return plan(createContractAccount(rpc, request, target), checkExists(rpc, init.owner_id, "owner"));
}

export async function buildAnnounceUpgrade(
  exchange: Exchange,
  { accountId, code }: UpgradeRequest,
): Promise<UnsignedTransaction[]> {
  checkCode(code);
  return buildAdminCall(exchange, { accountId, method: "announce_upgrade", args: { code_hash: await codeHash(code) } });
}

async function storedCodeBytes({ rpc, exchangeId }: Exchange): Promise<number> {
  if ((await rpc.account(exchangeId))?.usesPublishedCode) return 0;
  const params = { request_type: "view_code", account_id: exchangeId, finality: "optimistic" };
  return base64.decode((await rpc.request<{ code_base64: string }>("query", params)).code_base64).length;
}

/** Attaches NEAR if the new code is larger than the operator's balance covers. */
export async function buildApplyUpgrade(
  exchange: Exchange,
  { accountId, code }: UpgradeRequest,
): Promise<UnsignedTransaction[]> {
  const { rpc, exchangeId } = exchange;
  checkCode(code);
  const [config, block, hash] = await Promise.all([getConfig(exchange), rpc.block(), codeHash(code)]);
  checkRole(config, accountId, "apply_upgrade");
  if (config.upgrade?.code_hash !== hash) {
    const announced = config.upgrade ? `the announced code is ${config.upgrade.code_hash}` : "no upgrade is announced";
    throw new RequestError("NOT_ANNOUNCED", `This code's hash is ${hash}, but ${announced}.`);
  }
  if (block.timestamp < config.upgrade.ready_at) {
    throw new RequestError(
      "TIMELOCK",
      `The upgrade can be applied from ${new Date(config.upgrade.ready_at * 1000).toISOString()}.`,
    );
  }

  const growth = code.length - (await storedCodeBytes(exchange));
  const newRecords = config.state_version < 2 ? STORAGE_BYTES.parkedClaims : 0;
  const deposit = operatorTopUp(config, storageCost(Math.max(0, growth + CODE_SIZE_MARGIN) + newRecords));
  const options = { gas: ATTACHED_GAS.maximum, deposit, description: `Upgrade ${exchangeId} to code ${hash}` };
  return [callExchange(exchange, accountId, "apply_upgrade", code, options)];
}

/** Deletes every key of the exchange's account, which must sign. It cannot be undone. */
export async function buildLockAccount(exchange: Exchange): Promise<UnsignedTransaction[]> {
  const { rpc, exchangeId } = exchange;
  const [config, keys] = await Promise.all([getConfig(exchange), rpc.accessKeys(exchangeId)]);
  if (keys.length === 0)
    throw new RequestError("BAD_ARGUMENT", `${exchangeId} is locked already: it has no access keys.`);
  if (config.owner_id === exchangeId) {
    throw new RequestError(
      "FORBIDDEN",
      `${exchangeId} is its own owner, so nobody could operate it once locked. Transfer ownership first.`,
    );
  }
  await checkExists(rpc, config.owner_id, "owner");
  const actions = keys.map(({ publicKey }) => ({ type: "DeleteKey" as const, publicKey }));
  return [
    { signerId: exchangeId, receiverId: exchangeId, actions, description: `Delete every access key of ${exchangeId}` },
  ];
}
