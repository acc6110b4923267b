// The adapter's Solana port against this node, behind a proxy that misbehaves as public RPC providers do.
import * as spl from "@solana/spl-token";
import { PublicKey, VersionedTransaction } from "@solana/web3.js";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { type Fixture, hex, SOL, startFixture, type Wallet } from "./test/fixture.ts";
import { startProxy } from "./test/proxy.ts";

let chain: Fixture;
let alice: Wallet;

beforeAll(async () => {
  chain = await startFixture();
  alice = await chain.wallet();
});
afterAll(() => chain.node.stop());

const behind = async (intercept) => chain.portAt(await startProxy(chain.node.rpcUrl, intercept));
const prepare = async (change) => (await chain.port.prepareTransfer(chain.params(alice, change)))[0];

async function scanAll(port, start) {
  const pages = [await port.scanTransfers(start)];
  while (!pages.at(-1).caughtUp) pages.push(await port.scanTransfers(pages.at(-1).cursor));
  return { pages, amounts: pages.flatMap((page) => page.transfers.map(({ amount }) => Number(amount))) };
}

describe("scanning", () => {
  const amounts = Array.from({ length: 60 }, (_, index) => index + 1);
  let start = "";
  beforeAll(async () => {
    await chain.token(alice);
    start = await chain.port.getLatestCursor();
    for (const amount of amounts) await chain.transfer(alice, { amount: BigInt(amount) });
  });

  test("gives each transfer once, oldest first, also when pages are cut short or overlap", async () => {
    let repeated = [];
    const port = await behind(async ({ method, params }, forward) => {
      if (method !== "getSignaturesForAddress") return;
      params[1].limit = Math.min(params[1].limit, 7);
      const { result } = await forward();
      if (!params[1].before) repeated = result.slice(0, 1);
      return { result: params[1].before ? [...result, ...repeated] : result };
    });
    const { pages, amounts: found } = await scanAll(port);
    expect(found).toEqual(amounts);
    expect(pages.at(-1).cursor).toBe(await port.getLatestCursor());
    // As after a restart.
    expect((await scanAll(chain.port, pages[0].cursor)).amounts).toEqual(amounts.slice(49));
  });

  test("never ends a page inside a slot", async () => {
    const slots = new Map(
      (await chain.connection.getSignaturesForAddress(new PublicKey(chain.node.addresses.bridge)))
        .reverse()
        .map(({ signature }, index) => [signature, 1 + Math.floor(index / 7)]),
    );
    const port = await behind(async ({ method }, forward) => {
      if (method !== "getSignaturesForAddress") return;
      return { result: (await forward()).result.map((entry) => ({ ...entry, slot: slots.get(entry.signature) })) };
    });
    const { transfers, cursor } = await port.scanTransfers();
    expect([transfers.length, cursor]).toEqual([55, "slot:8"]);
  });

  test.each([
    [
      "has pruned its history",
      "getSignaturesForAddress",
      ({ params }) => (params[1].before ? { result: [] } : undefined),
      /no history back/,
    ],
    ["lists a transaction that it cannot give", "getTransaction", () => ({ result: null }), /cannot give it yet/],
    [
      "records no inner instructions",
      "getTransaction",
      async (_, forward) => {
        const { result } = await forward();
        return { result: { ...result, meta: { ...result.meta, innerInstructions: null } } };
      },
      /no inner instructions/,
    ],
  ])("stops rather than skip when the node %s", async (_, method, answer, message) => {
    const port = await behind((request, forward) => (request.method === method ? answer(request, forward) : undefined));
    await expect(port.scanTransfers(start)).rejects.toThrow(message);
  });

  test("gets past a limit of 40 calls of a method, and asks nothing before Retry-After has passed", async () => {
    const counts = {};
    let [reopensAt, refused] = [0, 0];
    const port = await behind(({ method }) => {
      if (reopensAt && performance.now() >= reopensAt) [reopensAt, counts.getTransaction] = [0, 0];
      counts[method] = (counts[method] ?? 0) + 1;
      if (counts[method] <= 40) return;
      refused++;
      reopensAt ||= performance.now() + 1_000;
      return [429, { "retry-after": "1" }];
    });
    const { pages, amounts: found } = await scanAll(port, start);
    // As the indexer does, for each transfer's time.
    await Promise.all(pages.flatMap((page) => page.transfers).map(({ txHash }) => port.getTransaction(txHash)));
    expect(found).toEqual(amounts);
    // Only the requests that were out together when the limit was met.
    expect(refused).toBeGreaterThan(0);
    expect(refused).toBeLessThanOrEqual(4);
  });

  test("keeps what it has read, of the list and of the transactions, when the node stops answering", async () => {
    const allowed = { getSignaturesForAddress: 1, getTransaction: 40 };
    const port = await behind(({ method }) => (allowed[method]-- > 0 ? undefined : 429));
    await expect(port.scanTransfers(start)).rejects.toThrow(/limiting requests/);
    allowed.getSignaturesForAddress = 1;
    const page = await port.scanTransfers(start);
    expect([page.transfers.length, page.caughtUp]).toEqual([40, false]);
    // As after a restart.
    expect((await scanAll(chain.port, page.cursor)).amounts).toEqual(amounts.slice(40));
  });

  test("waits for finality, as the guardians do", async () => {
    const slow = await startFixture({ finalityMs: 3_600_000 });
    onTestFinished(() => slow.node.stop());
    const txHash = await slow.transfer(await slow.wallet());
    expect(await slow.port.getTransaction(txHash)).toMatchObject({ status: "included", events: [{ txHash }] });
    expect(await slow.port.scanTransfers()).toEqual({ transfers: [], cursor: "slot:0", caughtUp: true });
    expect(slow.messages).toEqual([]);
  });

  test("refuses another chain's cursor", async () => {
    await expect(chain.port.scanTransfers("12345")).rejects.toMatchObject({ code: "BAD_OPTION" });
  });
});

