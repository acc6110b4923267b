// Claims of every kind, through the libraries, a server and the CLI.
import { buildClaim, buildRestoreClaims, getClaims, sendTransactions } from "@estuary/amm-client";
import { STORAGE_BYTES, storageCost } from "@estuary/amm-contracts";
import {
  buildBridgeStorage,
  buildBridgeWithdrawal,
  buildPayoutStorage,
  buildSwap,
  findWaitingPayouts,
  getHoldings,
  quoteSwap,
} from "@estuary/bridge-adapter";
import { fastForward } from "@estuary/near-node";
import { startServer } from "@estuary/server";
import { createApiClient, findParkedClaims } from "@estuary/server/api";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { eventually, readAll } from "../../apps/server/test/waiting.ts";
import { startHarness } from "../bridge/test/harness.ts";
import { createTerminal } from "../cli/test/estuary.ts";
import { story } from "../story.ts";
import { createParking, signerFor } from "./parking.ts";

const USDC = 1_000_000n;
const RECORD = storageCost(STORAGE_BYTES.claim);
const terminal = createTerminal();

let h, exchange, server, api, parking, usdc;
/** Of every transaction that has parked or restored a claim. */
const history = [];

const onEth = (digit) => `eth:0x${digit.repeat(40)}`;
const balanceOnNear = (owner) => h.devnet.balanceOf(`near:${usdc.nearId}`, owner);
const listed = async (account, hash) =>
  (await readAll((page) => api.getTransfers({ account, ...page }))).find((item) => item.sourceTx === hash);
const estuary = (command, config = "served") => [command, `--network ${config}.json`];
const configOf = (settings) =>
  JSON.stringify({
    version: 1,
    network: h.devnet.network,
    account: h.trader.accountId,
    keys: { [h.trader.accountId]: { near: "key.json" } },
    ...settings,
  });

async function serve(options = {}) {
  await server?.stop();
  const { network, accounts } = h.devnet;
  const dataDir = `${terminal.folder}/server`;
  server = await startServer({
    network,
    port: 0,
    dataDir,
    relayer: accounts.relayer,
    log: { level: "error" },
    ...options,
  });
  api = createApiClient(server.url);
  terminal.write("served.json", configOf({ server: server.url }));
}

/** A real transfer from Ethereum, whose order cannot be read. */
const bridgeRefund = async (owner, amount) => (await h.sendRaw(usdc.origin, amount, `e1|unreadable|${owner}|?`)).txHash;

async function park(owner, amount) {
  const { txHash, parked } = await parking.refund(owner, amount);
  expect(parked).toMatchObject({ owner, amount: `${amount}` });
  history.push(txHash);
  return { txHash, ...parked };
}

/** The index's list and tracking, with the server and without, must agree. Resolves with the server's status. */
async function reaches(state, hash, account) {
  if (account) await eventually(() => listed(account, hash)).toMatchObject({ state });
  await eventually(() => api.getTransfer(hash)).toMatchObject({ state });
  const [status, alone] = await Promise.all([api.getTransfer(hash), h.track({ txHash: hash })]);
  expect(alone).toMatchObject({ state, summary: status.summary, output: status.output });
  return status;
}

beforeAll(async () => {
  h = await startHarness({ chains: ["eth", "sol"] });
  exchange = h.adapter.exchange();
  usdc = h.devnet.tokens.ethUsdc;
  const { accountId, secretKey } = h.devnet.accounts.trader.near;
  terminal.write("key.json", JSON.stringify({ account_id: accountId, private_key: secretKey }));
  terminal.write("alone.json", configOf({}));
  parking = await createParking(h.devnet, exchange, usdc.nearId);
  await serve();
}, 400_000);

afterAll(async () => {
  await server?.stop();
  await h?.devnet.stop();
  await terminal.close();
});

