// Pairs tokens across chains: `deploy_token` wraps a foreign token here, `bind_token` records a NEAR token's copy.
import { type ChainAddress, chainOf, storageCost, TOKEN_ACCOUNT_BYTES } from "@estuary/amm-contracts";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { promiseAmount, promiseSucceeded, sendNear } from "@estuary/amm-contracts/internal/runtime/promises";
import { integerIn, text } from "@estuary/amm-contracts/internal/runtime/readers";
import { near } from "near-sdk-js";
import { addressBytes, foreignBytes, nativeCoinOf, parseAccountId, parseChain } from "../shared/address.ts";
import { toHex } from "../shared/bytes.ts";
import { call, callBack, check, panic, reply, requireSelf, tgas } from "../shared/host.ts";
import { requireRole, requireRunning } from "./access.ts";
import { RECORD_BYTES } from "./balances.ts";
import { provenEvent, verifyInput } from "./proofs.ts";
import { deployers, emit } from "./state.ts";
import { addToken, checkOrRegister, lockedTokens, removeToken, wrappedTokens } from "./tokens.ts";

interface BasicMetadata {
  name: string;
  symbol: string;
  decimals: number;
}

const REGISTRATION_DEPOSIT = storageCost(TOKEN_ACCOUNT_BYTES);

/** Three records in the real bridge: id to address, address to id, and address to decimals. */
function pairBytes(address: ChainAddress, tokenId: string): number {
  return 3 * (RECORD_BYTES + addressBytes(address).length) + 2 * (4 + tokenId.length) + 3;
}

function wrappedPrefix(address: ChainAddress): string {
  const chain = chainOf(address);
  if (address === nativeCoinOf(chain)) return chain;
  const bytes = foreignBytes(address);
  if (chain === "eth") return toHex(bytes);
  return `${chain}-0x${toHex(chain === "sol" ? near.keccak256(bytes).subarray(12) : bytes)}`;
}

/** What is attached beyond the cost goes to the new token, and nothing comes back if this fails. */
function wrap(address: ChainAddress, metadata: BasicMetadata, attached: bigint): void {
  const deployer = deployers.get(chainOf(address)) ?? panic("ERR_DEPLOYER_NOT_SET");
  const id = parseAccountId(`${wrappedPrefix(address)}.${deployer}`);
  addToken(address, { id, decimals: metadata.decimals, origin_decimals: metadata.decimals });
  wrappedTokens.set(id, chainOf(address));

  const wrappedMarkBytes = 2 * (RECORD_BYTES + 4 + id.length) + 1;
  const deposit = attached - storageCost(pairBytes(address, id) + wrappedMarkBytes) - REGISTRATION_DEPOSIT;
  check(deposit >= 0n, "ERR_INSUFFICIENT_STORAGE_DEPOSIT");
  emit("DeployToken", { token_id: id, token_address: address, metadata });

  const args = { account_id: id, metadata };
  const deployed = call(deployer, { method: "deploy_token", args, deposit, gas: tgas(50) });
  const details = { method: "deploy_token_by_deployer_callback", args: { address, id }, gas: 0n };
  near.promiseReturn(callBack(deployed, details));
}

export function deploy_token(): void {
  requireRunning("deploy_token");
  const args = { attached: `${near.attachedDeposit()}` };
  near.promiseReturn(callBack(verifyInput(), { method: "deploy_token_callback", args, gas: tgas(75) }));
}

export function deploy_token_callback(): void {
  requireSelf();
  const { token, name, symbol, decimals } = provenEvent("LogMetadata");
  wrap(token, { name, symbol, decimals }, BigInt(input.own<{ attached: string }>().attached));
}

export function deploy_native_token(): void {
  requireRole("deploy_native_token", "DAO");
  const args = input.fields();
  const decimals = integerIn(args.decimals, "decimals", 0, 255);
  const metadata = { name: text(args.name, "name"), symbol: text(args.symbol, "symbol"), decimals };
  wrap(nativeCoinOf(parseChain(args.chain_kind)), metadata, near.attachedDeposit());
}

export function deploy_token_by_deployer_callback(): void {
  requireSelf();
  const { address, id } = input.own<{ address: ChainAddress; id: string }>();
  if (promiseSucceeded()) near.promiseReturn(checkOrRegister(id, near.currentAccountId(), REGISTRATION_DEPOSIT));
  else removeToken(address, id);
}

export function bind_token(): void {
  requireRunning("bind_token");
  const args = { attached: `${near.attachedDeposit()}`, caller: near.predecessorAccountId() };
  const bound = callBack(verifyInput(), { method: "bind_token_callback", args, gas: tgas(25) });
  near.promiseReturn(callBack(bound, { method: "bind_token_refund", args, gas: tgas(5) }));
}

/** Returns the deposit that is left. */
export function bind_token_callback(): void {
  requireSelf();
  const { tokenId, token, decimals, originDecimals } = provenEvent("DeployToken");
  addToken(token, { id: tokenId, decimals, origin_decimals: originDecimals });
  lockedTokens.set(`${chainOf(token)}/${tokenId}`, "0");

  const lockBytes = RECORD_BYTES + 1 + 4 + tokenId.length + 16;
  const left = BigInt(input.own<{ attached: string }>().attached) - storageCost(pairBytes(token, tokenId) + lockBytes);
  check(left >= 0n, "ERR_INSUFFICIENT_STORAGE_DEPOSIT");
  emit("BindToken", { token_id: tokenId, token_address: token, decimals, origin_decimals: originDecimals });
  reply(`${left}`);
}

/** Succeeds even when the binding failed, so the transaction's own status does not tell. */
export function bind_token_refund(): void {
  requireSelf();
  const { attached, caller } = input.own<{ attached: string; caller: string }>();
  const refund = promiseAmount() ?? BigInt(attached);
  if (refund > 0n) sendNear(caller, refund);
}
