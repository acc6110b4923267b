// What a quote refuses, and what it warns of, through the libraries and the command line.
import { localAddressOf } from "@estuary/amm-contracts";
import {
  amountAtPrice,
  createBridgeAdapter,
  getBalance,
  nativeCoinOf,
  planRegistration,
  quoteSwap,
  registerToken,
} from "@estuary/bridge-adapter";
import { Keypair } from "@solana/web3.js";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Refusal, serve } from "../../packages/bridge-adapter/test/local-service.ts";
import { createTerminal } from "../cli/test/estuary.ts";
import { startHarness } from "./test/harness.ts";
import { CODE, createOddities, unusedAddress } from "./test/oddities.ts";
import { countRounds } from "./test/rounds.ts";

const USD = 1_000_000n;
const NEAR = 10n ** 24n;
const COIN = nativeCoinOf("near");
const DEAD = "0x000000000000000000000000000000000000dEaD";
const ABAB = `0x${"ab".repeat(20)}`;
const DOLLARS = { near: "ethUsdc", eth: "ethUsdc", base: "baseUsdc", sol: "solUsdc" };

let h;
let odd;
beforeAll(async () => {
  h = await startHarness();
  odd = createOddities(h.devnet);
});
afterAll(() => h?.devnet.stop());

const chainOf = (address) => address.split(":")[0];
const nearId = (key) => h.devnet.tokens[key].nearId;
const dollarOn = (chain) => h.token(DOLLARS[chain], chain);
const solanaAddress = (seed) => `sol:${Keypair.fromSeed(new Uint8Array(32).fill(seed)).publicKey}`;

/** From the trader to the trader, unless the request says otherwise. */
function quote(tokenIn, tokenOut, amountIn, change, adapter = h.adapter) {
  const [sender, recipient] = [tokenIn, tokenOut].map((token) => h.trader.on(chainOf(token)));
  return quoteSwap(adapter, { tokenIn, tokenOut, amountIn, sender, recipient, ...change });
}

/** The codes of a quote's warnings, or its refusal. */
const verdict = (quoting) =>
  quoting.then(
    ({ warnings }) => warnings.map(({ code }) => code),
    ({ code, message }) => `${code}: ${message}`,
  );
const refused = (words, code = "BAD_RECIPIENT") => expect.stringMatching(new RegExp(`^${code}: .*${words}`));

/** An address as a swap's recipient, as a plain transfer's, and as a refund address. */
async function expectInEveryRole(address, expected) {
  const chain = chainOf(address);
  const [dollar, copy] = [dollarOn(chain), h.token("wnear", chain)];
  const verdicts = [
    quote(h.token("weth"), dollar, 10n ** 17n, { recipient: address }),
    chain === "near"
      ? quote(dollarOn("eth"), dollar, 100n * USD, { recipient: address })
      : quote(COIN, copy, 100n * NEAR, { recipient: address }),
    quote(h.token(DOLLARS[chain]), COIN, 100n * USD, { refundTo: address }),
  ];
  expect(await Promise.all(verdicts.map(verdict))).toEqual([expected, expected, expected]);
}

/** The network, with one chain behind a server that answers some methods itself and passes on the rest. */
async function withNode(chain, intercept) {
  const network = structuredClone(h.devnet.network);
  const config = network.evm[chain] ?? network[chain];
  const { rpcUrl } = config;
  const answer = (method) => async (params) => {
    intercept(method, params);
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const reply = await fetch(rpcUrl, { method: "POST", headers: { "content-type": "application/json" }, body });
    const { result, error } = await reply.json();
    if (error) throw new Refusal(error);
    return result;
  };
  config.rpcUrl = (await serve(new Proxy({}, { get: (_, method) => answer(method) }))).url;
  return createBridgeAdapter(network);
}
const down = () => {
  throw new Refusal({ status: 503 });
};

