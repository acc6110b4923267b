import { EMPTY_LEAF, parkedLeaf, parkedProof, peakOver } from "@estuary/amm-contracts";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { story } from "../../../../tests/story.ts";
import { expectRefusal, startDeployment } from "../../test/deployment.ts";
import * as client from "../index.ts";
import { proofAfter } from "./proofs.ts";
import { hashText } from "./tree.ts";

it("proves as the contract's own reference does, whatever order it is told things in", () => {
  const claimAt = (index) => ({ index, owner: "near:a", token_id: "t", amount: "1", max_fee: "0", firm: false });
  const history = fc.array(fc.record({ index: fc.nat(36), restores: fc.boolean() }), { maxLength: 30 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 37 }), history, (count, steps) => {
      const tree = client.createParkedTree();
      const leaves = Array.from({ length: count }, (_, index) => parkedLeaf(claimAt(index), hashText));
      for (let index = count - 1; index >= 0; index--) tree.park(claimAt(index));
      const proven = (index) => ({ index, proof: tree.prove(index, count) });
      for (const { index, restores } of steps.filter((step) => step.index < count)) {
        const [own, other] = [proven(index), proven((index * 7 + 1) % count)];
        expect(own.proof).toEqual(parkedProof(leaves, index, hashText));
        if (restores) {
          tree.restore(index);
          leaves[index] = EMPTY_LEAF;
          expect(proofAfter(own, other)).toEqual(parkedProof(leaves, other.index, hashText));
        } else tree.park(claimAt(index));
      }
    }),
    { seed: 10 },
  );
});

