import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readGivenBridge } from "./given-bridge.ts";

const abi = [{ type: "constructor" }];
const HARDHAT = JSON.stringify({ abi, bytecode: "0x6001" });
const FILES = {
  "a/BridgeToken.sol/BridgeToken.json": HARDHAT,
  "OmniBridge.json": JSON.stringify({ abi, bytecode: { object: "0x6002" } }),
  "OmniBridgeWormhole.json": `\uFEFF${HARDHAT}\r\n`,
};

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "estuary-solidity-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files).filter(([, text]) => text)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

test("Hardhat's and Foundry's artifacts are read at any depth", () => {
  expect(readGivenBridge(folderOf(FILES))).toEqual({
    BridgeToken: { abi, bytecode: "0x6001" },
    OmniBridge: { abi, bytecode: "0x6002" },
    OmniBridgeWormhole: { abi, bytecode: "0x6001" },
  });
});

test.each([
  [{ "OmniBridge.json": null }, /has no OmniBridge\.json/],
  [{ "b/OmniBridge.json": HARDHAT }, /more than one OmniBridge\.json/],
  [{ "OmniBridge.json": "{" }, /OmniBridge\.json is not a Hardhat or Foundry artifact/],
  [{ "OmniBridge.json": JSON.stringify({ abi, bytecode: "0x60__$ab$__" }) }, /linked bytecode/],
])("a folder with %o is refused", (change, cause) => {
  expect(() => readGivenBridge(folderOf({ ...FILES, ...change }))).toThrow(cause);
});