test("an ordinary swap or transfer carries no warning, between any two chains", async () => {
  const tokens = [COIN, h.token("ethUsdt"), h.token("baseEth"), h.token("wnear", "base"), h.token("sol")];
  tokens.push(dollarOn("sol"), dollarOn("near"), dollarOn("eth"));
  const amounts = [20n * NEAR, 100n * USD, 10n ** 17n, 20n * 10n ** 18n, 10n ** 9n, ...Array(3).fill(100n * USD)];
  const pairs = tokens.flatMap((_, i) => [1, 3].map((step) => [i, (i + step) % tokens.length]));
  const verdicts = await Promise.all(pairs.map(([i, j]) => verdict(quote(tokens[i], tokens[j], amounts[i]))));
  expect(verdicts).toEqual(pairs.map(() => []));
});

describe("where the tokens go", () => {
  test.each([
    `eth:${DEAD}`,
    "eth:0x0000000000000000000000000000000000000001",
    `eth:0x${"e".repeat(40)}`,
    "eth:0xdead000000000000000042069420694206942069",
    "base:0x4200000000000000000000000000000000000016",
    "sol:1nc1nerator11111111111111111111111111111111",
    "sol:SysvarC1ock11111111111111111111111111111111",
    `near:${"0".repeat(64)}`,
    `near:${DEAD.toLowerCase()}`,
    "near:near",
  ])("%s is refused as a burn or system address", (address) => expectInEveryRole(address, refused("burn or system")));

  test.each([
    ["eth", () => h.token("ethUsdt"), "token's contract on Ethereum"],
    ["base", () => h.token("ethUsdt").replace("eth:", "base:"), "token's contract on Ethereum"],
    ["sol", () => h.devnet.unregisteredTokens.find((token) => chainOf(token) === "sol"), "or a mint"],
    ["near", () => h.token("ethUsdt", "near"), "token's contract on NEAR"],
  ])("another token's contract is refused on %s", (_, address, words) => expectInEveryRole(address(), refused(words)));

  test("an EVM address on NEAR is warned of, even the sender's own", async () => {
    await expectInEveryRole(`near:${ABAB}`, ["EVM_ADDRESS_ON_NEAR"]);
    await expectInEveryRole(h.trader.on("eth").replace("eth:", "near:"), ["EVM_ADDRESS_ON_NEAR"]);
  });

  test("a NEAR account with no key and no contract is refused", async () => {
    const account = { amount: `${NEAR}`, locked: "0", code_hash: "1".repeat(32), storage_usage: 100 };
    const records = [{ Account: { account_id: "sealed.test.near", account } }];
    await h.adapter.rpc.request("sandbox_patch_state", { records });
    await expectInEveryRole("near:sealed.test.near", refused("neither a key nor a contract"));
  });

  test.each([
    `eth:${unusedAddress("typo")}`,
    `base:${unusedAddress("typo")}`,
    solanaAddress(1),
    `near:${"3c".repeat(32)}`,
  ])("%s is warned of, unless it is the user's own or until its chain has seen it", async (recipient) => {
    const chain = chainOf(recipient);
    const pay = (change) => verdict(quote(COIN, dollarOn(chain), 20n * NEAR, { recipient, ...change }));
    await expectInEveryRole(recipient, ["ADDRESS_UNSEEN"]);
    expect(await pay({ ownAddresses: [recipient] })).toEqual([]);
    await h.devnet.mint(chain === "near" ? COIN : dollarOn(chain), recipient, chain === "near" ? NEAR : USD);
    expect(await pay()).toEqual([]);
  });

  test("a contract wallet is warned of on a chain where it has no code, and a delegated key is not", async () => {
    const [wallet, delegated] = [unusedAddress("safe"), unusedAddress("7702")];
    await odd.setCode("eth", wallet, CODE.wallet);
    await odd.setCode("eth", delegated, `0xef0100${wallet.slice(2)}`);
    const toSelf = (own) =>
      verdict(quote(dollarOn("eth"), dollarOn("base"), 1_000n * USD, { sender: own, recipient: own }));
    expect(await toSelf(delegated)).toEqual([]);
    expect(await toSelf(wallet)).toEqual(["WALLET_NOT_DEPLOYED"]);
    // Having been paid there by mistake once does not make it right.
    await h.devnet.mint(nativeCoinOf("base"), `base:${wallet}`, 1n);
    await expectInEveryRole(`base:${wallet}`, ["WALLET_NOT_DEPLOYED"]);

    await odd.setCode("base", wallet, CODE.wallet);
    expect(await toSelf(wallet)).toEqual([]);
    await expectInEveryRole(`base:${wallet}`, []);
  });

  test("a contract that is no wallet is warned of, and refused a coin that it would not take", async () => {
    const address = `base:${unusedAddress("router")}`;
    await odd.setCode("base", localAddressOf(address), CODE.refusing);
    await expectInEveryRole(address, ["ADDRESS_IS_CONTRACT"]);
    const [ether, noEther] = [h.token("baseEth"), refused("does not accept ETH")];
    expect(await verdict(quote(COIN, ether, 20n * NEAR, { recipient: address }))).toEqual(noEther);
    // More than the bridge holds until this very deposit.
    const beyond = (await getBalance(h.adapter, ether, h.devnet.network.evm.base.bridge)) + 1n;
    expect(await verdict(quote(ether, COIN, beyond, { refundTo: address }))).toEqual(noEther);
  });
});

