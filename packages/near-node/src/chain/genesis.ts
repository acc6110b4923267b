import * as z from "zod";
import { ZERO_HASH } from "../protocol/bytes.ts";
import { BLOCK_GAS_LIMIT, GAS_PRICE, PROTOCOL_VERSION } from "../protocol/config.ts";
import { accountIdSchema, amountSchema, countSchema, publicKeySchema } from "../protocol/schemas.ts";
import type { Json } from "../protocol/types.ts";
import { recordSchema } from "./records.ts";

/** The fields of `genesis.json` that this node acts on. The others are only reported back over RPC. */
export const genesisSchema = z.object({
  chain_id: z.string().min(1),
  genesis_time: z.iso.datetime({ offset: true, error: "not a time such as 2030-01-31T12:00:00Z" }),
  /** Not one of nearcore's fields. The chain's clock starts this far in the past, to be fast-forwarded to the present. */
  seconds_behind: countSchema.default(0),
  genesis_height: countSchema,
  epoch_length: z.int().positive(),
  transaction_validity_period: z.int().positive(),
  validators: z
    .array(z.object({ account_id: accountIdSchema, public_key: publicKeySchema, amount: amountSchema }))
    .min(1),
  records: z.array(recordSchema),
});

export type Genesis = z.output<typeof genesisSchema> & {
  /** The file as written, without its records. */
  config: Record<string, Json>;
};

const NEAR = 10n ** 24n;
const [BALANCE, STAKE] = [1_000_000_000n * NEAR, 50_000_000n * NEAR];

/** A local network of one validator, with the accounts and balances that nearcore gives one. */
export function newGenesis(chainId: string, accountId: string, publicKey: string, secondsBehind: number): Json {
  const funded = (account_id: string, locked: bigint): Json[] => [
    {
      Account: {
        account_id,
        account: { amount: `${BALANCE}`, locked: `${locked}`, code_hash: ZERO_HASH, storage_usage: 0, version: "V1" },
      },
    },
    { AccessKey: { account_id, public_key: publicKey, access_key: { nonce: 0, permission: "FullAccess" } } },
  ];
  return {
    protocol_version: PROTOCOL_VERSION,
    genesis_time: new Date(Date.now() - 1000 * secondsBehind).toISOString(),
    ...(secondsBehind > 0 && { seconds_behind: secondsBehind }),
    chain_id: chainId,
    genesis_height: 0,
    num_block_producer_seats: 50,
    num_block_producer_seats_per_shard: [50],
    avg_hidden_validator_seats_per_shard: [0],
    dynamic_resharding: false,
    protocol_upgrade_stake_threshold: [4, 5],
    epoch_length: 500,
    gas_limit: BLOCK_GAS_LIMIT,
    min_gas_price: `${GAS_PRICE}`,
    max_gas_price: "10000000000000000000000",
    block_producer_kickout_threshold: 90,
    chunk_producer_kickout_threshold: 90,
    chunk_validator_only_kickout_threshold: 80,
    target_validator_mandates_per_shard: 68,
    online_min_threshold: [9, 10],
    online_max_threshold: [99, 100],
    gas_price_adjustment_rate: [0, 1],
    validators: [{ account_id: accountId, public_key: publicKey, amount: `${STAKE}` }],
    // As on mainnet. A sandbox's usual 100 blocks can pass here in a fraction of a second.
    transaction_validity_period: 86_400,
    protocol_reward_rate: [0, 1],
    max_inflation_rate: [0, 1],
    total_supply: `${2n * BALANCE + STAKE}`,
    num_blocks_per_year: 31_536_000,
    protocol_treasury_account: accountId,
    fishermen_threshold: `${10n * NEAR}`,
    minimum_stake_divisor: 10,
    shard_layout: { V0: { num_shards: 1, version: 0 } },
    minimum_validators_per_shard: 1,
    max_kickout_stake_perc: 100,
    minimum_stake_ratio: [1, 6250],
    shuffle_shard_assignment_for_chunk_producers: false,
    use_production_config: false,
    num_chunk_producer_seats: 100,
    num_chunk_validator_seats: 300,
    chunk_producer_assignment_changes_limit: 5,
    records: [...funded(accountId, STAKE), ...funded("near", 0n)],
  };
}
