import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { mainnet } from "@estuary/bridge-adapter";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startFakeChain } from "../../test/fake-chain.ts";
import { poolLog, serveChain, swapLog } from "../../test/fake-exchange.ts";
import { contentPolicy } from "./content-policy.ts";

const folder = mkdtempSync(join(tmpdir(), "estuary console "));
const consoleDir = join(folder, "dist");
const EVM = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed";
let chain, server, publicUrl;

beforeAll(async () => {
  mkdirSync(join(consoleDir, "assets"), { recursive: true });
  writeFileSync(
    join(consoleDir, "index.html"),
    '<script nonce="__CSP_NONCE__"></script><meta content="__CSP_NONCE__">',
  );
  writeFileSync(join(consoleDir, "assets/app-1.js"), "plain");
  writeFileSync(join(consoleDir, "assets/app-1.js.gz"), gzipSync("zipped"));
  writeFileSync(join(consoleDir, "assets/token.wasm"), "\0asm");
  for (const path of [join(folder, "secret.txt"), join(consoleDir, ".env")]) writeFileSync(path, "secret");

  chain = await startFakeChain();
  chain.add([{ logs: [poolLog(0), swapLog(0, 5, 5, { trader: `eth:${EVM.toLowerCase()}` })] }]);
  const { rpcUrl } = chain.network.near;
  publicUrl = `${rpcUrl}/public`;
  const network = { ...chain.network, near: { ...chain.network.near, rpcUrl: publicUrl } };
  server = await serveChain(chain, {
    network,
    consoleDir,
    faucetUrl: rpcUrl,
    endpoints: { near: `${rpcUrl}/private-key` },
  });
  await server.indexed();
});
afterAll(async () => {
  await server?.stop();
  await chain?.stop();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is, which `fetch` would tidy. */
function request(path, headers = {}) {
  const { hostname: host, port } = new URL(server.url);
  return new Promise((resolve, reject) => {
    get({ host, port, path, headers }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    ).on("error", reject);
  });
}

describe("the API", () => {
  it("listens on loopback, and publishes the network without the server's own URLs", async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    const { blocksUrl, ...near } = chain.network.near;
    const network = { ...chain.network, near: { ...near, rpcUrl: publicUrl } };
    expect(await server.api.getConfig()).toEqual({ network, faucetUrl: blocksUrl, relayer: false, keeper: false });
  });

  it("takes an EVM account in any valid letter case", async () => {
    expect((await server.api.getSwaps({ account: ` eth:${EVM} ` })).items).toHaveLength(1);
  });

  it.each([
    ["/swaps?limit=0", 400, "limit must be a whole number from 1 to 100."],
    ["/swaps?limit=101", 400, "limit must be a whole number from 1 to 100."],
    ["/pools?limit=1001", 400, "limit must be a whole number from 1 to 1000."],
    ["/swaps?limit=1&limit=2", 400, "limit is given more than once."],
    ["/swaps?pool=-1", 400, "pool must be a whole number."],
    ["/swaps?pool=9999999999999999", 400, "pool must be a whole number."],
    ["/swaps?cursor=1%20OR%201=1", 400, "cursor must be the `next` of an earlier page."],
    ["/swaps?acount=near:a.near", 400, 'no parameter "acount". It takes limit, cursor, pool, account.'],
    ["/config?a=1", 400, "It takes none."],
    ["/health?a=1", 400, "It takes none."],
    ["/swaps?__proto__=1", 400, 'no parameter "__proto__"'],
    ["/swaps?account=alice.near", 400, "must start with its chain"],
    ["/claims?owner=near:a%00.near", 400, "owner is not an address."],
    ["/transfers", 400, "account is required."],
    ["/transfers?account=near:a.near&cursor=%00", 400, "cursor must be"],
    ["/transfers/%00%ff", 400, "is not a transaction's hash"],
    ["/orders?state=open", 400, "state must be one of resting, all."],
    ["/pools/0/candles?interval=2h", 400, "interval must be one of 1m, 5m, 1h, 1d."],
    ["/pools/0/candles?base=%00", 400, "two of the pool's tokens: a.near, b.near."],
    ["/pools/0/candles?base=a.near&quote=a.near", 400, "two of the pool's tokens"],
    ["/pools/7/candles", 404, "There is no pool 7."],
    ["/pools/9007199254740991", 404, "There is no pool"],
    ["/nothing", 404, "There is nothing at this path."],
    [`/swaps?account=${"a".repeat(1_024)}`, 414, "at most 1024 characters"],
  ])("refuses %s", async (path, status, message) => {
    const response = await request(`/api/v1${path}`);
    expect([response.status, JSON.parse(response.body).error.message]).toEqual([
      status,
      expect.stringContaining(message),
    ]);
    expect(response.headers).toMatchObject({ "x-content-type-options": "nosniff", "cache-control": "no-store" });
  });

  it("takes only GET, and logs no refusal as its own failure", async () => {
    const response = await fetch(`${server.url}/api/v1/swaps`, { method: "POST", body: "x" });
    expect([response.status, response.headers.get("allow")]).toEqual([405, "GET, HEAD"]);
    expect(server.logs.filter((line) => line.includes('"level":"error"'))).toEqual([]);
  });

  it("labels its metrics by route, never by what was asked", async () => {
    for (const path of ["/pools/77/candles", "/nothing"]) await request(`/api/v1${path}`);
    const routes = [...(await request("/metrics")).body.matchAll(/route="([^"]*)"/g)].map(([, route]) => route);
    expect(routes).toContain("/api/v1/pools/:pool/candles");
    expect(routes.filter((route) => /nothing|\d\d/.test(route))).toEqual([]);
  });
});

describe("the console's files", () => {
  it("come as one page for any of its routes, with a new nonce each time", async () => {
    const nonces = new Set();
    for (const path of ["/", "/index.html", "/pools/3", "/activity/alice.near"]) {
      const { body, headers } = await request(path, { accept: "text/html" });
      const [, nonce, again] = /nonce="(.+?)".*content="(.+?)"/.exec(body);
      expect(again).toBe(nonce);
      expect(headers["content-security-policy"]).toContain(`script-src 'self' 'nonce-${nonce}';`);
      expect(headers["content-security-policy"]).toContain(`connect-src 'self' ${new URL(publicUrl).origin};`);
      nonces.add(nonce);
    }
    expect(nonces.size).toBe(4);
  });

  it("come compressed where that is accepted, with their types, and assets cached for good", async () => {
    expect(await (await fetch(`${server.url}/assets/app-1.js`)).text()).toBe("zipped");
    expect(await request("/assets/app-1.js", { "accept-encoding": "gzip;q=0" })).toMatchObject({
      body: "plain",
      headers: {
        "content-type": "text/javascript; charset=utf-8",
        "cache-control": expect.stringContaining("immutable"),
      },
    });
    expect((await request("/assets/token.wasm")).headers["content-type"]).toBe("application/wasm");
  });

  it.each([
    ["/../secret.txt", 404],
    ["/%2e%2e/secret.txt", 400],
    ["/assets/..%2f..%2fsecret.txt", 404],
    ["/assets/..\\..\\secret.txt", 400],
    ["/assets/%00.js", 404],
    ["/assets/gone.js", 404],
  ])("do not include %s", async (path, status) => expect((await request(path)).status).toBe(status));

  it("do not include hidden ones", async () => {
    expect((await request("/.env")).body).not.toContain("secret");
  });

  it("may reach hosted wallets only on the networks that have them", () => {
    expect(contentPolicy(chain.network, undefined, "n")).not.toContain("https:");
    expect(contentPolicy(mainnet, undefined, "n")).toMatch(/script-src 'self' 'nonce-n';.*frame-src https:;/);
  });
});

describe("starting", () => {
  const near = { accountId: "relayer.near", secretKey: "ed25519:notAKey0000" };

  it.each([
    [{ port: 70_000 }, /port/],
    [{ host: "" }, /host/],
    [{ consoleDir: folder }, /consoleDir: it has no index.html/],
    [{ databaseUrl: "mysql://user:notAKey@127.0.0.1/db" }, /must start with postgres:/],
    [{ endpoints: { eth: "http://127.0.0.1:1" } }, /endpoints.eth: the network has no such chain/],
    [{ endpoints: { near: "notAKey" } }, /endpoints.near: expected an http or https URL/],
    [{ keeper: { near } }, /keeper.near.secretKey: it is not a valid secret key/],
    [{ relayer: { near, evm: { privateKey: "notAKey" } } }, /relayer.evm.privateKey/],
    [{ relayer: { near, freePerHour: -1 } }, /relayer.freePerHour/],
    [{ trustedProxies: ["10.0.0.0/99"] }, /trustedProxies.0: expected an IP address/],
    [{ network: { version: 2 } }, /network's version/],
  ])("refuses %j, and quotes no secret", async (options, message) => {
    const error = await serveChain(chain, options).catch((caught) => caught);
    expect(error).toMatchObject({ code: "BAD_OPTION", message: expect.stringMatching(message) });
    expect(error.message).not.toContain("notAKey");
  });

  it("refuses to publish a password, and names a port that is in use", async () => {
    const network = { ...chain.network, wormholeApiUrl: publicUrl.replace("//", "//user:password@") };
    await expect(serveChain(chain, { network })).rejects.toThrow(/it is published/);
    await expect(serveChain(chain, { port: Number(new URL(server.url).port) })).rejects.toMatchObject({
      code: "PORT_IN_USE",
    });
  });
});
