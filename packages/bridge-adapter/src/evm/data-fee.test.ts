import { deflateRawSync } from "node:zlib";
import {
  decodeFunctionData,
  encodeAbiParameters,
  hexToBytes,
  numberToHex,
  pad,
  parseAbi,
  parseAbiParameters,
} from "viem";
import { expect, test } from "vitest";
import { localised, serve } from "../../test/local-service.ts";
import { createBridgeAdapter } from "../adapter.ts";
import { mainnet } from "../presets.ts";
import { getGasReserve } from "../swap/gas.ts";

const GAS_PRICE = 10_000_000n;
const WEI_PER_BYTE = 50_000_000_000n;
const abi = parseAbi([
  "function getL1FeeUpperBound(uint256 size)",
  "function gasEstimateL1Component(address to, bool creation, bytes data)",
]);

/** Each family's contract, at its address. Arbitrum charges for data as it is after compression. */
const ORACLES = {
  base: ["0x420000000000000000000000000000000000000f", ([size]) => pad(numberToHex(size * WEI_PER_BYTE))],
  arb: [
    "0x00000000000000000000000000000000000000c8",
    ([, , data]) => {
      const gas = (BigInt(deflateRawSync(hexToBytes(data)).length) * WEI_PER_BYTE) / GAS_PRICE;
      return encodeAbiParameters(parseAbiParameters("uint64, uint256, uint256"), [gas, GAS_PRICE, 1n]);
    },
  ],
};

async function adapterOn(chain, [address, answer] = [], overrides = {}) {
  const { chainId, proof } = mainnet.evm[chain];
  const { url } = await serve({
    eth_chainId: () => numberToHex(chainId),
    eth_gasPrice: () => numberToHex(GAS_PRICE),
    eth_call([{ to, data }]) {
      if (to === proof.core) return pad("0x0");
      return to.toLowerCase() === address ? answer(decodeFunctionData({ abi, data }).args) : "0x";
    },
    ...overrides,
  });
  return createBridgeAdapter(localised(mainnet, url));
}

test.each(["base", "arb"])("the gas reserve on %s counts the L1 data fee", async (chain) => {
  const without = await getGasReserve(await adapterOn(chain), chain);
  expect(without).toBe(2n * 200_000n * GAS_PRICE);
  const bytes = ((await getGasReserve(await adapterOn(chain, ORACLES[chain]), chain)) - without) / 2n / WEI_PER_BYTE;
  expect(bytes).toBeGreaterThanOrEqual(900n);
  expect(bytes).toBeLessThan(1_000n);
});
