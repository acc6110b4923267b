/**
 * What a build offers: each thing that has members, with their names. The names are joined by spaces, which keeps a
 * record to one line for each thing.
 */
export type Surface = Record<string, string>;

export function joinNames(names: Iterable<string>): string {
  return [...new Set(names)].sort().join(" ");
}

/** Names everything in `recorded` that `current` lacks. What `current` adds is not looked at. */
export function findRemovals(recorded: Surface, current: Surface): string[] {
  return Object.entries(recorded).flatMap(([owner, names]) => {
    const kept = new Set(current[owner]?.split(" "));
    return names
      .split(" ")
      .filter((name) => !kept.has(name))
      .map((name) => `${owner}: ${name}`);
  });
}
