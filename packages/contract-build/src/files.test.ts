import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterAll, expect, it } from "vitest";
import { takingTurns } from "./files.ts";

const folder = mkdtempSync(join(tmpdir(), "turns-"));
const lock = join(folder, "lock");
afterAll(() => rmSync(folder, { recursive: true }));

it("makes a thing once for all who ask at the same time", async () => {
  const made = [];
  const make = async () => made.push(await setTimeout(50, "thing")) && "thing";
  const results = await Promise.all([1, 2, 3].map(() => takingTurns(lock, async () => made[0], make)));
  expect([results, made, readdirSync(folder)]).toEqual([["thing", "thing", "thing"], ["thing"], []]);
});

it("ignores the lock of a process that has ended, and unlocks after a failure", async () => {
  writeFileSync(lock, `${spawnSync(process.execPath, ["--version"]).pid}`);
  const failing = () => Promise.reject(new Error("tried"));
  await expect(takingTurns(lock, async () => undefined, failing)).rejects.toThrow("tried");
  expect(readdirSync(folder)).toEqual([]);
});
