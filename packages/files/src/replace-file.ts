import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";

/**
 * A reader, or a process killed part-way, sees the old content or the new and never a part. The folder is created,
 * and a link is written through.
 * @param mode By default, that of the file which is replaced.
 */
export function replaceFile(path: string, content: string | Uint8Array, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomic.sync(path, typeof content === "string" ? content : Buffer.from(content), { mode });
}
