import { existsSync } from "node:fs";
import { decodeManifest, emptyManifest, encodeManifest, type Manifest } from "@estuary/amm-client/manifest";
import { CliError } from "../terminal/errors.ts";
import { readBytes, replaceFile } from "./files.ts";

export interface ManifestOptions {
  manifest?: string;
}

/** The name under which the console saves it too. */
export function manifestFileOf({ manifest }: ManifestOptions): string {
  return manifest ?? "estuary.deployments.json";
}

/** A file that is not there yet is an empty manifest. */
export function readManifest(file: string): Manifest {
  return existsSync(file) ? decodeManifest(readBytes(file), file) : emptyManifest();
}

/** Reads the file anew, so that a broken one is never written over and another command's entry is kept. */
export function updateManifest(file: string, change: (manifest: Manifest) => Manifest): void {
  replaceFile(file, encodeManifest(change(readManifest(file))));
}

/** The network's one exchange in the manifest, if any. A manifest that is named must have one. */
export function recordedExchange(options: ManifestOptions, network: string): string | undefined {
  const file = manifestFileOf(options);
  const { deployments } = options.manifest ? decodeManifest(readBytes(file), file) : readManifest(file);
  const ids = deployments.filter((deployment) => deployment.network === network).map(({ exchangeId }) => exchangeId);
  if (ids.length > 1) throw CliError.usage(`${file} has ${ids.join(" and ")} on ${network}. Choose with --exchange.`);
  if (ids.length === 0 && options.manifest) throw new CliError("BAD_FILE", `${file} has no deployment on ${network}.`);
  return ids[0];
}
