// The mainnet preset against local servers. Quoting and building must not load Omni Bridge's SDK, which is heavy.
import { decodeFunctionData, erc20Abi, numberToHex, pad } from "viem";
import { expect, test, vi } from "vitest";
import { localised, nearHandlers, Refusal, serve } from "../../test/local-service.ts";
import { BRIDGE_ABI } from "../evm/abi.ts";
import { amountAtPrice, buildSwap, createBridgeAdapter, mainnet, nativeCoinOf, quoteSwap } from "../index.ts";

vi.mock("@omni-bridge/core", () => Promise.reject(new Error("loaded")));
vi.mock("@omni-bridge/near", () => Promise.reject(new Error("loaded")));
vi.mock("@solana/web3.js", () => Promise.reject(new Error("loaded")));

const TOKEN = `base:0x${"cd".repeat(20)}`;
const request = {
  tokenIn: TOKEN,
  tokenOut: "near:t.near",
  amountIn: 5_000n,
  sender: `0x${"ab".repeat(20)}`,
  recipient: "alice.near",
};

async function adapterWith({
  fee = () => ({ native_token_fee: 70, transferred_token_fee: "200" }),
  allowance = 0n,
  coin = "near:eth.near",
} = {}) {
  const views = { messageFee: 3n, balanceOf: 5_000n, allowance, isBridgeToken: 0n };
  const { url } = await serve({
    ...nearHandlers({
      get_bridged_token: ({ address }) => (address === TOKEN ? "near:t.near" : coin),
      ft_total_supply: () => null,
      get_token_decimals: () => ({ decimals: 18, origin_decimals: 24 }),
    }),
    "/api/v3/transfer-fee": fee,
    eth_chainId: () => numberToHex(8453),
    eth_getBalance: () => "0xffff",
    eth_call([{ to, data }]) {
      // The checks' simulations are another suite's subject.
      if (!to || !data) throw new Refusal({ code: -32601, message: "not supported" });
      const name =
        to === mainnet.evm.base.proof.core
          ? "messageFee"
          : decodeFunctionData({ abi: [...erc20Abi, ...BRIDGE_ABI], data }).functionName;
      return pad(numberToHex(views[name]));
    },
  });
  return createBridgeAdapter(localised(mainnet, url));
}

test("the hosted relayer is paid in the chain's coin by default, with a margin for the wait", async () => {
  const adapter = await adapterWith();
  const quote = await quoteSwap(adapter, request);
  expect(quote).toMatchObject({ amountOut: 5_000_000_000n, seconds: 1_091 });
  expect(quote.fees).toEqual([
    { kind: "relayer", token: nativeCoinOf("base"), amount: 88n, margin: 18n },
    { kind: "wormhole", token: nativeCoinOf("base"), amount: 3n },
  ]);
  const [approval, transfer] = await buildSwap(adapter, quote);
  expect(decodeFunctionData({ abi: erc20Abi, data: approval.data }).args).toEqual([mainnet.evm.base.bridge, 5_000n]);
  expect(transfer).toMatchObject({ chainId: 8453, to: mainnet.evm.base.bridge.toLowerCase(), value: 91n });
  expect(decodeFunctionData({ abi: BRIDGE_ABI, data: transfer.data }).args.slice(1)).toEqual([
    5_000n,
    0n,
    88n,
    "near:alice.near",
    "",
  ]);
});

test("or in the token, which must be more than the fee", async () => {
  const adapter = await adapterWith();
  const quote = await quoteSwap(adapter, { ...request, relayerFee: "token" });
  expect(quote).toMatchObject({ amountOut: 4_750_000_000n, relayerFee: { fee: 250n, nativeFee: 0n } });
  await expect(quoteSwap(adapter, { ...request, relayerFee: "token", amountIn: 200n })).rejects.toMatchObject({
    code: "FEE_NOT_BELOW_AMOUNT",
  });
});

test("the margin can be chosen, and is not added to a fee that is given", async () => {
  const adapter = await adapterWith();
  const feeWith = async (options) => (await quoteSwap(adapter, { ...request, ...options })).relayerFee.nativeFee;
  expect(await feeWith({ relayerMarginBps: 0 })).toBe(70n);
  expect(await feeWith({ relayerMarginBps: 10_000 })).toBe(140n);
  expect(await feeWith({ relayerFee: { fee: 0n, nativeFee: 9n } })).toBe(9n);
  for (const relayerMarginBps of [-1, 0.5, 100_001, Number.NaN]) {
    await expect(feeWith({ relayerMarginBps })).rejects.toMatchObject({ code: "BAD_OPTION" });
  }
});

test("a fee that the bridge could not pay out is refused", async () => {
  await expect(quoteSwap(await adapterWith({ coin: null }), request)).rejects.toMatchObject({
    code: "NATIVE_COIN_NEEDS_DAO",
  });
});

test("no fee is guessed while the API is down", async () => {
  const adapter = await adapterWith({
    fee: () => Promise.reject(new Refusal({ status: 429, headers: { "retry-after": "60" } })),
  });
  await expect(quoteSwap(adapter, request)).rejects.toMatchObject({ code: "SERVICE_UNAVAILABLE" });
});

test.each([
  [0n, 2],
  [1n, 3],
  [5_000n, 1],
])("an allowance of %s takes %s transactions", async (allowance, count) => {
  const adapter = await adapterWith({ allowance });
  expect(await buildSwap(adapter, await quoteSwap(adapter, request))).toHaveLength(count);
});

test("a limit price is rounded against the taker", () => {
  expect(amountAtPrice(3_000_000n, "0.2", { in: 6, out: 24 })).toBe(6n * 10n ** 23n);
  expect(amountAtPrice(10n ** 18n, "0.0000001", { in: 18, out: 6 })).toBe(1n);
});
