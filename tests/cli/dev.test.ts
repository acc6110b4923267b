// One `estuary dev`, and every other command against it, as from a second terminal. What several tests need is a
// fixture, made when it is first asked for, so that each passes alone.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createNearRpc, functionCall, getConfig, getTokenBalance } from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { createBridgeAdapter, sendSteps } from "@estuary/bridge-adapter";
import { evmKeySigner } from "@estuary/bridge-adapter/evm";
import { createApiClient } from "@estuary/server/api";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { descendantsOf, stillRunning } from "../../packages/devnet/test/processes.ts";
import { createTerminal, ROOT } from "./test/estuary.ts";

const terminal = createTerminal();
const { run, json, refusal, read, write } = terminal;
const CONFIG = ".estuary/devnet/config.json";
const AMM = "amm.operator.test.near";
const GOLD = "gold.trader.test.near";
/** It would clear the screen, and reverse what follows. */
const SYMBOL = "G\u001b[2J\u202eLD";

let dev;
let started;
let rpc;
let firstSwaps;

async function startDev() {
  dev = await terminal.start("dev --port 0 --data kept --json");
  started = JSON.parse(dev.line);
  rpc = createNearRpc({ url: started.network.near.rpcUrl });
}

function callAsTrader(receiverId, method, args) {
  const { account_id: accountId, private_key: secretKey } = JSON.parse(read(".estuary/devnet/keys/trader.near.json"));
  const actions = [functionCall(method, args, 250n * 10n ** 12n, 1n)];
  return createKeySigner({ rpc, accountId, secretKey }).signAndSend({ signerId: accountId, receiverId, actions });
}

const balance = async (token) => BigInt((await json("token balance", token)).amount);
const settingsOf = (exchangeId) => getConfig({ rpc, exchangeId });

const admin = (...parts) => json("admin", ...parts, "--manifest mine.json");

const FOR_THE_FILE = { scope: "file" };
const it = test
  .extend("gold", FOR_THE_FILE, async () => {
    await json("token create gold --name Gold --supply 1000 --decimals 6 --symbol", [SYMBOL]);
    const { poolId } = await json("pools create", GOLD, "wNEAR --fee 1");
    await json("liquidity add", poolId, "500 100 --native");
    await json("liquidity remove", poolId, "50%");
    return {
      poolId,
      positions: (await json("liquidity list")).positions,
      held: await getTokenBalance(rpc, GOLD, "trader.test.near"),
    };
  })
  .extend("registered", FOR_THE_FILE, async ({ gold: _ }) => {
    const planned = await json("token register", GOLD, "--to sol --dry-run");
    return { planned, ...(await json("token register", GOLD, "--to sol")) };
  })
  .extend("deployed", FOR_THE_FILE, async () => {
    write("mine.json", Buffer.from('\ufeff{"version": 1,\r\n"deployments": [], "note": "kept"}', "utf16le"));
    return json("deploy amm --account operator.test.near --timelock 0s --manifest mine.json");
  })
  .extend("routed", FOR_THE_FILE, async ({ deployed: _, registered: __ }) => {
    await admin("list", GOLD);
    return admin("route confirm", GOLD, "sol --fee 0.5");
  });

beforeAll(async () => {
  await startDev();
  firstSwaps = started.swaps;
  // Transfers that leave NEAR are relayed once the server has read the seeded history.
  const api = createApiClient(started.url);
  const { height } = await rpc.at("final").block();
  const isIndexed = async () => expect((await api.getHealth()).indexedHeight).toBeGreaterThanOrEqual(height);
  await vi.waitFor(isIndexed, { timeout: 300_000, interval: 250 });
}, 600_000);
// One test leaves it stopped.
beforeEach(() => dev.child.exitCode === null || startDev());
afterAll(terminal.close);

describe("dev", () => {
  it("makes a bridged swap and serves the console", async () => {
    const [{ from, to, quoted, delivered }] = firstSwaps;
    expect([from, to, delivered]).toEqual(["eth", "near", quoted]);
    expect(await (await fetch(started.url)).text()).toContain("<title>Estuary");
  });

  it("has an exchange that is ready", async () => {
    const { ready, checks } = await json("admin check");
    expect([ready, checks.filter(({ ok, fix }) => !ok || fix !== null)]).toEqual([true, []]);
    expect(checks.map(({ name }) => name)).toContain("relayer's gas money on sol");
  });

  it("is found with no flag, or by its URL", async () => {
    const [{ pools }, byUrl] = await Promise.all([json("pools"), run("pools 0 --network", started.url)]);
    expect(pools).toHaveLength(9);
    expect(byUrl.stdout).toMatch(/1 wNEAR = [45]\.\d+ USDC@eth/);
  });
});

