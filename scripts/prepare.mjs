// npm runs this before it packs the repository, installs it from a git URL, or finishes an `npm install` in it.
import { ensureBuilt, ensureInstalled } from "./workspace.mjs";

/** npm exports the flags of the command that led here, and pnpm and the nested npm would obey them. */
const OUTER_FLAGS =
  /^npm_config_(dry_run|force|global|ignore_scripts|include|json|location|loglevel|omit|only|optional|package_lock|production|save)$/i;

for (const name of Object.keys(process.env)) {
  if (OUTER_FLAGS.test(name) || name === "NODE_ENV") delete process.env[name];
}
ensureInstalled();
ensureBuilt();