describe("a recorded claim", () => {
  it("past Solana's 64 bits is paid in parts, and is not delivered until each is", async () => {
    const owner = h.trader.on("sol");
    const amount = 2n ** 64n + 10_000n * USDC;
    // A token on Solana has 64 bits in all, so its vault can pay the second part only once the first has come back.
    const { nearId, origin } = h.devnet.tokens.solUsdc;
    const fillVault = () => h.sendRaw(origin, amount / 2n, "no order");
    await h.devnet.mint(origin, owner, amount / 2n);
    await fillVault();
    const { txHash } = await (await createParking(h.devnet, exchange, nearId)).refund(owner, amount);
    expect((await reaches("claimable", txHash)).summary).toContain("Anyone can push it to them, in 2 parts");
    const [{ parts }] = await getHoldings(h.adapter, { owner });
    expect(parts.reduce((sum, { delivered, fee }) => sum + delivered + fee, 0n)).toBe(amount);
    expect((await terminal.run(...estuary(`claim --owner ${owner} --dry-run`))).stdout).toContain("It goes in 2 parts");

    const received = await h.watch(origin, owner);
    const steps = await buildClaim(exchange, { accountId: h.operator.accountId, tokenId: nearId, owner });
    expect(steps).toHaveLength(2);
    const storage = await buildBridgeStorage(h.adapter, { accountId: h.operator.accountId });
    await sendTransactions(h.operator.signers.near, [...storage, steps[0]]);
    await eventually(received).toBe(parts[0].delivered);
    await eventually(async () => (await api.getTransfer(txHash)).summary).toContain("1 sent so far");
    expect((await reaches("claimable", txHash)).output.amount).toBe(`${parts[1].delivered + parts[1].fee}`);

    await terminal.json(...estuary(`claim --owner ${owner}`));
    expect(await getClaims(exchange, owner)).toEqual([]);
    await eventually(async () => (await api.getTransfer(txHash)).summary).toContain("and this is part 2");
    await fillVault();
    const { output, summary } = await reaches("refunded", txHash);
    expect([output.amount, summary]).toEqual([
      `${parts[0].delivered + parts[1].delivered}`,
      expect.stringContaining("in 2 parts"),
    ]);
  });

  it("says that the fee is above its bound, and leaves by a closed route once that is covered", async () => {
    const owner = onEth("1");
    const hash = await bridgeRefund(owner, 2n * USDC);
    const reason = "The fee to Ethereum, 0.75, is above the 0.5 that may be taken from the claim";
    expect((await reaches("claimable", hash, owner)).summary).toContain(reason);
    await h.operate("remove_route", { token_id: usdc.nearId, chain: "eth" });

    const refused = await terminal.run(...estuary(`claim --owner ${owner}`));
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringMatching(/is held\. The fee.*Add --cover-fee/)]);
    const request = { accountId: h.trader.accountId, tokenId: usdc.nearId, owner, coverFee: true };
    expect((await buildClaim(exchange, request)).at(-1).actions.at(-1).args).toMatchObject({ max_cover: "250000" });
    await terminal.json(...estuary(`claim --owner ${owner} --cover-fee`));
    await reaches("refunded", hash, owner);
    expect(await h.devnet.balanceOf(usdc.origin, owner)).toBe(1_500_000n);
    await h.operate("confirm_route", { token_id: usdc.nearId, chain: "eth", fee: "750000" });
  });
});