describe("a trader", () => {
  it("sees dollar prices, from the server or from the chain", async () => {
    const nearIn = ({ prices }) => prices.find(({ tokenId }) => tokenId === "wrap.testnet")?.dollars;
    await expect.poll(async () => nearIn(await json("token prices")), { timeout: 120_000 }).toBeCloseTo(5, 0);
    expect(nearIn(await json("token prices --stablecoin USDC@eth"))).toBeCloseTo(5, 0);
  });

  it("is quoted for an exact output", async () => {
    expect((await run("quote 10 NEAR USDC@eth --exact-out")).stdout).toMatch(
      /Receive +10 USDC.*\nPay at most +2\.\d+ NEAR/,
    );
    const { minAmountOut } = await json("quote 10 sol:SOL base:USDC --exact-out");
    expect(Number(minAmountOut) / 1e7).toBeCloseTo(1, 5);
    expect((await run("quote 10 NEAR USDC@eth --exact-out --limit 5")).stderr).toContain("Give one of them");
  });

  it("gets the quote on NEAR, and pays nothing for a dry run", async () => {
    const before = await balance("USDT");
    const [quote, dry] = await Promise.all([json("quote 1,5 NEAR USDT"), json("swap 1.5 NEAR USDT --dry-run")]);
    expect(dry).toMatchObject({ dryRun: true, quote: { amountIn: `15${"0".repeat(23)}`, amountOut: quote.amountOut } });
    expect((await json("swap 1.5 NEAR USDT")).status.state).toBe("delivered");
    expect((await balance("USDT")) - before).toBe(BigInt(quote.amountOut));
  });

  it("gets the same quote over HTTP", async () => {
    const { trade, deadline, terms, ...printed } = await json("quote 250 eth:USDC NEAR");
    const { tokenIn, tokenOut, amountIn, sender, recipient } = printed;
    const answer = await createApiClient(started.url).getQuote({ tokenIn, tokenOut, amountIn, sender, recipient });
    expect(answer).toMatchObject({ ...printed, trade: { routes: trade.routes }, terms: { route: terms.route } });
    expect(answer.transactions.at(-1).to.toLowerCase()).toBe(started.network.evm.eth.bridge.toLowerCase());
  });

  it("swaps from Base to Solana, and finds it again by its hash", async () => {
    const before = await balance("sol:USDC");
    const { quote, sourceTx } = await json("swap 40 base:USDC sol:USDC");
    const [after, status] = await Promise.all([balance("sol:USDC"), run("status", sourceTx)]);
    expect(after - before).toBe(BigInt(quote.amountOut));
    expect(status.stdout).toMatch(/^delivered: /m);
  });

  it("is told what is wrong before anything is sent", async () => {
    const messages = await Promise.all([
      refusal("quote 1 USDC NEAR"),
      refusal("quote 1,000 NEAR USDT"),
      refusal("swap 1 NEAR USDT --to nobody.test.near"),
      refusal(`swap 1 eth:USDC NEAR --from 0x${"12".repeat(20)}`),
      refusal("swap 400000 USDC@eth NEAR --account provider.test.near"),
    ]);
    expect(messages).toEqual([
      expect.stringMatching(/could be any of (USDC@(eth|base|sol)(, )?){3}/),
      expect.stringContaining("thousands or decimals"),
      expect.stringContaining("nobody.test.near does not exist"),
      expect.stringContaining("but the signer is"),
      expect.stringMatching(/provider\.test\.near has [\d.]+ of the token, and the amount is 400000/),
    ]);
    const { code, stdout } = await run(`status 0x${"ab".repeat(32)} --json`);
    expect([code, JSON.parse(stdout).state]).toEqual([3, "unknown"]);
  });

  it("places and cancels a limit order", async () => {
    const { status } = await json("swap 10 wNEAR USDC@eth --limit 50");
    expect(status.state).toBe("resting");
    expect((await json("orders list")).orders).toMatchObject([
      { number: status.orderNumber, minDelivered: "500000000" },
    ]);
    await json("orders cancel", status.orderNumber);
    expect((await settingsOf("estuary.test.near")).open_order_count).toBe(0);
  });

  it("gets back a refund that is too small for its fee by covering the rest", async () => {
    const before = await balance("eth:USDC");
    const { quote, transactions } = await json("swap 2 eth:USDC NEAR --dry-run");
    await json("admin pause");
    const evm = evmKeySigner(started.network, read(".estuary/devnet/keys/trader.evm.txt").trim());
    const steps = transactions.map((step) => ({ ...step, value: BigInt(step.value) }));
    const sourceTx = await sendSteps(createBridgeAdapter(started.network), steps, { evm });
    expect((await json("status --wait", sourceTx)).state).toBe("claimable");
    await json("admin resume");

    const { claims } = await json("claim --cover-fee --owner", quote.sender);
    await expect.poll(() => balance("eth:USDC"), { timeout: 100_000 }).toBe(before - BigInt(claims[0].max_fee));
  });

  it("is asked before anything is sent on mainnet", async () => {
    const config = JSON.parse(read(CONFIG));
    write(".estuary/devnet/real.json", JSON.stringify({ ...config, network: { ...config.network, name: "mainnet" } }));
    const fund = "admin sponsor fund 1 --network .estuary/devnet/real.json";
    const budget = async () => BigInt((await settingsOf("estuary.test.near")).sponsor_budget);
    const before = await budget();
    expect(await refusal(fund)).toContain("add --yes");
    await json(fund, "--yes");
    expect((await budget()) - before).toBe(10n ** 24n);
  });
});

