// Stake is locked and released as on a real chain, but the genesis validator makes every block and nobody earns rewards.
import { type BlockContext, type Execution, fail } from "./execution.ts";
import { ACCOUNTS, PROPOSALS, type State } from "./state.ts";

/** A seat takes 1/6,250 of all stake, and a proposal at least a tenth of a seat. */
const TOTAL_STAKE_PER_MINIMUM = 62_500n;
const EPOCHS_TO_UNLOCK = 3;

export function stake(x: Execution, amount: bigint, publicKey: string): void {
  const { account, accountId: account_id, block } = x;
  const added = amount > account.locked ? amount - account.locked : 0n;
  if (added > account.amount) {
    fail("TriesToStake", { account_id, stake: `${amount}`, locked: `${account.locked}`, balance: `${account.amount}` });
  }
  if (amount === 0n && account.locked === 0n) fail("TriesToUnstake", { account_id });
  const minimum = [...block.stakes.values()].reduce((total, each) => total + each, 0n) / TOTAL_STAKE_PER_MINIMUM;
  if (amount > 0n && amount < minimum)
    fail("InsufficientStake", { account_id, stake: `${amount}`, minimum_stake: `${minimum}` });

  x.account = { ...account, amount: account.amount - added, locked: account.locked + added };
  x.state.set(PROPOSALS, account_id, { stake: amount, publicKey, epochHeight: block.epochHeight });
}

export function releaseStakes(state: State, { epochHeight }: BlockContext): void {
  for (const [accountId, proposal] of state.entries(PROPOSALS)) {
    if (epochHeight < proposal.epochHeight + EPOCHS_TO_UNLOCK) continue;
    state.set(PROPOSALS, accountId, undefined);
    const account = state.get(ACCOUNTS, accountId);
    if (!account || account.locked <= proposal.stake) continue;
    state.set(ACCOUNTS, accountId, {
      ...account,
      amount: account.amount + account.locked - proposal.stake,
      locked: proposal.stake,
    });
  }
  state.commit({ type: "validator_accounts_update" });
}
