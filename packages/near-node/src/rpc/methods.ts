import * as z from "zod";
import type { Chain } from "../chain/chain.ts";
import { recordSchema } from "../chain/records.ts";
import { countSchema } from "../protocol/schemas.ts";
import type { Json } from "../protocol/types.ts";
import { block, chunk, receipt, receiptOrigin } from "./blocks.ts";
import { changes, changesInBlock } from "./changes.ts";
import { parseParams } from "./errors.ts";
import {
  gasPrice,
  maintenanceWindows,
  networkInfo,
  protocolConfig,
  status,
  validators,
  validatorsOrdered,
} from "./network.ts";
import { query, typedQuery } from "./query.ts";
import { broadcast, sendTransaction, transactionStatus } from "./transactions.ts";

type Method = (chain: Chain, params: unknown, address: string) => Json | Promise<Json>;

/** Up to here a key's nonce, a million times the height, is exact as a JSON number and time fits in 64 bits. */
const MAX_HEIGHT = 9_000_000_000;

const TYPED_QUERIES = [
  "call_function",
  "view_account",
  "view_code",
  "view_state",
  "view_access_key",
  "view_access_key_list",
  "view_gas_key_nonces",
];

const genesisConfig: Method = (chain) => chain.genesis.config;

export const METHODS = new Map<string, Method>(
  Object.entries<Method>({
    query,
    ...Object.fromEntries(
      TYPED_QUERIES.map((type): [string, Method] => [
        `EXPERIMENTAL_${type}`,
        (chain, params) => typedQuery(chain, type, params),
      ]),
    ),
    block,
    chunk,
    changes,
    EXPERIMENTAL_changes: changes,
    block_effects: changesInBlock,
    EXPERIMENTAL_changes_in_block: changesInBlock,
    EXPERIMENTAL_receipt: receipt,
    EXPERIMENTAL_receipt_to_tx: receiptOrigin,

    send_tx: sendTransaction,
    broadcast_tx_commit: sendTransaction,
    broadcast_tx_async: broadcast,
    tx: (chain, params) => transactionStatus(chain, params, false),
    EXPERIMENTAL_tx_status: (chain, params) => transactionStatus(chain, params, true),

    status: (chain, _params, address) => status(chain, address),
    health: () => null,
    network_info: networkInfo,
    maintenance_windows: maintenanceWindows,
    EXPERIMENTAL_maintenance_windows: maintenanceWindows,
    gas_price: gasPrice,
    validators,
    EXPERIMENTAL_validators_ordered: validatorsOrdered,
    genesis_config: genesisConfig,
    EXPERIMENTAL_genesis_config: genesisConfig,
    EXPERIMENTAL_protocol_config: protocolConfig,

    sandbox_patch_state: (chain, params) => {
      chain.patch(parseParams(z.object({ records: z.array(recordSchema) }), params).records);
      return {};
    },
    estuary_set_block_time: (chain, params) => {
      chain.setBlockTime(parseParams(z.object({ milliseconds: countSchema.max(60_000) }), params).milliseconds);
      return {};
    },
    sandbox_fast_forward: (chain, params) => {
      chain.fastForward(
        parseParams(z.object({ delta_height: countSchema.max(MAX_HEIGHT - chain.head.height) }), params).delta_height,
      );
      return {};
    },
  }),
);