describe("an issuer", () => {
  it("creates a token and fills its first pool", async ({ gold: { positions, held } }) => {
    expect(Number(positions[0].amounts[0])).toBeCloseTo(250_000_000, -1);
    expect(Number(held)).toBeCloseTo(750_000_000, -1);
  });

  it("cannot write to the terminal through the token's symbol", async ({ gold: _ }) => {
    const [text, data] = await Promise.all([run("pools"), run("token list --json")]);
    expect(text.stdout).toContain(`G\\u001b[2J\\u202eLD (unlisted ${GOLD})`);
    for (const character of ["\u001b", "\u202e"]) expect(text.stdout + data.stdout).not.toContain(character);
    expect(JSON.parse(data.stdout).tokens.map(({ symbol }) => symbol)).toContain(SYMBOL);
  });

  it("has a price impact confirmed", async ({ gold: _ }) => {
    const { code, stderr } = await run("swap 100", GOLD, "wNEAR");
    expect(code).toBe(1);
    expect(stderr).toMatch(/The price impact is high.*\n.*add --yes/);
  });

  it("registers it once", async ({ registered: { planned, addresses } }) => {
    expect(planned).toMatchObject({ complete: false });
    const again = await run("token register", GOLD, "--to sol");
    expect(again.stdout).toContain(addresses.sol);
    expect(again.stdout).toContain("Nothing is left to do");
  });

  it("pushes a claim to an owner who was not registered", async ({ gold }) => {
    const actions = [{ pool_id: gold.poolId, token_in: "wrap.testnet", token_out: GOLD, min_amount_out: "1" }];
    const msg = JSON.stringify({ actions, swap_out_recipient: "issuer.test.near" });
    await callAsTrader("wrap.testnet", "ft_transfer_call", {
      receiver_id: "estuary.test.near",
      amount: `${10n ** 24n}`,
      msg,
    });
    const { claims } = await json("claim --owner issuer.test.near");
    expect(await getTokenBalance(rpc, GOLD, "issuer.test.near")).toBe(BigInt(claims[0].amount));
  });
});

