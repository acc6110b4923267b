import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { DESKTOP, findProblems, PHONE } from "../inspect.ts";
import { button, dialog, field, link, newPage, reviewSwap, see, visit, world } from "../session.ts";

/** Each step leaves a different screen on show. */
function tour(page) {
  const section = (name) => link(page.getByLabel("Main", { exact: true }), name).click();
  const tab = (name) => link(page.getByLabel("Deployment", { exact: true }), name).click();
  const close = () => button(dialog(page), "Close").click();
  const steps =
    (...actions) =>
    async () => {
      for (const action of actions) await action();
    };
  return {
    quote: steps(
      () => field(page, "You pay").fill("25"),
      () => button(page, "Review swap").waitFor(),
    ),
    review: () => reviewSwap(page, undefined, 24),
    picker: steps(close, () => page.getByRole("button", { name: /^Token to pay/ }).click()),
    wallets: steps(close, () => page.getByRole("button", { name: /^Wallets/ }).click()),
    activity: steps(
      close,
      () => section("Activity"),
      () => see(page, "History"),
    ),
    portfolio: steps(
      () => section("Portfolio"),
      () => see(page, "Balances"),
    ),
    pools: steps(
      () => section("Pools"),
      () => see(page, "All pools"),
    ),
    pool: steps(
      () =>
        page
          .getByRole("link", { name: /Pool 0/ })
          .first()
          .click(),
      () => see(page, "Recent swaps"),
    ),
    register: steps(
      () => section("Tokens"),
      () => page.getByRole("link", { name: /^Base 0x/ }).click(),
      () => see(page, "Cost on NEAR"),
    ),
    create: steps(
      () => link(page, "Create a token").click(),
      () => see(page, "Total supply"),
    ),
    deployments: steps(
      () => section("Operate"),
      () => see(page, "Load a manifest"),
    ),
    health: steps(
      () => page.getByRole("link", { name: /Traded here/ }).click(),
      () => see(page, "Backlog"),
    ),
    readiness: steps(
      () => tab("Readiness"),
      () => see(page, "checks pass"),
    ),
    "operated pools": steps(
      () => tab("Pools"),
      () => see(page, "Amplification"),
    ),
    funds: () => tab("Funds"),
    tokens: () => tab("Tokens"),
    lock: steps(
      () => tab("Control"),
      () => button(page, "Lock the account").click(),
      () => see(page, "cannot be undone"),
    ),
  };
}

export function pages() {
  test.each([
    ["dark", PHONE],
    ["light", DESKTOP],
  ])("axe finds nothing serious and nothing overflows: %s, %j", async (colorScheme, viewport) => {
    const page = await visit("/", "Provider", { colorScheme, viewport });
    const problems = [];
    for (const [screen, show] of Object.entries(tour(page))) {
      await show();
      problems.push(...(await findProblems(page)).map((problem) => `${screen}: ${problem}`));
    }
    expect(problems).toEqual([]);
  });

  test("the first page is under 220 KB gzipped, and gives a quote from another chain within 300 KB", async ({
    annotate,
  }) => {
    const page = await newPage();
    const files = [];
    const isCode = (response) => ["document", "script", "stylesheet"].includes(response.request().resourceType());
    page.on("response", (response) => isCode(response) && files.push(response.body()));
    const loaded = async () => (await Promise.all(files)).reduce((sum, body) => sum + gzipSync(body).length, 0);
    const response = await page.goto("/");
    expect(response.headers()["content-security-policy"]).toMatch(
      /default-src 'none'.*script-src 'self' 'nonce-[^']+';/,
    );
    await page.locator("[data-logo]").first().waitFor();
    const first = await loaded();
    await field(page, "You pay").fill("25");
    await see(page, "Minimum received");
    const quoted = await loaded();
    await annotate(`${Math.round(first / 1000)} KB, then ${Math.round(quoted / 1000)} KB in ${files.length} files`);
    expect(first).toBeGreaterThan(50_000);
    expect(first).toBeLessThan(220_000);
    expect(quoted).toBeLessThanOrEqual(300_000);
  });

  test("the theme follows the system until it is switched, and is remembered", async () => {
    const page = await visit("/nowhere", undefined, { colorScheme: "dark" });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    await see(page, "Page not found");
    expect(await background()).toBe("rgb(11, 17, 20)");
    await button(page, "Switch between light and dark").click();
    await page.reload();
    await see(page, "Page not found");
    expect(await background()).toBe("rgb(245, 248, 249)");
  });

  test("a network without a faucet has no test wallets, and one without an exchange says so", async () => {
    const page = await newPage();
    const { exchange: _, ...near } = world.devnet.network.near;
    const json = { network: { ...world.devnet.network, near }, relayer: false, keeper: false };
    await page.route("**/api/v1/config", (route) => route.fulfill({ json }));
    const requested = [];
    page.on("request", (request) => requested.push(new URL(request.url()).origin));
    await page.goto("/");
    await see(page, "This network has no exchange yet");
    await button(page, "Connect").click();
    await see(page, "No Solana wallet was found");
    expect(await dialog(page).getByRole("button").count()).toBe(1);
    expect(new Set(requested)).toEqual(new Set([world.url]));
  });
}
