// A separate entry point, so that a page that reads no files does not load the schema library.
export { decodeJson, decodeText, FileError } from "./file.ts";
export type { Deployment, Manifest } from "./manifest.ts";
export { decodeManifest, emptyManifest, encodeManifest, MANIFEST_VERSION, withDeployment } from "./manifest.ts";
