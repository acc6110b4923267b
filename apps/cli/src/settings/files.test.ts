import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { holdsRealMoney, mainnet, testnet } from "@estuary/bridge-adapter";
import { afterAll, describe, expect, it, vi } from "vitest";
import { loadConfig } from "./config.ts";
import { readEvmKey, readNearKey, readSolanaKey } from "./key-files.ts";
import { createKeyring } from "./keyring.ts";
import { recordedExchange, updateManifest } from "./manifest-file.ts";

const home = mkdtempSync(join(tmpdir(), "estuary settings "));
for (const name of ["HOME", "USERPROFILE", "ESTUARY_HOME"]) vi.stubEnv(name, home);
afterAll(() => rmSync(home, { recursive: true }));

function save(name, content) {
  const file = join(home, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return file;
}

const nearKey = (digit) => `ed25519:${digit.repeat(87)}`;
const EVM_KEY = `0x${"ab".repeat(32)}`;
const KEYPAIR = Array.from({ length: 64 }, (_, i) => i);

describe.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => `${text}\n`.replaceAll("\n", "\r\n")],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("a file saved with %s", (_, encode) => {
  const saved = (value) =>
    save("file.json", encode(typeof value === "string" ? value : JSON.stringify(value, null, 2)));

  it("reads the same", async () => {
    const config = { version: 1, network: "testnet", account: "alice.testnet" };
    expect(await loadConfig(saved(config))).toEqual({ ...config, network: testnet });
    expect(readNearKey(saved({ private_key: nearKey("2") })).secretKey).toBe(nearKey("2"));
    expect(readEvmKey(saved(EVM_KEY))).toBe(EVM_KEY);
    expect([...readSolanaKey(saved(KEYPAIR))]).toEqual(KEYPAIR);
    const manifest = saved({ version: 1, deployments: [{ network: "testnet", exchangeId: "amm.testnet" }] });
    expect(recordedExchange({ manifest }, "testnet")).toBe("amm.testnet");
  });
});

describe("a config", () => {
  it.each([
    [{ version: 2, network: "testnet", relayer: { maxFeeGwei: { eth: 0 } } }, "relayer.maxFeeGwei.eth"],
    [{ version: 2, network: "testnet", relayer: { maxFeeGwei: { sol: 5 } } }, "relayer.maxFeeGwei"],
    [{ version: 3, future: true }, "version: version 3 was written for a newer release"],
    [{ version: 1 }, 'network: expected "testnet", "mainnet" or the description of a network'],
    [{ version: 1, network: "testnet", endpoint: {} }, 'Unrecognized key: "endpoint"'],
    [
      { version: 1, network: { ...testnet, near: { ...testnet.near, rpcUrl: "x" } } },
      "network.near.rpcUrl: expected an http",
    ],
    [
      { version: 1, network: "testnet", relayer: { minFees: { "a.testnet": 5 } } },
      "relayer.minFees.a.testnet: expected raw units",
    ],
  ])("is refused with its file, field and cause: %#", async (config, message) => {
    const file = save("broken.json", config);
    await expect(loadConfig(file)).rejects.toThrow(`${file}: ${message}`);
  });

  it("is found by name, before a preset of that name, with its keys beside it", async () => {
    save("testnet/config.json", { version: 1, network: "testnet", keys: { me: { evm: "key.txt" } } });
    expect((await loadConfig("testnet")).keys).toEqual({ me: { evm: join(home, "testnet", "key.txt") } });
  });

  it("cannot hide mainnet under another name", () => {
    expect(holdsRealMoney(testnet)).toBe(false);
    expect(holdsRealMoney({ ...mainnet, name: "practice" })).toBe(true);
    expect(holdsRealMoney({ ...testnet, evm: mainnet.evm })).toBe(true);
  });
});

describe("keys", () => {
  const config = { version: 1, network: testnet };

  it("are found where near-cli and the Solana CLI keep them", () => {
    save(".near-credentials/testnet/old.testnet.json", { account_id: "old.testnet", private_key: nearKey("3") });
    save(".near-credentials/testnet/new.testnet/ed25519_abc.json", { private_key: nearKey("4") });
    save(".config/solana/id.json", KEYPAIR);
    const keys = createKeyring({}, config);
    expect([keys.near("old.testnet"), keys.near("new.testnet")]).toEqual([nearKey("3"), nearKey("4")]);
    expect([...keys.sol()]).toEqual(KEYPAIR);
    expect(() => createKeyring({}, { version: 1, network: mainnet }).near("old.testnet")).toThrow("There is no key");
  });

  it("name their account", () => {
    const file = save("key.json", { account_id: "bob.testnet", secret_key: nearKey("5") });
    expect(createKeyring({ nearKey: file }, { ...config, account: "alice.testnet" }).accountId()).toBe("bob.testnet");
  });

  it.each([
    [readNearKey, `{"private_key": ${nearKey("6")}}`],
    [readNearKey, { private_key: "6".repeat(87) }],
    [readEvmKey, `0x${"6".repeat(63)}`],
    [readSolanaKey, Array(64).fill(6666)],
  ])("are not quoted when their file is broken: %#", (read, content) => {
    const file = save("key.json", content);
    expect(() => read(file)).toThrow(file);
    expect(() => read(file)).not.toThrow("6666");
  });
});

it("never writes over a broken manifest", () => {
  const text = '{"version": 1, "deployments": [{"network": "testnet"}]}';
  const file = save("manifest.json", text);
  expect(() => updateManifest(file, (manifest) => manifest)).toThrow(
    "deployments[0].exchangeId: this field is missing",
  );
  expect(readFileSync(file, "utf8")).toBe(text);
});
