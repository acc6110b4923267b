// What a release's contracts say about their source. Other builds say nothing, so that a commit which leaves the
// contracts alone leaves their hashes alone.
import { execFileSync } from "node:child_process";
import type { Release } from "../src/runtime/source-metadata.ts";

const SOURCE = /^git\+((?:https|file):\/\/[\w./:~%+-]+)\?rev=([0-9a-f]{40})$/;
const IMAGE = /^[\w./:-]+@sha256:[0-9a-f]{64}$/;
/** Every tool comes from the lockfile, so the image supplies only Node, npm and git. */
const DEFAULT_IMAGE = "node:20";

const git = (...args: string[]): string => execFileSync("git", args, { encoding: "utf8", stdio: "pipe" }).trim();

/** @throws If the release would name a source other than the one that is being built. */
export function readRelease({ ESTUARY_SOURCE: source, ESTUARY_IMAGE: image }: NodeJS.ProcessEnv): Release | undefined {
  if (!source) return undefined;
  const [, link, commit] = SOURCE.exec(source) ?? [];
  if (!link) throw new Error("ESTUARY_SOURCE must be git+https://…?rev= and a commit's 40 digits, with no password.");
  if (image && !IMAGE.test(image)) throw new Error("ESTUARY_IMAGE must be pinned, as in node:20@sha256:….");
  const head = git("rev-parse", "HEAD");
  if (head !== commit) throw new Error(`ESTUARY_SOURCE names commit ${commit}, but this is ${head}.`);
  if (git("status", "--porcelain")) throw new Error("A release must be its commit, and this checkout has changes.");
  const settings = [`ESTUARY_SOURCE=${source}`, ...(image ? [`ESTUARY_IMAGE=${image}`] : [])];
  return { link, source, image: image || DEFAULT_IMAGE, command: ["env", ...settings, "npm", "run", "build"] };
}
