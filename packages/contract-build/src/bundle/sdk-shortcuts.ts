import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { SDK_FUNCTIONS } from "../engine/host-functions.ts";

/** The global through which the bundle finds native functions. It exists only during start-up. */
export const NATIVES = "__natives";

const FUNCTION = /^export function (\w+)\(([^)]*)\) \{\n([\s\S]*?)\n\}$/gm;

export function isSdkFile(path: string): boolean {
  return /[\\/]near-sdk-js[\\/]lib[\\/]/.test(path);
}

/** The native function that does all that this SDK function does, if there is one. */
function nativeFor(name: string, params: string, body: string): string | undefined {
  if (Object.hasOwn(SDK_FUNCTIONS, name)) return `${NATIVES}.${name}`;
  const [, target, passed] = /^\s*(?:return )?(env\.\w+)\(([\w, ]*)\);$/.exec(body) ?? [];
  return passed === params ? target : undefined;
}

/**
 * Rewrites api.js and utils.js of the SDK to spend less gas, with the same behaviour. Other versions of
 * these two are returned as they are.
 *
 * @param hasSchemas Whether a class may have a static `schema`. Without one, `decodeObj2class` returns its input,
 *   and lodash, which only it uses, can go.
 */
export function withShortcuts(path: string, source: string, hasSchemas: boolean): string {
  const file = basename(path);
  // The SDK knows a NearPromise by the name of its class, which the minifier would change.
  if (file === "promise.js") return `${source}\nObject.defineProperty(NearPromise, "name", { value: "NearPromise" });`;
  if (file !== "api.js" && file !== "utils.js") return source;
  if (source !== readFileSync(createRequire(import.meta.url).resolve(`near-sdk-js/lib/${file}`), "utf8")) return source;
  return source
    .replace(
      'import { cloneDeep } from "lodash-es";',
      hasSchemas ? 'import cloneDeep from "lodash-es/cloneDeep.js";' : "",
    )
    .replace(FUNCTION, (original, name: string, params: string, body: string) => {
      if (name === "decodeObj2class" && !hasSchemas) return `export function ${name}(${params}) { return obj; }`;
      const native = nativeFor(name, params, body);
      return native ? `export const ${name} = /* @__PURE__ */ (() => ${native})();` : original;
    });
}
