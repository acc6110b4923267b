// Has a release keep a devnet, then opens it with this build, upgrades its exchange and trades. The release is built
// from this repository's history, with its own dependencies.
import assert from "node:assert/strict";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { run, scratch, withDev } from "./scratch.mjs";
import { npm, root } from "./workspace.mjs";

const RELEASE = "51ce081";
const CLI = "apps/cli/dist/estuary.mjs";
const KEPT = ["--data", join(scratch, "kept")];
const INDEX_PATIENCE_SECONDS = 120;

/**
 * @param {string} folder A built checkout.
 * @returns {(command: string) => any} Runs its command, and gives the JSON.
 */
const commandOf = (folder) => (command) =>
  JSON.parse(run(scratch, [process.execPath, join(folder, CLI), ...command.split(" "), "--json"]));

/** @returns {string} Its folder. */
function buildRelease() {
  const [folder, archive] = [join(scratch, RELEASE), join(scratch, "release.tar")];
  mkdirSync(folder);
  run(root, ["git", "archive", "--output", archive, RELEASE]);
  run(folder, ["tar", "-xf", archive]);
  run(folder, [...npm(), "run", "-s", "build"]);
  return folder;
}

/**
 * @param {string} url
 * @param {{ sourceTx: string, quote: { sender: string } }} latest
 * @returns {Promise<string[]>} The sender's transfers, each with its state, once the index has the latest.
 */
async function historyUpTo(url, { sourceTx, quote }, state = "delivered") {
  for (let waited = 0; waited < INDEX_PATIENCE_SECONDS; waited++) {
    // A command blocks this process for longer than the server keeps a connection.
    const response = await fetch(`${url}/api/v1/transfers?account=${quote.sender}`, {
      headers: { connection: "close" },
    });
    const { items } = /** @type {{ items: { sourceTx: string, state: string }[] }} */ (await response.json());
    const history = items.map((item) => `${item.sourceTx} ${item.state}`);
    if (history.includes(`${sourceTx} ${state}`)) return history;
    await sleep(1_000);
  }
  throw new Error(`The index does not have ${sourceTx} as ${state}.`);
}

/**
 * @param {ReturnType<typeof commandOf>} estuary
 * @param {string} trade
 */
function swapAsQuoted(estuary, trade) {
  const swap = estuary(`swap ${trade}`);
  assert.deepEqual([swap.status.state, swap.status.output.amount], ["delivered", swap.quote.amountOut]);
  return swap;
}

/** @param {ReturnType<typeof commandOf>} estuary */
const holdingsOf = (estuary) => ({
  reserves: estuary("pools").pools.map((/** @type {{ reserves: string[] }} */ pool) => pool.reserves),
  shares: estuary("liquidity list").positions.map((/** @type {{ shares: string }} */ position) => position.shares),
  balances: ["USDC@eth", "eth:USDC", "sol:USDC"].map((token) => estuary(`token balance ${token}`).amount),
});

/** @param {string} release Its folder. */
async function keepDevnet(release) {
  const estuary = commandOf(release);
  return withDev(
    join(release, CLI),
    async ({ url }) => {
      estuary("liquidity add 0 100 500");
      swapAsQuoted(estuary, "40 eth:USDC sol:USDC");
      const order = estuary("swap 100 eth:USDC NEAR --limit 0.4");
      return { order, history: await historyUpTo(url, order, "resting"), holdings: holdingsOf(estuary) };
    },
    KEPT,
  );
}

/** @param {Awaited<ReturnType<typeof keepDevnet>>} kept */
async function resumeDevnet({ order, history, holdings }) {
  const estuary = commandOf(root);
  await withDev(
    join(root, CLI),
    async ({ url, resumed }) => {
      assert.ok(resumed);
      assert.deepEqual(holdingsOf(estuary), holdings);
      assert.deepEqual(await historyUpTo(url, order, "resting"), history);
      swapAsQuoted(estuary, "25 eth:USDC NEAR");

      const { exchangeId, config } = estuary("admin status");
      assert.equal(config.state_version, 1);
      const before = holdingsOf(estuary);
      estuary("admin upgrade announce");
      await sleep((config.timelock_seconds + 2) * 1_000);
      estuary(`admin upgrade apply --confirm ${exchangeId}`);
      assert.equal(estuary("admin status").matchesBuild, true);
      assert.deepEqual(holdingsOf(estuary), before);

      swapAsQuoted(estuary, "40 base:USDC sol:USDC");
      await historyUpTo(url, swapAsQuoted(estuary, "10 eth:WETH NEAR --yes"));
      estuary(`orders cancel ${order.status.orderNumber}`);
      await historyUpTo(url, order, "refunded");
      assert.equal(estuary("liquidity zap 0 100 eth:USDC").status.state, "delivered");
      estuary("liquidity remove 0 all");
      assert.deepEqual(holdingsOf(estuary).shares, []);
      assert.equal(estuary("admin check").ready, true);
    },
    KEPT,
  );
}

try {
  console.error(`Building ${RELEASE}…`);
  await resumeDevnet(await keepDevnet(buildRelease()));
  console.log(`ok: a devnet kept by ${RELEASE} opens, upgrades and trades`);
  rmSync(scratch, { recursive: true, force: true });
} catch (error) {
  console.error(`${error instanceof Error ? error.stack : error}\nThe devnet is left in ${scratch}.`);
  process.exitCode = 1;
}
