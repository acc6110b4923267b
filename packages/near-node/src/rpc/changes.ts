// What a block changed, for indexers.
import * as z from "zod";
import type { Block } from "../chain/block.ts";
import type { Chain } from "../chain/chain.ts";
import { fromBinary, toBase64, toBinary } from "../protocol/bytes.ts";
import { keyId } from "../protocol/keys.ts";
import { accountIdSchema, bytesSchema, publicKeySchema } from "../protocol/schemas.ts";
import type { AccessKey, Account } from "../protocol/types.ts";
import { ACCOUNTS, type Change, CODE } from "../runtime/state.ts";
import { requestedBlock } from "./blocks.ts";
import { parseParams } from "./errors.ts";
import { accessKeyView, accountView, type View } from "./views.ts";

interface Touch {
  kind: "account" | "access_key" | "data" | "contract_code";
  accountId: string;
  change: Change;
}

const localCodeHash = (account: unknown): string | undefined => {
  const contract = (account as Account | undefined)?.contract;
  return contract?.by === "local" ? contract.id : undefined;
};

/** Leaves out the runtime's own tables. Code is stored by hash, so its changes are read off the account's. */
function touches(block: Block): Touch[] {
  return block.changes.flatMap((change): Touch[] => {
    const [table, accountId = change.key] = change.table.split("/");
    if (table === "key" || table === "data")
      return [{ kind: table === "key" ? "access_key" : "data", accountId, change }];
    if (table !== ACCOUNTS) return [];
    const codeChanged = localCodeHash(change.before) !== localCodeHash(change.after);
    return [
      { kind: "account", accountId, change },
      ...(codeChanged ? [{ kind: "contract_code", accountId, change } as const] : []),
    ];
  });
}

function changeView(chain: Chain, { kind, accountId, change: { cause, key, after } }: Touch): View {
  const view = (present: unknown, subject: View, value: () => View): View => ({
    cause,
    type: `${kind}_${present ? "update" : "deletion"}`,
    change: { account_id: accountId, ...subject, ...(present ? value() : {}) },
  });
  switch (kind) {
    case "account":
      return view(after, {}, () => accountView(after as Account));
    case "access_key":
      return view(after, { public_key: key }, () => ({ access_key: accessKeyView(after as AccessKey) }));
    case "data":
      return view(after, { key_base64: toBase64(fromBinary(key)) }, () => ({
        value_base64: toBase64(after as Uint8Array),
      }));
    case "contract_code": {
      const code = chain.state.get(CODE, localCodeHash(after) ?? "");
      return view(code, {}, () => ({ code_base64: toBase64(code as Uint8Array) }));
    }
  }
}

const account_ids = z.array(accountIdSchema);
const filterSchema = z.discriminatedUnion("changes_type", [
  z.object({
    changes_type: z.enum(["account_changes", "all_access_key_changes", "contract_code_changes"]),
    account_ids,
  }),
  z.object({ changes_type: z.literal("data_changes"), account_ids, key_prefix_base64: bytesSchema }),
  z.object({
    changes_type: z.literal("single_access_key_changes"),
    keys: z.array(z.object({ account_id: accountIdSchema, public_key: publicKeySchema })),
  }),
]);

const KINDS = {
  account_changes: "account",
  all_access_key_changes: "access_key",
  contract_code_changes: "contract_code",
  data_changes: "data",
};

function matches(filter: z.output<typeof filterSchema>, { kind, accountId, change }: Touch): boolean {
  if (filter.changes_type === "single_access_key_changes") {
    return (
      kind === "access_key" &&
      filter.keys.some((key) => key.account_id === accountId && keyId(key.public_key) === change.key)
    );
  }
  const prefix = filter.changes_type === "data_changes" ? toBinary(filter.key_prefix_base64) : "";
  return kind === KINDS[filter.changes_type] && filter.account_ids.includes(accountId) && change.key.startsWith(prefix);
}

export function changes(chain: Chain, params: unknown): View {
  const filter = parseParams(filterSchema, params);
  const block = requestedBlock(chain, params);
  // nearcore lists changes by key, and each key's in the order they happened.
  const order = ({ accountId, change }: Touch): string => `${accountId},${change.key}`;
  const wanted = touches(block)
    .filter((touch) => matches(filter, touch))
    .sort((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));
  return { block_hash: block.hash, changes: wanted.map((touch) => changeView(chain, touch)) };
}

export const allChanges = (chain: Chain, block: Block): View[] =>
  touches(block).map((touch) => changeView(chain, touch));

export function changesInBlock(chain: Chain, params: unknown): View {
  const block = requestedBlock(chain, params);
  const once = new Map(touches(block).map((touch) => [`${touch.kind}/${touch.accountId}/${touch.change.key}`, touch]));
  return {
    block_hash: block.hash,
    changes: [...once.values()].map(({ kind, accountId }) => ({ type: `${kind}_touched`, account_id: accountId })),
  };
}