describe("on an exchange whose records have run out", () => {
  let world, bridge, helper, token, owners;
  /** Of every transaction that parked or restored a claim. */
  const hashes = [];
  const events = () => client.readParkedEvents(world.exchange, hashes);
  const prove = async (owner) => client.proveParkedClaims(world.exchange, await events(), { owner: addressOf(owner) });
  const addressOf = ({ accountId }) => `near:${accountId}`;

  /** A bridged order that cannot be read, whose refund is for an account that the token does not know. */
  async function refund(owner, amount) {
    const args = { receiver_id: world.exchange.exchangeId, amount: `${amount}`, msg: `e1|x|${owner}|?` };
    const actions = [client.functionCall("ft_transfer_call", args, 250n * 10n ** 12n, 1n)];
    const outcome = await bridge.signAndSend({ signerId: bridge.accountId, receiverId: token, actions });
    hashes.push(outcome.transaction.hash);
  }

  async function run(builder, request) {
    const outcomes = await world.run(helper, builder, request);
    hashes.push(...outcomes.map(({ transaction }) => transaction.hash));
    return outcomes;
  }

  beforeAll(async () => {
    world = await startDeployment();
    [bridge, helper, ...owners] = await Promise.all(
      ["bridge", "helper", "ann", "ben", "cy"].map((name) => world.createAccount(name)),
    );
    token = await world.createToken("gold", 6);
    await world.admin("extend_whitelisted_tokens", { tokens: [token] });
    await world.give(token, bridge, 10n ** 9n);
    expect(await client.getParkedRange(world.exchange)).toEqual({ count: 0, peaks: [] });
    for (let filler = 0; filler < 6; filler++) await refund(`near:filler-${filler}.near`, 1_000);
    for (const [place, owner] of [0, 1, 0, 2, 0, 1, 2].entries()) await refund(addressOf(owners[owner]), 100 + place);
  });
  afterAll(() => world?.sandbox.stop());

  const step = story();

  step("pays an owner's claims from several trees, given only transactions' hashes", async () => {
    const [ann] = owners;
    expect(await client.getClaims(world.exchange, addressOf(ann))).toEqual([]);
    const parked = await prove(ann);
    expect(parked.map(({ index, proof }) => [index, proof.length])).toEqual([
      [0, 2],
      [2, 2],
      [4, 1],
    ]);
    const before = await events();

    await run(client.buildClaim, { tokenId: token, owner: addressOf(ann), parked });
    expect(await world.balance(token, ann)).toBe(100n + 102n + 104n);
    expect(await prove(ann)).toEqual([]);
    await expectRefusal(world.build(helper, client.buildRestoreClaims, { claims: parked }), "BAD_PROOF");
    // A list that lacks only a claim's own restoration shows that it is gone.
    const lacking = before.filter(({ data }) => data.index >= 4);
    expect(await client.proveParkedClaims(world.exchange, lacking, { owner: addressOf(ann) })).toEqual([]);
  });

  step(
    "refuses a proof that has gone stale, or that is for another amount or owner, before anything is signed",
    async () => {
      const [ann, ben] = owners;
      const [first, second] = await prove(ben);
      const restore = (claim) => world.build(helper, client.buildRestoreClaims, { claims: [claim] });
      await expectRefusal(restore({ ...first, amount: "999" }), "BAD_PROOF");
      await expectRefusal(restore({ ...first, owner: addressOf(helper) }), "BAD_PROOF");
      await expectRefusal(
        world.build(ann, client.buildClaim, { tokenId: token, parked: [first] }),
        "BAD_ARGUMENT",
        "is not",
      );
      await expectRefusal(
        world.build(ben, client.buildRestoreClaims, { claims: [first, first] }),
        "BAD_ARGUMENT",
        "twice",
      );

      // The record that was bought for the last restoration is free again, and takes the first of these.
      await refund("near:recorded.near", 1);
      await refund("near:eighth.near", 1);
      await expectRefusal(restore(second), "BAD_PROOF", "parked claim 5 does not hold");
      const [one, other] = await prove(ben);
      await run(client.buildRestoreClaims, { claims: [one] });
      await run(client.buildRestoreClaims, { claims: await prove(ben) });
      expect(await client.getClaims(world.exchange, addressOf(ben))).toMatchObject([{ amount: `${101 + 105}` }]);
      expect(other.proof).toHaveLength(3);
    },
  );

  step("says what a list lacks, and takes logs in place of hashes", async () => {
    const wanted = { owner: addressOf(owners[2]) };
    const all = await events();
    const without = (name, index) => all.filter(({ event, data }) => event !== name || data.index !== index);
    const proving = (given) => client.proveParkedClaims(world.exchange, given, wanted);
    await expectRefusal(
      proving(without("claim_parked", 7)),
      "BAD_PROOF",
      "claims 0 to 7, and the first that is missing is 7",
    );
    await expectRefusal(proving(without("claim_restored", 1)), "BAD_PROOF", "a claim_restored of one");

    const outcomes = await Promise.all(hashes.map((hash) => world.rpc.transaction(hash, helper.accountId)));
    const logs = outcomes.flatMap((outcome) => client.logsOf(outcome, world.exchange.exchangeId)).reverse();
    expect(await proving(await client.readParkedEvents(world.exchange, [...logs, "", ...logs]))).toEqual(
      await prove(owners[2]),
    );
    await expectRefusal(client.readParkedEvents(world.exchange, ["", logs[0].slice(0, -9)]), "BAD_ARGUMENT", "Entry 2");
    await expectRefusal(client.readParkedEvents(world.exchange, ["1".repeat(32)]), "BAD_ARGUMENT", "archival node");
  });

  it("attaches enough gas for a claim among 2^32", async () => {
    const claim = {
      index: 2 ** 31 + 5,
      owner: "near:deep.near",
      token_id: token,
      amount: "1",
      max_fee: "0",
      firm: false,
    };
    const proof = Array.from({ length: 32 }, (_, height) => hashText(`${height}`));
    const range = `${2 ** 32}|${peakOver(parkedLeaf(claim, hashText), claim.index, proof, hashText)}`;
    const Data = { account_id: world.exchange.exchangeId, data_key: btoa("h"), value: btoa(range) };
    await world.rpc.request("sandbox_patch_state", { records: [{ Data }] });
    await run(client.buildRestoreClaims, { claims: [{ ...claim, proof }] });
    expect(await client.getClaims(world.exchange, claim.owner)).toMatchObject([{ amount: "1" }]);
  });
});