describe("an operator", () => {
  it("deploys only with a manifest that can record it", async () => {
    write("broken.json", '{"version": 1, "deployments": [],}');
    const deploy = "deploy unrecorded --account operator.test.near --manifest broken.json";
    expect(await refusal(deploy)).toContain("broken.json: the file is not valid JSON");
    expect(await rpc.account("unrecorded.operator.test.near")).toBeNull();
  });

  it("records a deployment, and keeps what else the manifest had", async ({ deployed: _ }) => {
    expect(JSON.parse(read("mine.json"))).toMatchObject({
      note: "kept",
      deployments: [{ network: "devnet", exchangeId: AMM }],
    });
  });

  it("exports an action unsigned, and never over a file", async ({ deployed: _ }) => {
    await admin("fees share 20% --export proposal.json");
    expect(JSON.parse(read("proposal.json")).transactions).toMatchObject([
      { signer_id: "operator.test.near", receiver_id: AMM, actions: [{ args_json: { share_bps: 2000 } }] },
    ]);
    expect((await settingsOf(AMM)).protocol_share_bps).toBe(0);
    expect(await refusal("admin pause --export proposal.json")).toContain("exists already");
  });

  it("sets it up", async ({ routed: _ }) => {
    await admin("sponsor fee", GOLD, "0.25");
    await admin("guardians issuer.test.near");
    await admin("pause --account issuer.test.near");
    expect(await refusal("admin resume --account issuer.test.near --exchange", AMM)).toContain("Only the owner");
    expect(await admin("status")).toMatchObject({
      matchesBuild: true,
      config: { paused: true, guardians: ["issuer.test.near"] },
      tokens: [{ token_id: GOLD, listed: true, sponsor_fee: "250000", routes: [{ chain: "sol", fee: "500000" }] }],
    });
  });

  it("names a fee setter, who moves a route's fee", async ({ routed: _ }) => {
    await admin("route setter provider.test.near");
    await admin("route fee", GOLD, "sol 0.8 --account provider.test.near");
    expect((await admin("route list")).routes).toMatchObject([{ chain: "sol", fee: "800000", open: true }]);
    expect((await run("admin status --exchange", AMM)).stdout).toMatch(/Fee setter +provider\.test\.near/);
  });

  it("takes back spare NEAR", async ({ deployed: _ }) => {
    const spare = async () => BigInt((await settingsOf(AMM)).operator_balance);
    const before = await spare();
    await admin("withdraw 1");
    expect(Number(before - (await spare())) / 1e24).toBeCloseTo(1, 2);
  });

  it("returns strays only once the recipient is typed", async ({ routed: _ }) => {
    await callAsTrader(GOLD, "ft_transfer", { receiver_id: AMM, amount: "7000000" });
    await admin("strays recover", GOLD);
    await admin("strays apply-recovery", GOLD);
    const giveBack = `admin strays return all ${GOLD} provider.test.near --exchange ${AMM}`;
    const [unasked, mistyped] = await Promise.all([refusal(giveBack, "--yes"), refusal(giveBack, "--confirm yes")]);
    expect(unasked).toContain("add --confirm provider.test.near");
    expect(mistyped).toContain("Nothing was sent");
    await json(giveBack, "--confirm provider.test.near");
    expect(await getTokenBalance(rpc, GOLD, "provider.test.near")).toBe(7_000_000n);
  });

  it("locks it, upgrades it and hands it over", async ({ deployed: _ }) => {
    await admin("lock --confirm", AMM);
    await admin("upgrade announce");
    await admin("upgrade apply --confirm", AMM);
    await admin("timelock 3d --confirm", AMM);
    expect(await refusal("admin owner offer typo.test.near --dry-run")).toContain('no account "typo.test.near"');
    await admin("guardians issuer.test.near");
    await admin("guardians trader.test.near");
    expect((await run("admin status --exchange", AMM)).stdout).toMatch(/Guardians from \d{4}-.* trader\.test\.near\n/);
    await admin("owner offer provider.test.near --confirm", AMM);
    await admin("owner accept --confirm", AMM);
    expect(await rpc.accessKeys(AMM)).toEqual([]);
    expect(await settingsOf(AMM)).toMatchObject({
      owner_id: "provider.test.near",
      upgrade: null,
      timelock_seconds: 259_200,
    });
  });

  it("locks the devnet's own exchange, which has its owner's key", async () => {
    await json("admin lock --confirm estuary.test.near");
    expect(await rpc.accessKeys("estuary.test.near")).toEqual([]);
  });

  it("runs a second server", async () => {
    const { child, exited, line } = await terminal.start("serve --port 0 --log-level error --json");
    expect((await json("admin relayer --network", JSON.parse(line).url)).stalled).toEqual([]);
    child.kill("SIGTERM");
    expect(await exited).toBe(0);
  });
});

describe("the examples", () => {
  it.each([
    ["near-swap", /^Quoted (\d+) and received \1 /],
    ["bridged-swap", /^Quoted (\d+) and delivered \1 /],
    ["http-swap", /^Quoted (\d+) and delivered \1 /],
    ["register-token", /^SMPL is near:.*base:0x/m],
  ])("%s works", async (name, expected) => {
    const loader = pathToFileURL(join(ROOT, "node_modules/tsx/dist/loader.mjs")).href;
    const script = join(ROOT, "examples", `${name}.ts`);
    const { stdout, stderr } = await terminal.node(["--import", loader, script, started.unregisteredTokens[0]]);
    expect(stdout, stderr).toMatch(expected);
  });
});

describe("stopping", () => {
  async function stopWith(signal) {
    const children = descendantsOf(dev.child.pid);
    expect(children.length).toBeGreaterThan(3);
    signal();
    expect(await dev.exited).toBe(0);
    expect(stillRunning(children)).toEqual([]);
    expect(existsSync(join(terminal.folder, CONFIG))).toBe(false);
  }

  it("leaves no process after Ctrl-C or SIGTERM, and keeps every chain", async () => {
    const state = () => Promise.all([json("pools"), balance("eth:USDC"), balance("base:USDC"), balance("sol:USDC")]);
    const before = await state();
    // The terminal signals the whole group, and the launcher passes its own on.
    await stopWith(() => process.kill(-dev.child.pid, "SIGINT") && setTimeout(() => dev.child.kill("SIGINT"), 5));

    await startDev();
    expect(started.resumed).toBe(true);
    expect(await state()).toEqual(before);
    expect((await json("status", (await json("swap 5 eth:USDC NEAR --no-wait")).sourceTx, "--wait")).state).toBe(
      "delivered",
    );
    await stopWith(() => dev.child.kill("SIGTERM"));
  });
});
