// This build's command line, on an exchange that still runs the code of release 51ce081.
import { createNearRpc, functionCall, getConfig, getToken, sendTransactions } from "@estuary/amm-client";
import { signersOf, startDevnet } from "@estuary/devnet";
import { afterAll, beforeAll, describe, expect } from "vitest";
import { HAS_RELEASE, releasedExchangeWasm } from "../../packages/amm-contracts/test/release.ts";
import { story } from "../story.ts";
import { createTerminal } from "./test/estuary.ts";

const OLD = "old.alice.test.near";
const GOLD = "gold.alice.test.near";
const NETWORK = "--network config.json";

describe.skipIf(!HAS_RELEASE)("an exchange whose state is version 1", { timeout: 300_000 }, () => {
  const terminal = createTerminal();
  const admin = (...parts) => terminal.json("admin", ...parts, NETWORK);
  const step = story();
  let devnet, exchange, signer;

  beforeAll(async () => {
    devnet = await startDevnet({ chains: ["base"] });
    const alice = await devnet.createAccount("alice");
    const { accountId, secretKey } = alice.near;
    const { exchange: _, ...near } = devnet.network.near;
    exchange = { rpc: createNearRpc({ url: near.rpcUrl }), exchangeId: OLD };
    signer = (await signersOf(devnet.network, alice)).near;
    const config = { network: { ...devnet.network, near }, account: accountId, keys: { [accountId]: { near: "key" } } };
    terminal.write("config.json", JSON.stringify({ version: 1, ...config }));
    terminal.write("key", JSON.stringify({ private_key: secretKey }));
    terminal.write("old.wasm", await releasedExchangeWasm());
    await terminal.json("deploy old --code old.wasm --timelock 0s", NETWORK);
    await terminal.json("token create gold --name Gold --symbol GOLD --supply 1000", NETWORK);
    await admin("list NEAR", GOLD);
  }, 600_000);

  afterAll(async () => {
    await terminal.close();
    await devnet?.stop();
  });

  async function tradingCheck() {
    const { stdout } = await terminal.run("admin check --json", NETWORK);
    return JSON.parse(stdout).checks.find(({ name }) => name === "trading");
  }

  step("is told to upgrade, and is not sent what it lacks or would misread", async () => {
    expect((await tradingCheck()).fix).toContain("estuary admin upgrade announce");
    expect((await admin("status")).warnings.map(({ code }) => code)).toContain("OLD_STATE");
    await admin("route confirm wNEAR base --fee 0.01");
    for (const command of [
      "route confirm wNEAR base --fee 0.01 --keep-fee",
      "route fee wNEAR base 0.02",
      "route setter alice.test.near",
      "strays count-recovery GOLD",
    ]) {
      expect(await terminal.refusal("admin", command, NETWORK)).toContain("needs an upgrade");
    }
  });

  step(
    "is upgraded with nothing in the operator's balance, and finishes a recovery that it had announced",
    async () => {
      const actions = [functionCall("ft_transfer", { receiver_id: OLD, amount: "7" }, 10n ** 13n, 1n)];
      await sendTransactions(signer, [{ signerId: signer.accountId, receiverId: GOLD, actions }]);
      await admin("strays recover GOLD");
      await admin("upgrade announce");
      const spare = (await getConfig(exchange)).operator_balance.padStart(25, "0");
      await admin("withdraw", `${spare.slice(0, -24)}.${spare.slice(-24)}`);
      expect(BigInt((await getConfig(exchange)).operator_balance)).toBeLessThan(10n ** 21n);

      await admin("upgrade apply --confirm", OLD);
      expect(await getConfig(exchange)).toMatchObject({ state_version: 2, upgrade: null });
      expect((await tradingCheck()).ok).toBe(true);
      expect((await admin("route list")).routes).toMatchObject([{ chain: "base", fee: `${10n ** 22n}`, open: true }]);

      expect((await terminal.run("admin strays list", NETWORK)).stdout).toContain("run count-recovery");
      await admin("strays count-recovery GOLD");
      expect((await getToken(exchange, GOLD)).recovery).toMatchObject({ amount: "7", present: "7" });
      await admin("strays apply-recovery GOLD");
      expect((await getToken(exchange, GOLD)).recovery).toBeNull();
    },
  );
});
