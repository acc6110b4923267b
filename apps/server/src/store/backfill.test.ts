// A released server beside an upgraded exchange stores events that it cannot read. The migration reads them.
import { afterAll, beforeAll, expect, it } from "vitest";
import { listBids } from "../history/bids.ts";
import { findUnsold, listOrders } from "../history/holdings.ts";
import { recordExchange } from "../indexer/record-exchange.ts";
import { recordset } from "./database.ts";
import { openEmbedded } from "./embedded.ts";
import { MIGRATIONS } from "./migrations.ts";
import { migrate } from "./open.ts";

const LARGE = 10n ** 30n;
const rested = (order_number, more = {}) => ({
  order_id: `order${order_number}`,
  order_number,
  owner: "near:alice.near",
  token_id: "a.near",
  amount: `${3n * LARGE}`,
  expires_at: 900,
  message: "head",
  ...more,
});
const part = (order_number, amount, bought) => ({ order_number, amount: `${amount}`, bought: `${bought}` });
const placed = (auction_id, bid_number) => ({
  auction_id,
  bid_number,
  order_id: `bid${auction_id}${bid_number}`,
  owner: "near:bob.near",
  recipient: "near:carol.near",
  level: 4,
  price: `${LARGE + 1n}`,
  amount: "500",
});
const place = (first) => (each, index) => {
  const id = first + index;
  return { event: each[0], data: each[1], id, receipt: id, time: 100 + id, txHash: `tx${id}` };
};

const EVENTS = [
  // Postgres cannot read this as JSON, so the migration must not try.
  ["strays_changed", { message: "\0" }],
  ["order_rested", rested(0)],
  ["order_rested", rested(1, { full_message: "head|in parts" })],
  ["order_rested", rested(2, { full_message: "head|in pieces" })],
  ["order_part_filled", part(1, LARGE, 7)],
  ["order_part_filled", part(2, 5, 6)],
  ["order_part_filled", part(1, LARGE + 1n, 8)],
  ["bid_placed", placed(0, 0)],
  ["bid_placed", placed(0, 1)],
  ["bid_placed", placed(1, 0)],
  ["bid_closed", { auction_id: 0, bid_number: 0, amounts: [`${LARGE}`, "20"] }],
  // Of an order and a bid from before the index began.
  ["order_part_filled", part(9, 1, 1)],
  ["bid_closed", { auction_id: 9, bid_number: 1, amounts: ["1", "1"] }],
].map(place(0));

const record = (database, events) =>
  recordExchange(database, [{ predecessorId: "a.near", events }], { exchange: "amm.near", bridge: "bridge.near" });
const read = async (database) => ({
  orders: (await listOrders(database, { state: "all" }, { limit: 10 })).items,
  bids: (await listBids(database, {}, { limit: 10 })).items,
});

let migrated;
let present;

beforeAll(async () => {
  [migrated, present] = [await openEmbedded(), await openEmbedded()];
  await migrate(migrated, MIGRATIONS.slice(0, 1));
  const rows = EVENTS.map(({ event, data, txHash, ...rest }) => ({
    events: { ...rest, tx_hash: txHash, name: event, data: JSON.stringify(data) },
    orders: event === "order_rested" && { ...data, time: rest.time, tx_hash: txHash, state: "resting" },
  }));
  for (const table of ["events", "orders"]) {
    const records = `json_populate_recordset(NULL::estuary.${table}, $1::text::json)`;
    const ofTable = rows.map((row) => row[table]).filter(Boolean);
    await migrated.query(`INSERT INTO estuary.${table} SELECT * FROM ${records}`, [recordset(ofTable)]);
  }
  for (const database of [migrated, present]) await migrate(database, MIGRATIONS);
  await record(present, EVENTS);
});
afterAll(() => Promise.all([migrated?.close(), present?.close()]));

it("gives orders in parts and bids as if this release had indexed them, and goes on from there", async () => {
  const { orders, bids } = await read(migrated);
  expect(orders.map(({ fullMessage, sold, bought }) => [fullMessage, sold, bought])).toEqual([
    ["head|in pieces", "5", "6"],
    ["head|in parts", `${2n * LARGE + 1n}`, "15"],
    [undefined, undefined, undefined],
  ]);
  expect(bids.map(({ orderId, tokens, refund, closingTxHash }) => [orderId, tokens, refund, closingTxHash])).toEqual([
    ["bid10", null, null, null],
    ["bid01", null, null, null],
    ["bid00", `${LARGE}`, "20", "tx10"],
  ]);
  expect({ orders, bids }).toEqual(await read(present));

  const later = [
    ["order_part_filled", part(1, LARGE - 3n, 9)],
    ["bid_closed", { auction_id: 1, bid_number: 0, amounts: ["0", "500"] }],
  ].map(place(EVENTS.length));
  for (const database of [migrated, present]) await record(database, later);
  expect(await findUnsold(migrated, 1)).toBe("2");
  expect((await read(migrated)).bids[0]).toMatchObject({ tokens: "0", refund: "500" });
  expect(await read(migrated)).toEqual(await read(present));
});
