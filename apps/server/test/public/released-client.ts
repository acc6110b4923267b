// The HTTP client and the network's schema of release 51ce081, from the repository's history. They read strictly.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished, vi } from "vitest";
import { HAS_RELEASE } from "../../../../packages/amm-contracts/test/release.ts";
import { eventually, PATIENCE, readAll } from "../waiting.ts";
import { NEAR, type Stage, USDC } from "./stage.ts";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const PATHS = [
  "apps/server/src/api",
  "packages/bridge-adapter/src/network.ts",
  "packages/bridge-adapter/src/errors.ts",
];

async function loadRelease() {
  // Here, its imports find the server's dependencies.
  const cache = join(ROOT, "apps/server/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "release-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  execFileSync("tar", ["-x"], {
    cwd: folder,
    input: execFileSync("git", ["archive", "51ce081", ...PATHS], { cwd: ROOT }),
  });
  return { ...(await import(join(folder, PATHS[0], "index.ts"))), ...(await import(join(folder, PATHS[1]))) };
}

export function releasedClientSuite(stage: Stage): void {
  it.skipIf(!HAS_RELEASE)("reads every route", async () => {
    const { devnet, server, swap, me } = stage;
    const { wnear, ethUsdc } = devnet.tokens;
    const release = await loadRelease();
    const old = release.createApiClient(server.url);
    const order = {
      tokenIn: ethUsdc.origin,
      tokenOut: wnear.addresses.near,
      amountIn: 50n * USDC,
      recipient: me("near"),
    };
    const sent = [
      ["delivered", await swap(order)],
      ["resting", await swap({ ...order, limitAmountOut: 20n * NEAR })],
      // What the release has no words for.
      ["resting", await swap({ ...order, parts: 2, everySeconds: 3_600 })],
      ["delivered", await stage.zap(0, 50n * USDC)],
      [
        "delivered",
        await swap({ tokenIn: wnear.addresses.near, tokenOut: ethUsdc.addresses.near, amountIn: 500n * NEAR }),
      ],
    ];
    for (const [state, hash] of sent) await eventually(async () => (await old.getTransfer(hash)).state).toBe(state);
    await server.caughtUp();

    expect(release.parseNetwork((await old.getConfig()).network).near.exchange).toBe(devnet.network.near.exchange);
    expect((await old.getHealth()).indexedHeight).toBeGreaterThan(0);
    await vi.waitFor(async () => expect(await old.getSponsor()).toEqual(await server.api.getSponsor()), PATIENCE);
    expect((await old.getBacklog()).stalled).toBe(0);
    expect((await old.getPool(1)).kind).toBe("stable");
    expect((await old.getSwaps({ pool: 1_000_000 })).items.length).toBeGreaterThan(0);
    expect((await old.getCandles(0)).items.length).toBeGreaterThan(30);

    const accounts = [me("eth"), me("near"), me("sol"), `near:${devnet.accounts.provider.near.accountId}`];
    const filled = [
      ["getPools"],
      ["getSwaps"],
      ["getLiquidity"],
      ["getOrders", { state: "all" }],
      ["getTransfers", { account: accounts[0] }],
    ];
    const others = [
      ["getClaims"],
      ["getStrays"],
      ["getStalled"],
      ["getDeclined"],
      ...accounts.map((account) => ["getTransfers", { account }]),
    ];
    for (const list of [...filled, ...others]) {
      const [method, query] = list;
      // The keeper and the relayer may add to a list between the two readings.
      await vi.waitFor(async () => {
        const items = await readAll((page) => old[method]({ ...query, ...page }));
        expect(await readAll((page) => server.api[method]({ ...query, ...page })), method).toMatchObject(items);
        if (filled.includes(list)) expect(items.length, method).toBeGreaterThan(0);
      }, PATIENCE);
    }
  });
}