test("a bridge that is paused for deliveries is warned of", async () => {
  await odd.pauseDeliveries("base", true);
  try {
    expect(await verdict(quote(COIN, dollarOn("base"), 20n * NEAR))).toEqual(["BRIDGE_PAUSED"]);
  } finally {
    await odd.pauseDeliveries("base", false);
  }
});

describe("what the user gets", () => {
  test("fees are put together as a share of the amount, and a large share is warned of", async () => {
    const small = await quote(dollarOn("base"), dollarOn("eth"), (8n * USD) / 10n);
    expect(small.amountOut / 1_000n).toBe(49n);
    expect(small.feeShare.bps).toBeCloseTo(9_380, -1);
    expect(small.warnings).toContainEqual({ code: "HIGH_FEES", message: expect.stringMatching(/93\.\d+% of the/) });
    // 0.05% to the pool, and 0.75 USDC for the payout.
    const large = await quote(dollarOn("base"), dollarOn("eth"), 1_000n * USD);
    expect(large.feeShare).toEqual({ bps: expect.closeTo(12.5, 1), complete: true });
  });

  test("a relayer's fee in the chain's coin counts at the pools' price, in a plain transfer too", async () => {
    // A thousandth of an ether is 3 USDC.
    const relayerFee = { fee: USD, nativeFee: 10n ** 15n };
    const transfer = await quote(dollarOn("eth"), dollarOn("near"), 10n * USD, { relayerFee });
    expect(transfer.feeShare.bps).toBeCloseTo(4_000, -2);
    expect(transfer.warnings).toMatchObject([{ code: "HIGH_FEES" }]);

    const { network } = h.devnet;
    const alone = createBridgeAdapter({ ...network, near: { ...network.near, exchange: undefined } });
    const unpriced = await quote(dollarOn("eth"), dollarOn("near"), 100n * USD, { relayerFee }, alone);
    expect(unpriced).toMatchObject({ feeShare: { bps: 100, complete: false }, warnings: [] });
  });

  test.each([
    ["5", 25, "0.2", ["LIMIT_FAR_ABOVE_MARKET"]],
    ["2", 10, undefined, ["LIMIT_FAR_ABOVE_MARKET"]],
    ["0.21", 1.05, undefined, []],
    ["0.02", 0.1, undefined, ["LIMIT_BELOW_MARKET"]],
  ])("a limit of %s NEAR a USDC is %s times the market", async (price, times, inverse, codes) => {
    const limitAmountOut = amountAtPrice(1_000n * USD, price, { in: 6, out: 24 });
    const { limit, warnings } = await quote(dollarOn("eth"), COIN, 1_000n * USD, { limitAmountOut });
    expect((1 + limit.aboveMarketBps / 10_000) / times).toBeCloseTo(1, 1);
    expect(limit.inverse).toEqual(inverse && { price: inverse, limitAmountOut: 200n * NEAR });
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  });

  test("the inverse is offered for a limit that would sell for nothing", async () => {
    const { limit, warnings } = await quote(COIN, dollarOn("near"), 100n * NEAR, { limitAmountOut: 20n * USD });
    expect(limit.inverse).toEqual({ price: "5", limitAmountOut: 500n * USD });
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/96% below the market.* it is 5\.$/) }]);
  });

  test("an order passes a stranger's better price by, and is warned if there is no other way", async () => {
    const fake = await odd.launch("usdc", { symbol: "USDC", decimals: 6 });
    const gem = await odd.launch("gem", { symbol: "GEM", decimals: 6 });
    await odd.openPool({ [nearId("ethUsdt")]: 20_000n * USD, [fake]: 20_000n * USD });
    await odd.openPool({ [fake]: 10_000n * USD, [nearId("wnear")]: 2_200n * NEAR });
    await odd.openPool({ [fake]: 10_000n * USD, [gem]: 10_000n * USD });
    await h.operate("extend_whitelisted_tokens", { tokens: [gem] });
    const crossesFake = ({ trade }) => trade.routes.some(({ hops }) => hops.some((hop) => hop.tokenOut === fake));
    const onNear = h.token("ethUsdt", "near");

    // A swap on NEAR alone either happens or leaves the input where it was.
    expect(crossesFake(await quote(onNear, COIN, 100n * USD))).toBe(true);
    for (const order of [
      quote(h.token("ethUsdt"), COIN, 100n * USD),
      quote(onNear, COIN, 100n * USD, { mayRest: true }),
    ]) {
      expect([crossesFake(await order), await verdict(order)]).toEqual([false, []]);
    }
    const { warnings } = await quote(h.token("ethUsdt"), `near:${gem}`, 100n * USD);
    expect(warnings).toContainEqual(expect.objectContaining({ code: "UNLISTED_ROUTE", address: `near:${fake}` }));
  });
});