describe("a parked claim", { timeout: 300_000 }, () => {
  const step = story();
  let displaced;

  step("is followed when a larger one has taken its record, and is not mistaken for that one", async () => {
    await parking.usePrepaid();
    const user = await h.newUser();
    displaced = { owner: user.on("near"), hash: await bridgeRefund(user.on("near"), 50n * USDC) };
    await reaches("claimable", displaced.hash, displaced.owner);
    const by = await parking.useReserve(1_000n * USDC);
    history.push(by.txHash);

    const { owner, hash } = displaced;
    expect(by.parked).toMatchObject({ index: 0, owner });
    await eventually(() => api.getTransfer(hash)).toMatchObject({ state: "claimable", parkedClaim: 0 });
    await eventually(async () => (await listed(owner, hash)).reason).toContain("parked as number 0");
    expect((await api.getClaims({ owner })).items).toEqual([]);
    const larger = await reaches("claimable", by.txHash);
    expect([larger.transfers, larger.parkedClaim, larger.output.amount]).toEqual([
      undefined,
      undefined,
      `${1_000n * USDC}`,
    ]);
    expect(larger.summary).toContain("has no route");
  });

  step("is served with a proof, and the CLI pays it with the owner's others", async () => {
    const { owner, hash } = displaced;
    const second = await bridgeRefund(owner, 7n * USDC);
    expect((await reaches("claimable", second, owner)).summary).toMatch(
      /parked for .* as number 1\. Anyone can restore/,
    );
    await park(onEth("2"), 1n);
    await eventually(async () => (await api.getParkedClaims()).items.length).toBe(3);
    const { items } = await api.getParkedClaims({ owner, token: usdc.nearId });
    expect(items).toMatchObject([{ index: 0, amount: `${50n * USDC}`, maxFee: "0", firm: false }, { index: 1 }]);
    expect((await api.getParkedClaims({ owner, largest: 1 })).items).toEqual([items[0]]);
    await expect(api.getParkedClaims({ largest: 1 })).rejects.toThrow("largest needs an owner");
    await expect(api.getParkedClaims({ token: "\0" })).rejects.toThrow("token must be a NEAR account's id");

    // This joins the trees, so the proofs that the server has at this moment are out of date.
    await park(onEth("3"), 1n);
    const { parked, transactions } = await terminal.json(...estuary(`claim --owner ${owner}`));
    expect(parked.map(({ index }) => index)).toEqual([0, 1]);
    history.push(...items.map(({ txHash }) => txHash), ...transactions.map((each) => each.hash));
    expect(await balanceOnNear(owner)).toBe(57n * USDC);
    const { steps } = await reaches("refunded", second, owner);
    expect(steps.slice(-3).map(({ description }) => description)).toEqual([
      "Restore the parked claim",
      "Push the claim to its owner",
      "Pay out on NEAR",
    ]);
    await eventually(() => api.getTransfer(hash)).toMatchObject({ state: "refunded" });
    expect(await listed(owner, hash)).toMatchObject({ state: "refunded", output: { amount: `${50n * USDC}` } });
    expect((await api.getParkedClaims({ owner })).items).toEqual([]);
  });

  step("is asked for again while the server's proof is stale, and a server that lies is not believed", async () => {
    const owner = onEth("2");
    const [entry] = (await api.getParkedClaims({ owner })).items;
    const answering = (...answers) => ({
      getParkedClaims: async () => ({ items: [answers.length > 1 ? answers.shift() : answers[0]], next: null }),
    });
    const stale = { ...entry, proof: [] };
    expect((await findParkedClaims(answering(stale, entry), exchange, { owner })).proven).toMatchObject([{ index: 2 }]);
    const inflated = { ...entry, amount: "1000" };
    expect(await findParkedClaims(answering(inflated), exchange, { owner })).toEqual({
      proven: [],
      unproven: [inflated],
    });
  });

  step("can be claimed with no server, from a list of transactions", async () => {
    await parking.usePrepaid();
    const owner = (await h.newUser()).on("near");
    await Promise.all([park(owner, 3n * USDC), park(onEth("4"), 1n)]);
    const blind = await terminal.run(...estuary(`claim --owner ${owner}`, "alone"));
    expect(blind.stderr).toMatch(/has parked claims.*Give --parked-from/);

    terminal.write("empty.txt", "");
    const empty = await terminal.run(...estuary(`claim --owner ${owner} --parked-from empty.txt`, "alone"));
    expect(empty.stderr).toContain("The list tells of 0 of the 6 claims ever parked");
    terminal.write("short.txt", history.slice(0, -2).concat("0xabc").join("\n"));
    expect(await terminal.refusal(...estuary(`claim --owner ${owner} --parked-from short.txt`, "alone"))).toContain(
      `Entry ${history.length - 1} of the list, "0xabc"`,
    );
    const rows = history.map((hash) => `"Success, final";${hash}`);
    terminal.write("all.csv", ["\ufeffStatus;Txn Hash", ...rows, ""].join("\r\n"));
    await terminal.json(...estuary(`claim --owner ${owner} --parked-from all.csv`, "alone"));
    expect(await balanceOnNear(owner)).toBe(3n * USDC);
  });

  step(
    "is restored and pushed by a keeper, as far as a fifth of its budget goes, and only if it can be paid",
    async () => {
      await parking.usePrepaid();
      await h.operate("confirm_route", { token_id: usdc.nearId, chain: "eth", fee: `${100n * USDC}` });
      await h.devnet.advanceTime(61);
      const claims = [];
      for (const digit of ["5", "6", "7"]) claims.push(await park(onEth(digit), 20n * USDC));
      await eventually(async () => (await api.getParkedClaims()).items.at(-1).index).toBe(claims[2].index);
      await serve({ keeper: { ...h.devnet.accounts.relayer, budget: 5n * 2n * RECORD } });
      await h.operate("confirm_route", { token_id: usdc.nearId, chain: "eth", fee: "750000" });

      await eventually(async () => (await api.getParkedClaims()).items.length).toBe(4);
      const left = (await api.getParkedClaims()).items;
      for (const { txHash, owner } of claims.filter(({ index }) => index !== left[3].index)) {
        await reaches("refunded", txHash);
        expect(await h.devnet.balanceOf(usdc.origin, owner)).toBe(20n * USDC - 750_000n);
      }
      expect((await api.getParkedClaims()).items).toHaveLength(4);
      expect(left.map(({ amount }) => amount).slice(0, 3)).toEqual(["1", "1", "1"]);
      expect((await api.getKeeper()).spent).toBe(`${2n * RECORD}`);

      // Once a stranger has restored it, it is an ordinary claim.
      const { proven } = await findParkedClaims(api, exchange, { owner: left[3].owner });
      await sendTransactions(
        h.trader.signers.near,
        await buildRestoreClaims(exchange, { accountId: h.trader.accountId, claims: proven }),
      );
      await eventually(() => h.devnet.balanceOf(usdc.origin, left[3].owner)).toBe(20n * USDC - 750_000n);
      await h.expectNothingLost("ethUsdc");
    },
  );
});

