import type { OwnedPosition, RangePosition } from "@estuary/amm-client";
import { type ApiClient, MAX_PAGE_SIZE, type Page, type PageQuery, type RangeChange } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import { REFRESH_MS } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import { type Change, type CostBasis, costBasisOf, rangeBasisOf } from "./cost-basis.ts";

/** A position with a longer history gets no figures. */
const MAX_CHANGES = 1_000;

/** Oldest first. Empty if there are too many. @param isEnough Ends the reading early. */
async function readBack<Item>(
  read: (page: PageQuery) => Promise<Page<Item>>,
  isEnough?: (items: Item[]) => boolean,
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await read({ cursor, limit: MAX_PAGE_SIZE });
    items.push(...page.items);
    cursor = isEnough?.(items) ? undefined : (page.next ?? undefined);
  } while (cursor && items.length < MAX_CHANGES);
  return cursor ? [] : items.reverse();
}

/** The server lists an owner's ranges in a pool together, closed ones included. */
async function readRange(api: ApiClient, { id, owner, pool, nonce }: RangePosition): Promise<RangeChange[]> {
  const own = (changes: RangeChange[]): RangeChange[] => changes.filter(({ positionId }) => positionId === id);
  const read = (page: PageQuery): Promise<Page<RangeChange>> =>
    api.getRanges({ account: owner, pool: pool.id, ...page });
  return own(await readBack(read, (changes) => own(changes).length >= nonce));
}

export function useCostBasis(position: OwnedPosition | RangePosition): CostBasis | undefined {
  const { api } = useServices();
  const { owner, pool } = position;
  const isRange = "liquidity" in position;
  const basisOf = (changes: Change[] | RangeChange[] | undefined): CostBasis | undefined =>
    changes &&
    (isRange ? rangeBasisOf(position, changes as RangeChange[]) : costBasisOf(position, changes as Change[]));
  const { data } = useQuery<Change[] | RangeChange[]>({
    queryKey: ["liquidity-changes", owner, pool.id, isRange ? [position.id, position.nonce] : String(position.shares)],
    queryFn: () =>
      isRange
        ? readRange(api, position)
        : readBack((page) => api.getLiquidity({ account: owner, pool: pool.id, ...page })),
    enabled: useIsIndexed(),
    // The index is a few blocks behind a deposit. Once it has them all, they stay as they are.
    refetchInterval: ({ state }) => (basisOf(state.data)?.fees ? false : REFRESH_MS),
  });
  return basisOf(data);
}