describe("odd ERC-20s", () => {
  /** Registers a token while it is honest, and bridges 1,000 of it. */
  async function bridged(contract) {
    const token = await odd.deploy(contract);
    await token.call("mint", h.trader.on("eth"), 5_000n * USD);
    const { addresses, warnings } = await registerToken(h.adapter, { token: token.address, signers: h.trader.signers });
    const request = { tokenIn: token.address, tokenOut: addresses.near, recipient: h.trader.on("near") };
    await h.settle(await h.send({ ...request, amountIn: 1_000n * USD }));
    return {
      ...token,
      warnings,
      onNear: addresses.near,
      out: (change) => verdict(quote(token.address, addresses.near, 1_000n * USD, change)),
      home: (amount, change) => verdict(quote(addresses.near, token.address, amount, change)),
    };
  }
  const plan = (token) => verdict(planRegistration(h.adapter, { token: token.address }));
  const taxed = refused("takes 2% of a transfer", "UNSUPPORTED_TOKEN");

  test.each([false, true])(
    "one that takes 2% (on top: %s) is not registered, though nobody holds it",
    async (onTop) => {
      const token = await odd.deploy("QuirkyToken");
      expect(await plan(token)).toEqual([]);
      await token.call("setTax", 200n, onTop);
      expect(await plan(token)).toEqual(taxed);
      expect(await verdict(registerToken(h.adapter, { token: token.address, signers: h.issuer.signers }))).toEqual(
        taxed,
      );
    },
  );

  test("a proxy is not taken for a rebasing token", async () => {
    const { address } = await odd.deploy("ProxiedToken", [localAddressOf(dollarOn("eth"))]);
    const inspection = await (await h.adapter.port("eth")).inspector.inspectToken(address);
    expect(inspection.rebases).toBe(false);
    expect(await inspection.tryDeposit()).toEqual({ amount: 1_000_003n, debited: 1_000_003n, credited: 1_000_003n });
  });

  test("a tax that starts later stops deposits, and what it left unbacked is not burnt", async () => {
    const token = await bridged("QuirkyToken");
    expect([await token.out(), await token.home(1_000n * USD)]).toEqual([[], []]);
    await token.call("setTax", 200n, false);
    expect([await token.out(), await token.out({ sender: undefined })]).toEqual([taxed, taxed]);
    expect(await token.home(500n * USD)).toEqual(["TOKEN_TAXED"]);

    // Somebody bridges 1,000 with another tool: 1,980 are now locked, and 2,000 issued.
    const port = await h.adapter.port("eth");
    const params = { amount: 1_000n * USD, fee: 0n, nativeFee: 0n, sender: h.trader.on("eth") };
    let txHash;
    for (const step of await port.prepareTransfer({
      ...params,
      token: token.address,
      recipient: h.trader.on("near"),
    })) {
      txHash = await port.send(step, h.trader.signers);
    }
    await h.settle({ chain: "eth", txHash });
    expect(await token.home(2_000n * USD)).toEqual(refused("holds only 1980 ", "CANNOT_DELIVER"));
    expect(await token.home(500n * USD)).toEqual(["TOKEN_TAXED", "TOKEN_UNDERBACKED"]);
  });

  test("a rebasing one is warned of when it is registered and when it is sent", async () => {
    const token = await bridged("RebasingToken");
    expect(token.warnings).toMatchObject([{ code: "TOKEN_REBASES" }]);
    // Its transfers now lose a raw unit to rounding, which is no tax.
    await token.call("setIndex", 10_007n);
    expect(await token.out()).toEqual(["TOKEN_REBASES"]);
    await token.call("setIndex", 9_000n);
    expect(await token.home(1_000n * USD)).toEqual(refused("holds only 900 ", "CANNOT_DELIVER"));
  });

  test("the payment and the refund are simulated with that token, and its new decimals are noticed", async () => {
    const token = await bridged("QuirkyToken");
    const tokenId = localAddressOf(token.onNear);
    await h.settle(
      await h.send({
        tokenIn: token.address,
        tokenOut: token.onNear,
        amountIn: 2_000n * USD,
        recipient: h.provider.on("near"),
      }),
    );
    await odd.openPool({ [tokenId]: 2_000n * USD, [nearId("ethUsdc")]: 2_000n * USD });
    await h.operate("extend_whitelisted_tokens", { tokens: [tokenId] });
    await h.operate("confirm_route", { token_id: tokenId, chain: "eth", fee: "0" });
    const buy = (change) => verdict(quote(COIN, token.address, NEAR, change));
    const sell = (change) => verdict(quote(token.address, COIN, 5n * USD, change));
    const address = h.provider.on("eth");
    const roles = () =>
      Promise.all([buy({ recipient: address }), token.home(USD, { recipient: address }), sell({ refundTo: address })]);

    expect(await roles()).toEqual([[], [], []]);
    await token.call("setBlocked", address, true);
    expect(await roles()).toEqual(Array(3).fill(refused("account is blocked")));
    await token.call("setBlocked", h.trader.on("eth"), true);
    expect(await sell()).toEqual(refused("account is blocked"));
    await token.call("setBlocked", h.trader.on("eth"), false);

    await token.call("correctDecimals", 18);
    expect(await sell()).toEqual(refused("with 6 decimals, but the token now has 18", "DECIMALS_CHANGED"));
    expect(await token.home(USD)).toEqual(["DECIMALS_CHANGED"]);
  });
});