describe("reading a transaction", () => {
  test("gives the transfer and where its proof is", async () => {
    const change = { nativeFee: 9n, message: "\ufeff<b>€" };
    const txHash = await chain.transfer(alice, change);
    const { sequence, emitter, timestamp } = chain.messages.at(-1);
    const proof = { kind: "wormhole", chainId: 1, emitter: hex(emitter), sequence };
    expect(await chain.port.getTransaction(txHash)).toEqual({
      status: "final",
      timestamp,
      events: [
        { kind: "InitTransfer", chain: "sol", txHash, originNonce: sequence, ...chain.params(alice, change), proof },
      ],
    });
  });

  test("ignores a message from another emitter", async () => {
    const txHash = await chain.transfer(alice);
    const port = await behind(async ({ method }, forward) => {
      const answer = await forward();
      if (method === "getTransaction") answer.result.meta.innerInstructions[0].instructions[2].accounts[2] = 0;
      return answer;
    });
    expect((await port.getTransaction(txHash)).events).toEqual([]);
  });

  test("answers plainly for an unrelated, unknown or malformed hash", async () => {
    const airdrop = await chain.connection.requestAirdrop(alice.key, 1);
    expect(await chain.port.getTransaction(airdrop)).toMatchObject({ status: "final", events: [] });
    for (const hash of ["1".repeat(64), `0x${"ab".repeat(32)}`, ""]) {
      expect(await chain.port.getTransaction(hash)).toBeNull();
    }
  });

  test("a node that is behind is an outage, never an absence", async () => {
    const port = await behind(() => ({ error: { code: -32005, message: "Node is behind by 42 slots" } }));
    await expect(port.isTransferFinalised(1n)).rejects.toMatchObject({ code: "SERVICE_UNAVAILABLE" });
  });
});

