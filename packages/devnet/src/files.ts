import { renameSync, writeFileSync } from "node:fs";

/** A process killed part-way leaves the old file whole. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  writeFileSync(`${path}.draft`, content);
  renameSync(`${path}.draft`, path);
}
