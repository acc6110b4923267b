// `estuary dev --finality --fill`, from a second terminal and from the console that it serves. No source becomes
// final while these run, so whatever is delivered was filled.
import { createApiClient } from "@estuary/server/api";
import { expect, test } from "vitest";
import { createTerminal } from "../cli/test/estuary.ts";
import { button, describeConsole, fact, field, PATIENCE, reviewSwap, see, swapPath, visit, world } from "./session.ts";

const terminal = createTerminal();
const { json, run, refusal } = terminal;

async function startDev() {
  const started = JSON.parse((await terminal.start("dev --finality 1h --fill --no-solana --port 0 --json")).line);
  return { url: started.url, api: createApiClient(started.url), devnet: started, stop: terminal.close };
}

function suite() {
  test("the command delivers a swap as quoted, long before finality", async () => {
    const { quote, status } = await json("swap 250 eth:USDC NEAR");
    expect(quote.fill).toMatchObject({ offered: true, taken: true, fee: "125000", slowSeconds: 3_600 });
    expect(status).toMatchObject({ state: "delivered", output: { amount: quote.amountOut } });
  });

  test("a quote says what a fill costs, or why there is none", async () => {
    const fillOf = async (command) => /Fast fill +(.*)/.exec((await run(command)).stdout)?.[1];
    expect(await fillOf("quote 250 eth:USDC NEAR")).toMatch(/^on NEAR in 3 seconds instead of .*, for 0\.125 USDC$/);
    expect(await fillOf("quote 250 eth:USDC NEAR --no-fill")).toMatch(/^not taken\. With --fill: /);
    expect(await fillOf("quote 20000 eth:USDC NEAR")).toMatch(/^none\. The amount is more than/);
    const { tokenIn, tokenOut } = await json("quote 1 eth:USDC NEAR");
    const served = await world.api.getQuote({ tokenIn, tokenOut, amountIn: 1_000_000n, fill: true });
    expect(served).toMatchObject({ fill: { taken: true, fee: "50000" }, relayerFee: { fee: "50000" } });
  });

  test("serve --fill takes its limits from the config, and says what is wrong with them", async () => {
    const config = JSON.parse(terminal.read(".estuary/devnet/config.json"));
    const serveWith = (filler) => {
      terminal.write(".estuary/devnet/filler.json", JSON.stringify({ ...config, filler }));
      return "serve --network .estuary/devnet/filler.json --account relayer.test.near --fill --dry-run";
    };
    const limits = { minFee: "1", maxTransfer: "10", maxOutstanding: "20" };
    const tokens = (changes) => ({ tokens: { "wrap.testnet": { ...limits, ...changes } } });
    expect(await json(serveWith(tokens()))).toMatchObject({
      filler: "relayer.test.near, of wrap.testnet",
      relayer: expect.stringContaining("relayer.test.near"),
    });
    expect(await refusal(serveWith())).toMatch(/needs limits/);
    expect(await refusal(serveWith(tokens({ maxTransfer: "21" })))).toMatch(/maxTransfer is above maxOutstanding/);
    expect(await refusal(serveWith(tokens({ minFee: 0.5 })))).toMatch(/minFee.*raw units in quotes/);
    expect(await refusal(serveWith({ ...tokens(), confirmations: { eth: 0 } }))).toMatch(/confirmations\.eth/);
    expect(await refusal("dev --finality 2h")).toMatch(/at most 1h/);
    expect(await refusal("dev --fill --hosted")).toMatch(/cannot be used with/);
  });

  test("the console offers the fill, lets it be declined, and shows it delivered", async () => {
    const { tokenIn } = await json("quote 50 base:USDC NEAR");
    const page = await visit(swapPath(tokenIn, "near:near"), "Provider");
    await field(page, "You pay").fill("200");
    const box = page.getByRole("checkbox", { name: /^Fast fill: .* for 0\.1 USDC/ });
    await box.uncheck();
    await expect.poll(() => fact(page, "Fast fill").innerText(), PATIENCE).toBe("Not taken");
    await box.check();
    await expect.poll(() => fact(page, "Fast fill fee").innerText(), PATIENCE).toMatch(/^0\.1 USDC/);
    await reviewSwap(page, undefined, 24);
    await button(page, "Confirm").click();
    await see(page, "Fast fill on NEAR, ahead of the proof");
    await see(page, /^Delivered/);
  });
}

describeConsole("dev --finality --fill", suite, startDev);
