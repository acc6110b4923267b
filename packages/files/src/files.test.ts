import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, it } from "vitest";
import { replaceFile, tryLock } from "./index.ts";

let folder, path;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "estuary files "));
  path = join(folder, "file");
  return () => rmSync(folder, { recursive: true });
});

it("gives a lock to one at a time, and leaves nothing behind", () => {
  const { release } = tryLock(path);
  expect(tryLock(path)).toEqual({ heldBy: process.pid });
  release();
  writeFileSync(path, `${process.ppid}\n`);
  expect(tryLock(path)).toEqual({ heldBy: process.ppid });
  expect(readdirSync(folder)).toEqual(["file"]);
});

it("takes over a lock that is unreadable, a dead process's, or an earlier run's with our id", () => {
  for (const stale of ["", "-1", `${spawnSync(process.execPath, ["--version"]).pid}`, `${process.pid}`]) {
    writeFileSync(path, stale);
    tryLock(path).release();
    expect(readdirSync(folder)).toEqual([]);
  }
});

it.runIf(process.platform === "linux")("takes over a lock whose id has gone to another program", () => {
  writeFileSync(path, `${process.ppid}`);
  tryLock(path, "no-such-program").release();
  expect(readdirSync(folder)).toEqual([]);
});

it.runIf(process.platform !== "win32")("replaces a file through a link, and keeps it private", () => {
  const target = join(folder, "new", "key");
  replaceFile(target, "old", 0o600);
  symlinkSync(target, path);
  replaceFile(path, Uint8Array.of(110, 101, 119));
  expect([readFileSync(target, "utf8"), statSync(target).mode & 0o777]).toEqual(["new", 0o600]);
  expect(readdirSync(join(folder, "new"))).toEqual(["key"]);
});
