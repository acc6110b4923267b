// The node, its validators and the protocol's settings.
import * as z from "zod";
import type { Block } from "../chain/block.ts";
import type { Chain } from "../chain/chain.ts";
import { GAS_PRICE, PROTOCOL_VERSION, runtimeConfig } from "../protocol/config.ts";
import { accountIdSchema } from "../protocol/schemas.ts";
import { PROPOSALS } from "../runtime/state.ts";
import { blockIdSchema, blockProducer, epochId, requestedBlock, stateRoot } from "./blocks.ts";
import { named, parseParams } from "./errors.ts";
import type { View } from "./views.ts";

function timeOf({ timestamp }: Block): string {
  const seconds = new Date(Number(timestamp / 1_000_000n)).toISOString().slice(0, -5);
  return `${seconds}.${`${timestamp % 1_000_000_000n}`.padStart(9, "0")}Z`;
}

/** The block that an optional `block_id` names, or else the head. */
function blockOrHead(chain: Chain, params: unknown): Block {
  const { block_id } = parseParams(z.object({ block_id: blockIdSchema.nullish() }), named(params, "block_id"));
  return block_id === null || block_id === undefined ? chain.head : requestedBlock(chain, { block_id });
}

export function status(chain: Chain, address: string): View {
  const { head, genesis, store } = chain;
  const earliest = store.at(store.earliestHeight) ?? head;
  const key = genesis.validators[0]?.public_key ?? null;
  return {
    version: { version: "2.13.0", build: "estuary-near-node", commit: "", rustc_version: "" },
    chain_id: genesis.chain_id,
    protocol_version: PROTOCOL_VERSION,
    latest_protocol_version: PROTOCOL_VERSION,
    rpc_addr: address,
    validators: genesis.validators.map(({ account_id }) => ({ account_id })),
    sync_info: {
      latest_block_hash: head.hash,
      latest_block_height: head.height,
      latest_state_root: stateRoot(head.prevHash),
      latest_block_time: timeOf(head),
      syncing: false,
      earliest_block_hash: earliest.hash,
      earliest_block_height: earliest.height,
      earliest_block_time: timeOf(earliest),
      epoch_id: epochId(chain.epochHeight(head.height)),
      epoch_start_height: chain.epochStart(head.height),
    },
    validator_account_id: blockProducer(chain),
    validator_public_key: key,
    node_public_key: key,
    node_key: key,
    uptime_sec: Math.floor(process.uptime()),
    genesis_hash: chain.genesisHash,
  };
}

export function gasPrice(chain: Chain, params: unknown): View {
  blockOrHead(chain, params);
  return { gas_price: `${GAS_PRICE}` };
}

export function protocolConfig(chain: Chain, params: unknown): View {
  requestedBlock(chain, params);
  const { validators: _validators, total_supply: _supply, ...config } = chain.genesis.config;
  return { ...config, protocol_version: PROTOCOL_VERSION, runtime_config: runtimeConfig };
}

const stakeView = (account_id: string, public_key: string, stake: bigint): View => ({
  account_id,
  public_key,
  stake: `${stake}`,
});

export function validatorsOrdered(chain: Chain): View[] {
  return chain.genesis.validators.map(({ account_id, public_key, amount }) => ({
    ...stakeView(account_id, public_key, amount),
    validator_stake_struct_version: "V1",
  }));
}

export function validators(chain: Chain, params: unknown): View {
  const block = blockOrHead(chain, params === "latest" ? null : params);
  const epochHeight = chain.epochHeight(block.height);
  const made = block.height - chain.epochStart(block.height);
  const seats = chain.genesis.validators.map(({ account_id, public_key, amount }) => ({
    ...stakeView(account_id, public_key, amount),
    shards: [0],
  }));
  const record = Object.fromEntries(
    ["blocks", "chunks", "endorsements"].flatMap((duty) => [
      [`num_produced_${duty}`, made],
      [`num_expected_${duty}`, made],
    ]),
  );
  const proposals = [...chain.state.entries(PROPOSALS)].filter(([, proposal]) => proposal.epochHeight === epochHeight);
  return {
    current_validators: seats.map((seat) => ({ ...seat, is_slashed: false, ...record })),
    next_validators: seats,
    current_fishermen: [],
    next_fishermen: [],
    current_proposals: proposals.map(([id, { publicKey, stake }]) => ({
      ...stakeView(id, publicKey, stake),
      validator_stake_struct_version: "V1",
    })),
    prev_epoch_kickout: [],
    epoch_start_height: chain.epochStart(block.height),
    epoch_height: epochHeight,
  };
}

export function networkInfo(): View {
  return {
    active_peers: [],
    num_active_peers: 0,
    peer_max_count: 0,
    sent_bytes_per_sec: 0,
    received_bytes_per_sec: 0,
    known_producers: [],
  };
}

/** The heights left in this epoch at which an account has no duties. */
export function maintenanceWindows(chain: Chain, params: unknown): View[] {
  const { account_id } = parseParams(z.object({ account_id: accountIdSchema }), params);
  const end = chain.epochStart(chain.head.height) + chain.genesis.epoch_length;
  return account_id === blockProducer(chain) ? [] : [{ start: chain.head.height, end }];
}
