// Records a release: `npx tsx tests/compatibility/record.ts <name> [built clone]`, by default of this clone.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { readSurface } from "./surface.ts";

const [name, root = fileURLToPath(new URL("../..", import.meta.url))] = process.argv.slice(2);
if (!name || !/^\w[\w.-]*$/.test(name)) {
  console.error("Usage: npx tsx tests/compatibility/record.ts <the release's version or commit> [its built clone]");
  process.exit(2);
}
const file = fileURLToPath(new URL(`releases/${name}.json`, import.meta.url));
// A record is never overwritten, as that would forgive whatever has been removed since.
writeFileSync(file, `${JSON.stringify(await readSurface(resolve(root)), null, 2)}\n`, { flag: "wx" });
console.log(`Wrote ${file}`);
