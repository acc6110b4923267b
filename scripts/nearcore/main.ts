// `npm run check:nearcore [-- <tests>]`: runs tests, then every contract call that they made, on both VMs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { root } from "../workspace.mjs";
import { replay, type Tally } from "./replay.ts";
import { buildVm, startVm } from "./vm.ts";

const DEFAULT_TESTS = ["packages/amm-contracts"];
const CONTRACTS = ["exchange.wasm", "token.wasm", "test/puppet.wasm"];

function describe({ code, methods, calls, aborted, differing }: Tally): string {
  const name = CONTRACTS.find((file) =>
    readFileSync(join(root, "packages/amm-contracts/build", file)).equals(code.bytes),
  );
  return `${name ?? code.hash}: ${calls} calls of ${methods.size} methods, of which ${aborted} abort; ${differing} differ`;
}

async function check(tests: string[], recordings: string): Promise<void> {
  const target = resolve(process.env.NEARCORE_VM_TARGET ?? join(root, "node_modules", ".cache", "nearcore-vm"));
  const executable = buildVm(target);
  const { status } = spawnSync(process.execPath, [join(root, "node_modules/vitest/vitest.mjs"), "run", ...tests], {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, NEAR_NODE_RECORDINGS: recordings },
  });
  const vm = startVm(executable, join(target, "contracts"));
  const tallies = await replay(recordings, vm).finally(vm.stop);
  for (const tally of tallies) console.log(describe(tally));
  if (tallies.length === 0) throw new Error("The tests called no contract.");
  if (tallies.some(({ differing }) => differing > 0)) throw new Error("The embedded VM and nearcore's differ.");
  if (status !== 0) throw new Error("The two VMs agree, but a test failed.");
  console.log("Every call has the same outcome and the same gas on nearcore's VM.");
}

const recordings = mkdtempSync(join(tmpdir(), "estuary-calls-"));
try {
  await check(process.argv.length > 2 ? process.argv.slice(2) : DEFAULT_TESTS, recordings);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(recordings, { recursive: true, force: true });
}
