// Builds and talks to crate/, which runs calls on nearcore's VM.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { PROTOCOL_VERSION } from "../../packages/near-node/src/protocol/config.ts";
import type { RecordedCall } from "../../packages/near-node/src/vm/recording.ts";

const CRATE_FILES = ["Cargo.toml", "src/main.rs", "no-telemetry/Cargo.toml", "no-telemetry/lib.rs"];

/** What `Vm::answer` in crate/src/main.rs gives. */
export interface Answer {
  abort: { text: string; debug: string } | null;
  result: { value?: string; receipt_index?: number };
  logs: string[];
  burnt_gas: number;
  used_gas: number;
  profile: Record<string, number>;
  balance: string;
  storage_usage: number;
  storage: Record<string, string>;
  /** Each has one key, its kind. */
  actions: Record<string, Record<string, unknown>>[];
}

export interface Vm {
  run(call: RecordedCall): Promise<Answer>;
  stop(): void;
}

/** Builds from a copy in `target`, so that the source gets no lockfile. Returns the executable's path. */
export function buildVm(target: string): string {
  const crate = join(target, "crate");
  for (const file of CRATE_FILES) {
    const [source, copy] = [readFileSync(new URL(`crate/${file}`, import.meta.url)), join(crate, file)];
    // Cargo goes by a file's time, and would compile the VM again.
    if (existsSync(copy) && source.equals(readFileSync(copy))) continue;
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, source);
  }
  const { status, error } = spawnSync("cargo", ["build", "--target-dir", target], { cwd: crate, stdio: "inherit" });
  if (error) throw new Error(`This check needs Rust's cargo on PATH: ${error.message}`);
  if (status !== 0) throw new Error("nearcore's VM did not build.");
  return join(target, "debug", "nearcore-vm");
}

/** @param cache Where compiled contracts are kept. */
export function startVm(executable: string, cache: string): Vm {
  const child = spawn(executable, [cache], { stdio: ["pipe", "pipe", "inherit"] });
  // If it has died, the missing answer says so.
  child.stdin.on("error", () => {});
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async run(call) {
      child.stdin.write(`${JSON.stringify({ ...call, protocol: PROTOCOL_VERSION })}\n`);
      const answer = JSON.parse((await lines.next()).value ?? '{"error":"it exited"}');
      if (answer.error) throw new Error(`nearcore's VM failed on ${call.method}: ${answer.error}`);
      return answer;
    },
    stop: () => child.stdin.end(),
  };
}
