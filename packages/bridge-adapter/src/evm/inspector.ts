import { type ChainAddress, localAddressOf } from "@estuary/amm-contracts";
import { encodeFunctionData, erc20Abi, numberToHex, parseAbi } from "viem";
import { isNativeCoin } from "../chain-kind.ts";
import type { Hex } from "../chain-port.ts";
import { ahead } from "../checks/attempt.ts";
import { type ChainInspector, type TokenInspection, WHOLE } from "../checks/inspector.ts";
import { BridgeError } from "../errors.ts";
import type { EvmChainConfig } from "../network.ts";
import { BRIDGE_ABI } from "./abi.ts";
import { type BalanceSlots, findBalanceSlots, STAND_IN } from "./balance-slots.ts";
import { inspectAddress } from "./inspect-address.ts";
import { type EvmRpc, readContract } from "./rpc.ts";
import { readAll } from "./script.ts";
import {
  type Bench,
  balanceCall,
  tryCoinPayment,
  tryDeposit,
  tryMint,
  tryRelease,
  tryStandInDeposit,
} from "./trials.ts";

/** Views that only rebasing tokens have: Lido's and its imitators', Aave's and Ampleforth's, and Origin's. */
const REBASING_ABI = parseAbi([
  "function sharesOf(address owner) view returns (uint256)",
  "function scaledBalanceOf(address owner) view returns (uint256)",
  "function creditsBalanceOf(address owner) view returns (uint256, uint256)",
]);

const hex = (address: ChainAddress): Hex => localAddressOf(address) as Hex;

async function inspectCoin(bench: Bench): Promise<TokenInspection> {
  const locked = BigInt(await bench.rpc({ method: "eth_getBalance", params: [bench.bridge, "latest"] }));
  return {
    decimals: 18,
    locked,
    rebases: false,
    tryDeposit: async () => WHOLE,
    async tryPayment(payee, amount) {
      await tryCoinPayment(bench, hex(payee), amount, locked);
      return { isHolder: false };
    },
  };
}

async function inspectErc20(bench: Bench, layout: Promise<BalanceSlots | null>): Promise<TokenInspection> {
  const { rpc, bridge, token } = bench;
  const [isCopy, minter, decimals, balance, ...signs] = await readAll(rpc, [
    ...(["isBridgeToken", "customMinters"] as const).map((functionName) => ({
      to: bridge,
      data: encodeFunctionData({ abi: BRIDGE_ABI, functionName, args: [token] }),
    })),
    { to: token, data: encodeFunctionData({ abi: erc20Abi, functionName: "decimals" }) },
    balanceCall(token, bridge),
    ...REBASING_ABI.map((view) => ({ to: token, data: encodeFunctionData({ abi: [view], args: [STAND_IN] }) })),
  ]);
  if (isCopy === null) throw new BridgeError("BAD_NETWORK", "there is no bridge at the configured address.");
  if (typeof balance !== "bigint") throw new BridgeError("BAD_RESPONSE", `${token} does not answer as an ERC-20 does.`);
  const isMinted = Boolean(isCopy || minter);
  const slots = isMinted ? null : await layout;

  return {
    decimals: typeof decimals === "bigint" ? Number(decimals) : null,
    locked: isMinted ? null : balance,
    rebases: !isMinted && (Boolean(slots?.isScaled) || signs.some((sign) => sign !== null)),

    async tryDeposit(deposit) {
      if (isMinted) return WHOLE;
      const byStandIn = slots && ahead(tryStandInDeposit(bench, slots.own));
      return (deposit && (await tryDeposit(bench, hex(deposit.sender), deposit.amount))) ?? byStandIn;
    },

    async tryPayment(payee, amount) {
      const to = hex(payee);
      const payable = amount < balance ? amount : balance;
      const [held, movement] = await Promise.all([
        readContract(rpc, token, { abi: erc20Abi, functionName: "balanceOf", args: [to] }),
        isMinted
          ? tryMint(bench, to, amount, minter ? numberToHex(minter, { size: 20 }) : undefined)
          : payable > 0n && tryRelease(bench, to, payable),
      ]);
      return { isHolder: Boolean(held), movement: movement || undefined };
    },
  };
}

export function createEvmInspector(rpc: EvmRpc, config: EvmChainConfig): ChainInspector {
  const bridge = config.bridge.toLowerCase() as Hex;
  /** A token's layout changes only with its code, and costs three requests. */
  const layouts = new Map<Hex, BalanceSlots>();
  async function layoutOf(token: Hex): Promise<BalanceSlots | null> {
    const layout = layouts.get(token) ?? (await findBalanceSlots(rpc, token));
    if (layout?.own.length) layouts.set(token, layout);
    return layout;
  }

  return {
    inspectAddress: (address) => inspectAddress(rpc, config, hex(address)),
    inspectToken(token) {
      const bench = { rpc, config, bridge, token: hex(token) };
      return isNativeCoin(token) ? inspectCoin(bench) : inspectErc20(bench, ahead(layoutOf(bench.token)));
    },
  };
}
