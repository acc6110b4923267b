import { renameSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";
import { describeLicences } from "../../scripts/licences.mjs";

const ROOT = fileURLToPath(new URL(".", import.meta.url));
const DIST = fileURLToPath(new URL("dist", import.meta.url));
const STAGING = fileURLToPath(new URL(`build/${process.pid}`, import.meta.url));

/** Vite's own `build.license` leaves out the font, and gives no text for a package that has no licence file. */
const licences: Plugin = {
  name: "licences",
  generateBundle(_, bundle) {
    const files = Object.values(bundle).flatMap((file) =>
      file.type === "chunk" ? file.moduleIds : file.originalFileNames.map((name) => resolve(ROOT, name)),
    );
    // An id that starts with a NUL is the bundler's own, and no file.
    const source = describeLicences(files.filter((file) => !file.startsWith("\0")));
    this.emitFile({ type: "asset", fileName: "licences.txt", source });
  },
};

/** The server sends a file's `.gz` sibling to browsers that take it. */
const precompress: Plugin = {
  name: "precompress",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      for (const file of Object.values(bundle).filter(({ fileName }) => /\.(js|css|wasm)$/.test(fileName))) {
        const source = gzipSync(file.type === "chunk" ? file.code : file.source, { level: 9 });
        this.emitFile({ type: "asset", fileName: `${file.fileName}.gz`, source });
      }
    },
  },
};

/** A running server never sees half a build, and a failed build leaves the last one. */
const publish: Plugin = {
  name: "publish",
  writeBundle() {
    rmSync(DIST, { recursive: true, force: true });
    renameSync(STAGING, DIST);
  },
};

export default defineConfig({
  plugins: [licences, precompress, publish],
  // @solana/web3.js and its dependencies expect Node's name for the global object.
  define: { global: "globalThis" },
  logLevel: "warn",
  build: {
    outDir: STAGING,
    target: "es2023",
    // Older targets would have light-dark() rewritten in a way that ignores the theme switch.
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    // The content security policy allows no inlined fonts or wasm.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // The large chunks are chain SDKs, loaded on first use. A browser test holds the first load to its budget.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      // Omni Bridge's SDK imports Wormhole's for a function that we never call, so none of it reaches the bundle.
      external: /^@wormhole-foundation\//,
      treeshake: { moduleSideEffects: "no-external" },
      // "use client", in React libraries, means nothing without a server renderer.
      onLog: (level, log, report) => log.code === "MODULE_LEVEL_DIRECTIVE" || report(level, log),
    },
  },
});
