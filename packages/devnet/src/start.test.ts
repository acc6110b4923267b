import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { descendantsOf } from "../test/processes.ts";
import { openDataDir } from "./data-dir.ts";
import { serve } from "./http.ts";
import { startDevnet } from "./start.ts";

const root = mkdtempSync(join(tmpdir(), "estuary-start-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

function folderWith(files) {
  const folder = mkdtempSync(join(root, "data-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const CONTENTS = {
  chains: ["eth"],
  seed: "bridge",
  bridge: "stand-in",
  seeded: { tokens: {}, unregisteredTokens: [], pools: [] },
};
const MANIFEST = JSON.stringify({ version: 1, contents: CONTENTS }, null, 2);

describe("starting", () => {
  it("names a busy port, and what wanted it", async () => {
    const other = await serve("another program", 0);
    const port = Number(new URL(other.url).port);
    const message = (what) => `Port ${port}, wanted for ${what}, is in use.`;
    await expect(startDevnet({ ports: { base: port } })).rejects.toThrow(message("Base"));
    await expect(startDevnet({ ports: { near: port } })).rejects.toMatchObject({ code: "PORT_IN_USE" });
    await other.stop();
    await expect(startDevnet({ ports: { near: port, eth: port } })).rejects.toThrow(message("Ethereum"));
  });

  it.each([
    [{ chains: ["arb"] }, '"arb" is not a chain'],
    [{ seed: "all" }, "Choose from bridge, exchange, pools, history"],
    [{ finalityMs: Number.NaN }, "from zero to an hour"],
    [{ ports: { eth: 70_000 } }, "up to 65535"],
    [{ bridgeWasm: join(root, "absent.wasm") }, "Cannot read the bridge's wasm"],
    [{ bridgeWasm: join(folderWith({ "a.wasm": "text" }), "a.wasm") }, "is not a wasm file"],
  ])("refuses %j", async (options, cause) => {
    await expect(startDevnet(options)).rejects.toThrow(cause);
  });

  it("can be abandoned while seeding, which leaves no process and a folder that starts afresh", async () => {
    const dataDir = folderWith({ "notes.txt": "mine" });
    const controller = new AbortController();
    const onProgress = (message) => message.startsWith("Deploying") && controller.abort(new Error("Enough"));
    const options = { dataDir, chains: ["eth"], seed: "exchange", signal: controller.signal, onProgress };
    await expect(startDevnet(options)).rejects.toThrow("Enough");
    expect(descendantsOf(process.pid)).toEqual([]);

    const data = openDataDir(dataDir);
    data.unlock();
    expect(data.contents).toBeUndefined();
    expect(readdirSync(dataDir, { recursive: true }).sort()).toEqual(["chains", "devnet.json", "notes.txt"]);
  });
});

describe("a data folder", () => {
  it.each([
    ["DATA_VERSION", "format version 2", { "devnet.json": '{"version":2,"anything":true}' }],
    ["DATA_INVALID", "devnet.json", { "devnet.json": "{" }],
    ["DATA_INVALID", "contents.chains", { "devnet.json": MANIFEST.replace('"eth"', '"btc"') }],
    ["DATA_INVALID", "eth.json is missing", { "devnet.json": MANIFEST, "chains/near/x": "" }],
    ["DATA_INVALID", "no devnet.json", { "chains/mine.txt": "mine" }],
  ])("is refused with %s (%s), and left as it was", async (code, cause, files) => {
    const dataDir = folderWith(files);
    await expect(startDevnet({ dataDir })).rejects.toMatchObject({ code, message: expect.stringContaining(cause) });
    for (const [name, content] of Object.entries(files))
      expect(readFileSync(join(dataDir, name), "utf8")).toBe(content);
    expect(existsSync(join(dataDir, "devnet.lock"))).toBe(false);
  });

  it("is refused if it is a file", async () => {
    await expect(startDevnet({ dataDir: join(folderWith({ file: "" }), "file") })).rejects.toThrow("not a folder");
  });

  it.each([
    ["with a byte-order mark and CRLF", `\uFEFF${MANIFEST.replaceAll("\n", "\r\n")}`],
    ["as UTF-16", Buffer.from(`\uFEFF${MANIFEST}`, "utf16le")],
  ])("reads the same after an editor saved devnet.json %s, and past a stale lock", (_, manifest) => {
    const files = {
      "devnet.json": manifest,
      "chains/near/x": "",
      "chains/eth.json": "",
      "devnet.lock": `${process.pid}`,
    };
    const data = openDataDir(folderWith(files));
    data.unlock();
    expect(data.contents).toEqual(CONTENTS);
  });
});