// These change the stand-in's own records and code.
describe.skipIf(process.env.OMNI_BRIDGE_WASM)("a payout over the bridge", () => {
  it("is held while the bridge has dropped its token, and the keeper spends nothing on it", async () => {
    if (!(await api.getConfig()).keeper) await serve({ keeper: h.devnet.accounts.relayer });
    const { nearId, addresses } = h.devnet.tokens.solUsdc;
    const setAddress = (address) => {
      const Data = {
        account_id: h.devnet.network.near.bridge,
        data_key: btoa(`address/sol/${nearId}`),
        value: btoa(JSON.stringify(address)),
      };
      return exchange.rpc.request("sandbox_patch_state", { records: [{ Data }] });
    };
    const owner = h.provider.on("sol");
    const request = {
      tokenIn: usdc.addresses.near,
      tokenOut: addresses.sol,
      amountIn: 30n * USDC,
      sender: h.trader.on("near"),
      recipient: owner,
    };
    const steps = await buildSwap(h.adapter, await quoteSwap(h.adapter, request));
    await setAddress(null);
    const { hash } = (await sendTransactions(h.trader.signers.near, steps)).at(-1).transaction;

    const reason = `The bridge no longer knows ${nearId} on Solana`;
    expect((await reaches("claimable", hash, owner)).summary).toContain(reason);
    expect(await terminal.refusal(...estuary(`claim ${nearId} --owner ${owner}`))).toContain(reason);
    const metrics = async () => (await fetch(`${server.url}/metrics`)).text();
    await eventually(metrics).toMatch(/queue="keep-claims",stage="push",result="waiting"/);
    expect(await metrics()).not.toMatch(/queue="keep-claims",stage="push",result="stalled"/);
    await setAddress(addresses.sol);
    await reaches("delivered", hash, owner);
  });

  it("whose token fails after moving it is delivered if the bridge took it, and otherwise stalled", async () => {
    await serve();
    const { rpc } = exchange;
    const { nearId, addresses } = h.devnet.tokens.wnear;
    const token = await signerFor(h.devnet, rpc, nearId);
    const codeOf = async (account_id) =>
      Buffer.from(
        (await rpc.request("query", { request_type: "view_code", account_id, finality: "final" })).code_base64,
        "base64",
      );
    const deploy = (code) =>
      sendTransactions(token, [{ signerId: nearId, receiverId: nearId, actions: [{ type: "DeployContract", code }] }]);
    const honest = await codeOf(nearId);
    const broken = Buffer.from(
      honest.toString("latin1").replaceAll("ft_resolve_transfer", "ft_resolve_transfez"),
      "latin1",
    );

    /** The signer has no balance on the bridge, which therefore waits while the token loses its resolver. */
    async function swapOut(recipient, end) {
      const { accountId, signers, on } = h.trader;
      const request = {
        tokenIn: usdc.addresses.near,
        tokenOut: addresses.eth,
        amountIn: 40n * USDC,
        sender: on("near"),
        recipient,
      };
      const swap = (await buildSwap(h.adapter, await quoteSwap(h.adapter, request))).at(-1);
      await sendTransactions(signers.near, await buildBridgeWithdrawal(h.adapter, { accountId }));
      let hash;
      const sending = signers.near.signAndSend(swap, { onSigned: (signed) => (hash = signed) });
      await eventually(async () => hash && (await findWaitingPayouts(h.adapter, hash)).length).toBe(1);
      await deploy(broken);
      await end((await findWaitingPayouts(h.adapter, hash))[0]);
      expect(JSON.stringify(await sending)).toContain('\\"unconfirmed\\":true');
      await deploy(honest);
      return hash;
    }

    const taken = await swapOut(onEth("8"), async (payout) =>
      sendTransactions(
        h.operator.signers.near,
        await buildPayoutStorage(h.adapter, { accountId: h.operator.accountId, payout }),
      ),
    );
    const { output } = await reaches("delivered", taken, onEth("8"));
    expect(await h.devnet.balanceOf(addresses.eth, onEth("8"))).toBe(BigInt(output.amount));

    const lost = await swapOut(onEth("9"), () => fastForward(h.devnet.network.near.rpcUrl, 210));
    const { summary } = await reaches("stalled", lost, onEth("9"));
    expect(summary).toContain("the bridge logged no transfer. The exchange holds no claim for it.");
    expect((await listed(onEth("9"), lost)).reason).toBe(summary);
  });
});
