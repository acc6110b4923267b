import type { Linked } from "./link.ts";

export function tune(linked: Linked): Linked {
  return linked;
}
