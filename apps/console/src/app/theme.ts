import { z } from "zod";
import { createSavedStore } from "../data/store.ts";

/** Null follows the system. */
const themeStore = createSavedStore("theme", z.enum(["light", "dark"]).nullable(), null);

export function followTheme(): void {
  function apply(): void {
    document.documentElement.dataset.theme = themeStore.get() ?? "";
  }
  themeStore.subscribe(apply);
  apply();
}

/** Going back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (themeStore.get() ?? system) === "dark" ? "light" : "dark";
  themeStore.set(next === system ? null : next);
}