describe("sending", () => {
  // The node's height never goes back, so each test goes on from the last one's time.
  let now = 0;

  /** Stops the clock until the test ends. Each call of the result moves it on by `ms`. */
  function hurry(ms) {
    now = Math.max(now, Date.now());
    const spy = vi.spyOn(Date, "now").mockImplementation(() => now);
    onTestFinished(() => spy.mockRestore());
    return () => {
      now += ms;
    };
  }

  test("an answer that is lost does not send twice", async () => {
    let lost = 0;
    const port = await behind(async ({ method }, forward) => {
      if (method === "sendTransaction" && lost++ === 0) return forward().then(() => 502);
    });
    const posted = chain.messages.length;
    const seen = [];
    const txHash = await port.send(await prepare(), alice, (hash) => seen.push(hash));
    expect(chain.messages.slice(posted)).toMatchObject([{ txHash }]);
    expect([lost, seen]).toEqual([2, [txHash]]);
  });

  test("adds the going priority fee up to a cap, and only where it fits", async () => {
    const port = await behind(({ method }) => {
      if (method === "getRecentPrioritizationFees")
        return { result: [0, 9e9, 9e9].map((prioritizationFee) => ({ prioritizationFee })) };
    });
    const feeOf = async (change) =>
      (await chain.connection.getTransaction(await port.send(await prepare(change), alice))).meta.fee;
    expect(await feeOf()).toBe(5000 + 20_300);
    expect(await feeOf({ message: "x".repeat(590) })).toBe(5000);
  });

  test("names what is missing, and passes on a wallet's refusal", async () => {
    const { port } = chain;
    const [transaction, pauper] = [await prepare(), await chain.wallet(0n)];
    await expect(port.send(transaction, {})).rejects.toMatchObject({ code: "NO_SIGNER" });
    await expect(port.send(transaction, pauper)).rejects.toThrow(alice.id);
    await expect(chain.transfer(pauper)).rejects.toMatchObject({ code: "INSUFFICIENT_GAS" });
    const rejection = new Error("User rejected the request");
    const sol = { address: alice.id, signTransaction: () => Promise.reject(rejection) };
    await expect(port.send(transaction, { sol })).rejects.toBe(rejection);
  });

  test("follows a wallet that changes what it signs", async () => {
    async function signTransaction(bytes) {
      const transaction = VersionedTransaction.deserialize(bytes);
      await chain.node.airdrop(alice.id, 1n);
      transaction.message.recentBlockhash = (await chain.connection.getLatestBlockhash()).blockhash;
      return alice.sol.signTransaction(transaction.serialize());
    }
    const txHash = await chain.port.send(await prepare(), { sol: { address: alice.id, signTransaction } });
    expect(chain.messages.at(-1).txHash).toBe(txHash);
  });

  test("a dropped transaction is sent again, with the same signature", async () => {
    const tick = hurry(2000);
    const sent = [];
    const port = await behind(({ method, params }) => {
      if (method === "getSignatureStatuses") tick();
      if (method === "sendTransaction" && sent.push(params[0]) === 1) return { result: "dropped" };
    });
    expect(await port.send(await prepare(), alice)).toBe(chain.messages.at(-1).txHash);
    expect(sent).toEqual([sent[0], sent[0]]);
  });

  test("a node that is behind cannot declare it expired", async () => {
    const tick = hurry(70_000);
    let asked = 0;
    const port = await behind(({ method }) => {
      if (method !== "getSignatureStatuses" || ++asked > 2) return;
      tick();
      return { result: { context: { slot: 1 }, value: [null] } };
    });
    expect(await port.send(await prepare(), alice)).toBe(chain.messages.at(-1).txHash);
  });

  test("one that no block takes is given up only once it can no longer land", async () => {
    const tick = hurry(20_000);
    let wire = "";
    const port = await behind(({ method, params }) => {
      if (method === "getSignatureStatuses") tick();
      if (method !== "sendTransaction") return;
      [wire] = params;
      return { result: "dropped" };
    });
    await expect(port.send(await prepare(), alice)).rejects.toThrow(/expired before a block took it/);
    await expect(chain.connection.sendEncodedTransaction(wire)).rejects.toThrow(/Blockhash not found/);
  });
});

test("recipients that would lose the tokens are refused", async () => {
  const { port, connection, builder } = chain;
  const mint = await spl.createMint(connection, alice.keypair, alice.key, alice.key, 0);
  const token = `sol:${mint}`;
  const [frozen, sold] = [await chain.wallet(0n), await chain.wallet(0n)];
  const open = ({ key }) => spl.createAssociatedTokenAccount(connection, alice.keypair, mint, key);
  await spl.freezeAccount(connection, alice.keypair, await open(frozen), mint, alice.keypair);
  await spl.setAuthority(
    connection,
    alice.keypair,
    await open(sold),
    sold.keypair,
    spl.AuthorityType.AccountOwner,
    alice.key,
  );

  for (const [recipient, reason] of [
    [SOL, /destroyed/],
    [`sol:${builder.deriveAuthority()}`, /bridge's own/],
    [`sol:${spl.TOKEN_PROGRAM_ID}`, /a program/],
    [`sol:${await open(alice)}`, /token account or a mint/],
    [token, /token account or a mint/],
    [frozen.address, /frozen/],
    [sold.address, /another owner/],
    ["sol:nope", /not a Solana address/],
  ]) {
    await expect(port.checkRecipient(recipient, token, 1n)).rejects.toMatchObject({
      code: "BAD_RECIPIENT",
      message: expect.stringMatching(reason),
    });
  }
  const [multisigVault] = PublicKey.findProgramAddressSync([], alice.key);
  for (const recipient of [alice.address, `sol:${multisigVault}`]) await port.checkRecipient(recipient, token, 1n);
});
