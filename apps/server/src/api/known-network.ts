import { networkSchema } from "@estuary/bridge-adapter";

/**
 * A server's network without the fields and chains that this release does not know. `parseNetwork` refuses those,
 * since in a file that somebody typed they are mistakes.
 */
export function withoutUnknownFields<Network>(network: Network): Network {
  const known = structuredClone(network);
  for (const issue of networkSchema.safeParse(network).error?.issues ?? []) {
    if (issue.code !== "unrecognized_keys") continue;
    const holder = issue.path.reduce<object>((parent, key) => Reflect.get(parent, key), known as object);
    for (const key of issue.keys) Reflect.deleteProperty(holder, key);
  }
  return known;
}
