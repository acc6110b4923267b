import { API_BASE_URLS, ChainKind, EVM_CHAIN_IDS, getAddresses } from "@omni-bridge/core";
import { expect, test } from "vitest";
import { CHAIN_KINDS } from "./chain-kind.ts";
import { explorerUrlOf, foreignChainsOf, parseNetwork } from "./network.ts";
import { mainnet, testnet } from "./presets.ts";

/** The proxy in omni-bridge's `evm/.openzeppelin/bsc-testnet.json`, which the JavaScript SDK contradicts. */
const DEPLOYED_ON_BNB_TESTNET = "0xEC81aFc3485a425347Ac03316675e58a680b283A";

test.each([mainnet, testnet])("$name is valid JSON and agrees with Omni Bridge's SDK", (network) => {
  const sdk = getAddresses(network.name);
  expect(parseNetwork(JSON.parse(JSON.stringify(network)))).toEqual(network);
  expect(foreignChainsOf(network)).toEqual(["eth", "base", "arb", "bnb", "pol", "sol"]);
  expect(network.near.bridge).toBe(sdk.near.contract);
  expect(network.bridgeApiUrl).toBe(API_BASE_URLS[network.name]);
  expect(network.sol).toMatchObject({
    bridge: sdk.sol.locker,
    wormhole: sdk.sol.wormhole,
    wormholeShim: sdk.sol.shimProgram,
  });
  for (const [chain, config] of Object.entries(network.evm)) {
    const bridge = network === testnet && chain === "bnb" ? DEPLOYED_ON_BNB_TESTNET : sdk[chain].bridge;
    expect(config).toMatchObject({ bridge, chainId: EVM_CHAIN_IDS[network.name][chain] });
  }
});

test("the chains' bytes are the SDK's", () => {
  for (const { name, byte } of Object.values(CHAIN_KINDS)) expect(ChainKind[name]).toBe(byte);
});

test("a hash stays one part of an explorer's URL", () => {
  expect(explorerUrlOf(testnet, "sol", "a/../b")).toBe("https://explorer.solana.com/tx/a%2F..%2Fb?cluster=devnet");
});

test.each([
  [{ ...mainnet, version: 2 }, "version"],
  [{ ...mainnet, near: { ...mainnet.near, rpcUrl: "ftp://x" } }, "near.rpcUrl: expected an http or https URL"],
  [
    { ...mainnet, evm: { eth: { ...mainnet.evm.eth, bridge: "0x12" } } },
    "evm.eth.bridge: expected 0x and 40 hex digits",
  ],
  [{ ...mainnet, evm: { doge: mainnet.evm.eth } }, "doge"],
  [{ ...mainnet, bridgeAPIUrl: "https://x" }, "bridgeAPIUrl"],
  [null, "description"],
])("a broken network names its field, case %#", (value, words) => {
  expect(() => parseNetwork(value)).toThrow(words);
});
