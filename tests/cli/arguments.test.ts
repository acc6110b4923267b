// What the command does before it reaches any chain.
import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, describe, expect, it } from "vitest";
import { descendantsOf, stillRunning } from "../../packages/devnet/test/processes.ts";
import { createTerminal } from "./test/estuary.ts";

const { run, refusal, start, close } = createTerminal();
afterAll(close);

describe("arguments", () => {
  it("prints help with examples", async () => {
    const { code, stdout } = await run("token register --help");
    expect(code).toBe(0);
    expect(stdout).toContain("Examples:\n  estuary token register ");
    expect(stdout).toContain("--dry-run");
  });

  it.each([
    ["swop", "unknown command 'swop' (Did you mean swap?)"],
    ["swap 1 NEAR", "missing required argument 'token-out'"],
    ["swap 1 NEAR USDT --deadline 20", "such as 90s, 20m, 12h or 7d"],
    ["swap 1 NEAR USDT --slippage 0.125", "Expected a percentage"],
    ["dev --port 70000", "from 0 to 65535"],
    ["demo --network testnet", "takes neither --network nor --dry-run"],
  ])("refuses `%s` with exit code 2", async (line, cause) => {
    const { code, stdout, stderr } = await run(line);
    expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
    expect(stderr).toContain(cause);
  });

  it("has no public network to fall back on", async () => {
    const { code, stdout } = await run("pools --json");
    expect(code).toBe(1);
    expect(JSON.parse(stdout).error).toEqual({ code: "NO_NETWORK", message: expect.stringContaining("estuary dev") });
  });

  it.each([
    ["--near-key", `ed25519:${"7".repeat(87)}`],
    ["--evm-key", `0x${"ab".repeat(32)}`],
    ["--sol-key", `[${Array(64).fill(9)}]`],
  ])("refuses a key given as %s without repeating it", async (flag, key) => {
    const { code, stderr } = await run("swap 1 NEAR USDT", flag, key);
    expect(code).toBe(2);
    expect(stderr).toContain("read only from files");
    expect(stderr).not.toContain(key.slice(10, 30));
  });
});

describe("dev", () => {
  it.each(["--port", "--eth-port"])("names %s when its port is busy", async (flag) => {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const { port } = server.address();
    const message = await refusal("dev --port 0", flag, port).finally(() => server.close());
    expect(message).toBe(`error: Port ${port} is in use. Stop what uses it, or choose another with ${flag}.`);
  });

  it("leaves no process when it is stopped while starting", async () => {
    const { child, exited } = await start("dev --port 0");
    await expect.poll(() => descendantsOf(child.pid).length, { timeout: 60_000 }).toBeGreaterThan(2);
    const children = descendantsOf(child.pid);
    process.kill(-child.pid, "SIGINT");
    expect(await exited).toBe(0);
    expect(stillRunning(children)).toEqual([]);
  });
});
