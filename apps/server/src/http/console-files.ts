import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { Hono } from "hono";
import { getMimeType } from "hono/utils/mime";

/** No part may be empty or begin with a dot, and nothing needs decoding, so a path cannot leave the folder. */
const FILE_PATH = /^(?:\/[\w-][\w.-]{0,200})+$/;
const NONCE_MARK = "__CSP_NONCE__";

async function readIfFile(path: string): Promise<Uint8Array<ArrayBuffer> | null> {
  try {
    return await readFile(path);
  } catch (error) {
    if (["ENOENT", "EISDIR", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return null;
    throw error;
  }
}

/** Serves the built console. Paths that name no file are the console's own routes, and get its page. */
export function consoleFiles(folder: string, policyWith: (nonce: string) => string): Hono {
  return new Hono().get("*", async (c) => {
    const { pathname } = new URL(c.req.url);
    const isAsset = pathname.startsWith("/assets/");
    if (FILE_PATH.test(pathname) && extname(pathname) !== ".html") {
      const path = join(folder, pathname);
      const zipped =
        /\bgzip\b(?!;q=0(?![.\d]))/.test(c.req.header("accept-encoding") ?? "") && (await readIfFile(`${path}.gz`));
      const body = zipped || (await readIfFile(path));
      if (body) {
        return c.body(body, 200, {
          "content-type": getMimeType(path) ?? "application/octet-stream",
          // Assets have a hash of their content in their name.
          "cache-control": isAsset ? "public, max-age=31536000, immutable" : "no-cache",
          vary: "accept-encoding",
          ...(zipped && { "content-encoding": "gzip" }),
        });
      }
    }

    const wantsPage = extname(pathname) === "" || c.req.header("accept")?.includes("text/html");
    if (isAsset || !(wantsPage || pathname === "/index.html")) return c.notFound();
    const nonce = randomBytes(18).toString("base64");
    const page = await readFile(join(folder, "index.html"), "utf8");
    return c.html(page.replaceAll(NONCE_MARK, nonce), 200, { "content-security-policy": policyWith(nonce) });
  });
}
