import { ExecutionError, functionCall } from "@estuary/amm-client";
import { chainOf, TGAS } from "@estuary/amm-contracts";
import { accountNamed, type TestAccount } from "./accounts.ts";
import { type Chains, GAS_MONEY } from "./chains.ts";
import { DevnetError } from "./errors.ts";
import type { DevnetEvmChain } from "./local-chain.ts";
import { NEAR_IDS } from "./near/ids.ts";
import { worth } from "./seed/catalogue.ts";
import { entriesOf, type SeededTokens } from "./seed/seeded.ts";
import { allFinished } from "./teardown.ts";
import type { Treasury } from "./treasury.ts";

/** Of each token. */
const DOLLARS = { inventory: 100_000, minFee: 0.05, maxTransfer: 10_000, maxOutstanding: 50_000 };
const FEE_BPS = 5;

export interface DevnetFiller {
  near: TestAccount["near"];
  tokens: Record<string, { minFee: bigint; feeBps: number; maxTransfer: bigint; maxOutstanding: bigint }>;
  confirmations: Record<DevnetEvmChain, number>;
}

/** Gives the filler the bridge's trust, and every seeded token that is at home on an EVM chain. A kept one is left as it is. */
export async function setUpFiller(chains: Chains, treasury: Treasury, seeded: SeededTokens): Promise<DevnetFiller> {
  const { near } = chains;
  const keys = accountNamed("filler").near;
  const { accountId: account_id } = keys;
  const held = entriesOf(seeded).filter(([, { origin }]) => ["eth", "base"].includes(chainOf(origin)));
  if (held.length === 0)
    throw new DevnetError(
      "BAD_ARGUMENT",
      "A filler needs the seeded tokens of Ethereum or Base, and this devnet has none.",
    );
  await near.rpc.view(NEAR_IDS.bridge, "required_balance_for_fast_transfer").catch((cause: unknown) => {
    if (!(cause instanceof ExecutionError)) throw cause;
    throw new DevnetError("DATA_MISMATCH", "This devnet's bridge has no fast transfers. Choose another folder.", {
      cause,
    });
  });

  const grant = { role: "UnrestrictedRelayer", account_id };
  // The role comes last, so that a start that was cut short is made again.
  if (!(await near.rpc.view(NEAR_IDS.bridge, "acl_has_role", grant))) {
    if (!(await near.rpc.account(account_id))) await near.createAccount(account_id, GAS_MONEY.near);
    await allFinished(held.map(([key, token]) => treasury.pay(token, [[account_id, worth(key, DOLLARS.inventory)]])));
    const operator = accountNamed("operator").near.accountId;
    await near.send(operator, NEAR_IDS.bridge, [functionCall("acl_grant_role", grant, 10n * TGAS)]);
  }

  const tokens = held.map(([key, { nearId }]) => [
    nearId,
    {
      minFee: worth(key, DOLLARS.minFee),
      feeBps: FEE_BPS,
      maxTransfer: worth(key, DOLLARS.maxTransfer),
      maxOutstanding: worth(key, DOLLARS.maxOutstanding),
    },
  ]);
  return { near: keys, tokens: Object.fromEntries(tokens), confirmations: { eth: 1, base: 1 } };
}
