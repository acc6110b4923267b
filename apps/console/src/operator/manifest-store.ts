import {
  type Deployment,
  decodeManifest,
  emptyManifest,
  encodeManifest,
  type Manifest,
  withDeployment,
} from "@estuary/amm-client/manifest";
import { z } from "zod";
import { createSavedStore } from "../data/store.ts";

export const MANIFEST_FILE = "estuary.deployments.json";
/** A little above the manifest's own limit, which then refuses the file. */
const READ_LIMIT_BYTES = 1_100_000;

/** The manifest's text, exactly as it would be saved to a file. */
export const manifestStore = createSavedStore("manifest", z.string(), encodeManifest(emptyManifest()));

/** @throws FileError, and then nothing overwrites the text. */
export function readManifest(): Manifest {
  return decodeManifest(new TextEncoder().encode(manifestStore.get()), "The manifest kept in this browser");
}

export function recordDeployment(deployment: Deployment): void {
  manifestStore.set(encodeManifest(withDeployment(readManifest(), deployment)));
}

/** Adds the file's deployments to those kept here, and returns how many it has. */
export async function importManifest(file: File): Promise<number> {
  const imported = decodeManifest(new Uint8Array(await file.slice(0, READ_LIMIT_BYTES).arrayBuffer()), file.name);
  const kept = readManifest();
  const merged = imported.deployments.reduce(withDeployment, { ...kept, ...imported, deployments: kept.deployments });
  manifestStore.set(encodeManifest(merged));
  return imported.deployments.length;
}
