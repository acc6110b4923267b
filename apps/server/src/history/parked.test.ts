import { createParkedTree } from "@estuary/amm-client";
import { expect, it, onTestFinished } from "vitest";
import { recordset } from "../store/database.ts";
import { openEmbedded } from "../store/embedded.ts";
import { MIGRATIONS } from "../store/migrations.ts";
import { migrate } from "../store/open.ts";
import { findClaimPayout } from "./events.ts";
import { createParkedList, findParkedClaim, recordParking } from "./parked.ts";

const claimAt = (index) => ({
  index,
  owner: "near:a",
  token_id: "t",
  amount: `${index + 1}`,
  max_fee: "0",
  firm: false,
});

it("reads the parked claims that a released server stored, and gives no proof for a tree that it has not seen whole", async () => {
  const database = await openEmbedded();
  onTestFinished(database.close);
  await migrate(database, MIGRATIONS.slice(0, 1));
  // The index began after claims 0 and 1 were parked.
  const events = [
    ["strays_changed", { message: "\0" }],
    ["claim_parked", { ...claimAt(2), kind: "swap" }],
    ["claim_parked", claimAt(3)],
    ["claim_parked", { ...claimAt(4), kind: "refund" }],
    ["claim_parked", { ...claimAt(5), kind: "refund" }],
    ["claim_restored", claimAt(0)],
    ["claim_restored", claimAt(4)],
  ].map(([name, data], id) => ({ id, receipt: id, time: 7, tx_hash: `tx${id}`, name, data: JSON.stringify(data) }));
  const insert =
    "INSERT INTO estuary.events SELECT * FROM json_populate_recordset(NULL::estuary.events, $1::text::json)";
  await database.query(insert, [recordset(events)]);
  await migrate(database, MIGRATIONS);

  const list = createParkedList(database);
  const proofs = async () => (await list({}, { limit: 10 })).items.map(({ index, proof }) => [index, proof]);
  expect(await proofs()).toEqual([
    [2, null],
    [3, null],
    [5, [""]],
  ]);
  const fates = await Promise.all([1, 2, 4].map((index) => findParkedClaim(database, index)));
  expect(fates).toEqual([null, { restoredBy: null }, { restoredBy: "tx6" }]);
  expect(await findClaimPayout(database, { owner: "near:a", tokenId: "t" }, { id: 0, txHash: "tx0" })).toBe("tx2");

  await recordParking(database, { event: "claim_restored", id: 9, time: 8, txHash: "tx9" }, claimAt(1));
  const tree = createParkedTree();
  for (const index of [2, 3]) tree.park(claimAt(index));
  for (const index of [0, 1]) tree.restore(index);
  expect((await proofs())[0]).toEqual([2, tree.prove(2, 6)]);
  expect(tree.prove(2, 6)).toHaveLength(2);
});
