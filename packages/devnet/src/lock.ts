import { join } from "node:path";
import { tryLock } from "@estuary/files";
import { DevnetError } from "./errors.ts";

/** Returns the function that unlocks. */
export function lockFolder(realPath: string): () => void {
  const file = join(realPath, "devnet.lock");
  const { release, heldBy } = tryLock(file);
  if (release) return release;
  const advice = `Stop it, or choose another folder. If it is not a devnet, delete ${file}.`;
  throw new DevnetError("DATA_IN_USE", `The devnet in ${realPath} is in use by process ${heldBy}. ${advice}`);
}
