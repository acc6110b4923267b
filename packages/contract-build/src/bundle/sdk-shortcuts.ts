import type { Plugin } from "esbuild";

export function isSdkFile(path: string): boolean {
  return /[\\/]near-sdk-js[\\/]lib[\\/]/.test(path);
}

export const sdkShortcuts: Plugin = { name: "sdk-shortcuts", setup() {} };
