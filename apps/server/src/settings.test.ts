import { mainnet } from "@estuary/bridge-adapter";
import { expect, it } from "vitest";
import { contentPolicy } from "./http/content-policy.ts";
import { readSettings } from "./settings.ts";

const OWN = "https://sol.example.com/for-browsers";
const read = (options) => readSettings({ network: mainnet, port: 0, ...options });

it("gives browsers the console's RPC URLs, and keeps the server on its own", () => {
  const { published, own } = read({
    consoleEndpoints: { sol: OWN, eth: "https://eth.example.com" },
    endpoints: { sol: "https://sol.example.com/secret" },
  });
  expect([published.sol.rpcUrl, published.evm.eth.rpcUrl]).toEqual([OWN, "https://eth.example.com"]);
  expect([own.sol.rpcUrl, own.evm.eth.rpcUrl]).toEqual(["https://sol.example.com/secret", mainnet.evm.eth.rpcUrl]);
  expect(contentPolicy(published, undefined, "")).toContain("https://sol.example.com ");
  expect(mainnet.sol.rpcUrl).not.toBe(OWN);
});

it.each([
  [
    { consoleEndpoints: { sol: "https://me:secret@sol.example.com" } },
    "consoleEndpoints.sol: a URL cannot hold a user",
  ],
  [{ consoleEndpoints: { sol: "sol.example.com" } }, "consoleEndpoints.sol: expected an http"],
  [
    { consoleEndpoints: { sol: OWN }, network: { ...mainnet, sol: undefined } },
    "consoleEndpoints.sol: the network has no",
  ],
])("refuses a console's URL that could not work: %#", (options, message) => {
  expect(() => read(options)).toThrow(message);
});
