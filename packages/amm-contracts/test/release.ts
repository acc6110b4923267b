// The exchange as it was released, built from the repository's history and kept with the other caches.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildContract } from "@estuary/contract-build";

const RELEASE = "51ce081";
const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const CACHE = fileURLToPath(new URL("../node_modules/.cache", import.meta.url));

const git = (...args) => execFileSync("git", args, { cwd: ROOT, maxBuffer: 2 ** 26, stdio: "pipe" });

/** False in a shallow clone or a copy with no history, where the tests that need it skip. CI may not skip them. */
export const HAS_RELEASE = (() => {
  try {
    git("cat-file", "-e", `${RELEASE}^{commit}`);
    return true;
  } catch (error) {
    if (process.env.CI) throw error;
    return false;
  }
})();

export async function releasedExchangeWasm() {
  const cached = join(CACHE, `exchange-${RELEASE}.wasm`);
  if (existsSync(cached)) return readFileSync(cached);

  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, "release-"));
  try {
    const archive = git("archive", `${RELEASE}:packages`, "amm-contracts", "amm-math");
    execFileSync("tar", ["-x"], { cwd: folder, input: archive });
    // The release's own maths; near-sdk-js is found further up.
    mkdirSync(join(folder, "node_modules/@estuary"), { recursive: true });
    symlinkSync(join(folder, "amm-math"), join(folder, "node_modules/@estuary/amm-math"), "junction");
    const outFile = join(folder, "exchange.wasm");
    await buildContract({ entry: join(folder, "amm-contracts/src/exchange/contract.ts"), outFile });
    renameSync(outFile, cached);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return readFileSync(cached);
}