describe("the checks' requests", () => {
  test.each(["eth", "sol"])(
    "a quote says that it could not reach %s, and still refuses a burn address",
    async (chain) => {
      const adapter = await withNode(chain, down);
      const pay = (recipient) => quote(COIN, dollarOn(chain), 20n * NEAR, { recipient }, adapter);
      const name = chain === "eth" ? "Ethereum" : "Solana";
      expect((await pay(h.issuer.on(chain))).warnings).toEqual([
        {
          code: "CHECK_INCOMPLETE",
          message: expect.stringMatching(`^Could not check the recipient on ${name}: .*503`),
        },
      ]);
      const burn = chain === "eth" ? DEAD : "1nc1nerator11111111111111111111111111111111";
      expect(await verdict(pay(burn))).toEqual(refused("burn or system"));
    },
  );

  test("another EVM chain matters only to an address that has not shown a key", async () => {
    const adapter = await withNode("eth", down);
    const pay = (recipient) => verdict(quote(COIN, dollarOn("base"), 20n * NEAR, { recipient }, adapter));
    const signed = unusedAddress("delegated on Base");
    await odd.setCode("base", signed, `0xef0100${"12".repeat(20)}`);
    expect(await pay(signed)).toEqual([]);
    expect(await pay(unusedAddress("nobody"))).toEqual(["ADDRESS_UNSEEN", "CHECK_INCOMPLETE"]);
  });

  test("a node that takes no state overrides leaves the tax unchecked, and the quote says so", async () => {
    const adapter = await withNode("eth", (method, params) => {
      if (method === "eth_call") params.length = 2;
    });
    expect(await verdict(quote(COIN, dollarOn("eth"), 20n * NEAR, {}, adapter))).toEqual(["CHECK_INCOMPLETE"]);
  });

  test("Solana's node runs the payment, and its failure is a refusal", async () => {
    const simulated = [];
    const adapter = await withNode("sol", (method, params) => {
      if (method !== "simulateTransaction") return;
      simulated.push(params[0]);
      // The amount is the last nine bytes but one. As if the vault were emptied in between.
      const wire = Buffer.from(params[0], "base64");
      params[0] = wire.fill(0xff, wire.length - 9, wire.length - 1).toString("base64");
    });
    expect(await verdict(quote(COIN, dollarOn("sol"), 20n * NEAR, {}, adapter))).toEqual(refused("insufficient funds"));
    expect(simulated).toHaveLength(1);
  });

  // `before` is the first release's count, made in the same way. Each quote is on a new connection.
  test.each([
    ["swap", "near", "near", 5],
    ["swap", "eth", "near", 6],
    ["swap", "near", "eth", 5],
    ["swap", "base", "sol", 9],
    ["swap", "sol", "base", 7],
    ["transfer", "near", "eth", 1],
    ["transfer", "near", "sol", 3],
    ["transfer", "eth", "near", 2],
    ["transfer", "base", "sol", 5],
  ])("add at most one round to a %s from %s to %s", async (kind, from, to, before) => {
    const tokenIn = kind === "swap" ? dollarOn(from) : h.token("wnear", from);
    const amountIn = kind === "swap" ? 100n * USD : from === "near" ? NEAR : 10n ** 18n;
    const tokenOut =
      to === "near" ? COIN : kind === "swap" ? h.token(to === "eth" ? "ethUsdt" : DOLLARS[to]) : h.token("wnear", to);
    const change = { recipient: h.issuer.on(to), ...(kind === "swap" && { refundTo: h.provider.on(from) }) };
    const run = () => quote(tokenIn, tokenOut, amountIn, change, createBridgeAdapter(h.devnet.network));
    // Loads the chains' libraries, which the count would not wait for.
    expect(await verdict(run())).toEqual([]);
    const rounds = await countRounds(h.devnet.network, run);
    expect(rounds).toBeGreaterThan(0);
    expect(rounds).toBeLessThanOrEqual(before + 1);
  });
});

