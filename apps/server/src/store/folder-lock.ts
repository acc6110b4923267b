import { realpathSync } from "node:fs";
import { join } from "node:path";
import { tryLock } from "@estuary/files";
import { ServerError } from "../errors.ts";

/** Two processes in one embedded database would corrupt it, and PGlite does not check. Returns the release. */
export function lockFolder(folder: string): () => void {
  const path = join(realpathSync(folder), "server.lock");
  const { release, heldBy } = tryLock(path);
  if (release) return release;
  const advice = `Stop it or choose another folder. If that process is not a server, delete ${path}.`;
  throw new ServerError("DATA_IN_USE", `Process ${heldBy} is using the database in ${folder}. ${advice}`);
}