describe("the command line", () => {
  const terminal = createTerminal();
  const { run, json } = terminal;
  afterAll(terminal.close);
  beforeAll(() => {
    const { network, accounts } = h.devnet;
    const keys = {};
    for (const { near, evm, sol } of [accounts.trader, accounts.operator]) {
      const id = near.accountId;
      terminal.write(`${id}.json`, JSON.stringify({ account_id: id, private_key: near.secretKey }));
      terminal.write(`${id}.evm`, evm.privateKey);
      terminal.write(`${id}.sol`, JSON.stringify([...sol.secretKey]));
      keys[id] = { near: `${id}.json`, evm: `${id}.evm`, sol: `${id}.sol` };
    }
    terminal.write("net.json", JSON.stringify({ version: 1, network, account: h.trader.accountId, keys }));
  });
  const NET = "--network net.json";
  const MISTAKE = `swap 100 eth:USDC NEAR --to ${ABAB} --no-wait ${NET}`;
  const watchDollars = () => h.watch(dollarOn("eth"), h.trader.on("eth"));

  test("refuses a certain loss, even with --yes", async () => {
    expect(await terminal.refusal(`swap 100 NEAR eth:USDC --to ${DEAD} --yes`, NET)).toContain("burn or system");
  });

  test("with no terminal, prints a warning and goes on, unless --strict is given", async () => {
    const spent = await watchDollars();
    const stopped = await run(MISTAKE, "--strict --yes --json");
    expect([stopped.code, JSON.parse(stopped.stdout).error.code, await spent()]).toEqual([1, "STRICT", 0n]);
    const { code, stderr } = await run(MISTAKE);
    expect([code, await spent()]).toEqual([0, -100n * USD]);
    for (const text of [stderr, stopped.stderr]) expect(text).toMatch(/^warning: .* \[EVM_ADDRESS_ON_NEAR\]$/m);
    expect(await json("swap 100 eth:USDC NEAR --strict --dry-run", NET)).toMatchObject({ quote: { warnings: [] } });
  });

  test("at a terminal, sends only once the warning is accepted", async ({ skip }) => {
    if (process.platform !== "linux") skip("it needs util-linux's `script`");
    const spent = await watchDollars();
    const declined = await terminal.answer(MISTAKE, "");
    expect(declined.output).toMatch(/\[EVM_ADDRESS_ON_NEAR\]\s.*Accept this warning and go ahead/s);
    expect([declined.code, await spent()]).toEqual([1, 0n]);
    expect([(await terminal.answer(MISTAKE, "yes")).code, await spent()]).toEqual([0, -100n * USD]);
  });

  test("at a terminal, stops at a doubt that arises while it waits for the answer", async ({
    skip,
    onTestFinished,
  }) => {
    if (process.platform !== "linux") skip("it needs util-linux's `script`");
    const spent = await watchDollars();
    onTestFinished(() => odd.pauseDeliveries("base", false));
    const command = `swap 100 eth:USDC base:USDC --to ${ABAB} --no-wait ${NET}`;
    const { code, output } = await terminal.answer(command, "yes", () => odd.pauseDeliveries("base", true));
    expect(output).toContain("There is a new warning to review. The bridge makes no payments on Base");
    expect([code, await spent()]).toEqual([1, 0n]);
  });

  test("warns of a rebasing token when registering it, and stops under --strict", async () => {
    const command = `token register ${(await odd.deploy("RebasingToken")).address} ${NET}`;
    expect((await run(command, "--dry-run")).stdout).toContain("[TOKEN_REBASES]");
    expect(await terminal.refusal(command, "--strict")).toContain("TOKEN_REBASES. Nothing was sent");
  });

  test("shows the share of the fees, and a limit's distance and inverse", async () => {
    const [fees, limit] = await Promise.all([
      run("quote 0.8 base:USDC eth:USDC", NET),
      run("quote 1000 eth:USDC NEAR --limit 5", NET),
    ]);
    expect(fees.stdout).toMatch(/All fees +93\.\d+% of the amount.*\[HIGH_FEES\]/s);
    expect(limit.stdout).toMatch(/Limit +25(\.\d)? times the market, in NEAR per USDC\n.*give --limit 0.2\n/);
  });

  test("a token's corrected decimals stop a quote until `admin refresh`, and its stable pool for good", async () => {
    const late = await odd.launch("late", { symbol: "LATE", decimals: 0 });
    const pegged = await odd.launch("pegged", { symbol: "PEG", decimals: 6 });
    await odd.openPool({ [late]: 500n * 10n ** 18n, [nearId("ethUsdc")]: 500n * USD });
    const poolId = await odd.openPool({ [pegged]: 500n * USD, [nearId("ethUsdc")]: 500n * USD }, { amp: 100 });
    const buy = (tokenId) => verdict(quote(dollarOn("near"), `near:${tokenId}`, USD));
    expect(await buy(pegged)).toEqual(["UNLISTED_TOKEN"]);
    for (const tokenId of [late, pegged]) await odd.correctDecimals(tokenId, 18);
    expect(await buy(late)).toEqual(refused(`with 0 decimals, .* has 18.*admin refresh ${late}`, "DECIMALS_CHANGED"));

    expect((await run("admin refresh", late, NET)).stdout).toContain("now counts it with 18 decimals, not 0");
    expect((await json(`quote 100 USDC@eth ${late} --limit 2`, NET)).minAmountOut).toBe(`${200n * 10n ** 18n}`);

    const mispriced = `Stable pool ${poolId} counts ${pegged} with 6 decimals, but the token now has 18`;
    expect((await run("admin refresh", pegged, NET)).stdout).toContain(mispriced);
    expect(await buy(pegged)).toEqual(refused(mispriced, "DECIMALS_CHANGED"));
  });
});
