import { chainOf, FOREIGN_CHAINS, localAddressOf } from "@estuary/amm-contracts";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { accountId } from "@estuary/amm-contracts/internal/runtime/readers";
import { chainName, parseAddress, parseChain } from "../shared/address.ts";
import { reply } from "../shared/host.ts";
import { bridge, provers } from "./state.ts";
import { addressOn, foreignTokens, lockedTokens, nativeTokenId, tokenIdOf, wrappedTokens } from "./tokens.ts";
import { finalised, getPending, nonces, parseTransferId } from "./transfers.ts";

export function get_token_address(): void {
  const { chain_kind, token } = input.fields();
  reply(addressOn(parseChain(chain_kind), accountId(token, "token")));
}

export function get_token_id(): void {
  reply(tokenIdOf(parseAddress(input.fields().address)));
}

export function get_native_token_id(): void {
  reply(nativeTokenId(parseChain(input.fields().chain)));
}

export function get_bridged_token(): void {
  const args = input.fields();
  const [address, chain] = [parseAddress(args.address), parseChain(args.chain)];
  const id = chainOf(address) === "near" ? localAddressOf(address) : foreignTokens.get(address)?.id;
  if (id === undefined) reply(null);
  else reply(chain === "near" ? `near:${id}` : addressOn(chain, id));
}

export function get_token_decimals(): void {
  const token = foreignTokens.get(parseAddress(input.fields().address));
  reply(token && { decimals: token.decimals, origin_decimals: token.origin_decimals });
}

export function is_deployed_token(): void {
  reply(wrappedTokens.get(accountId(input.fields().token, "token")) !== null);
}

export function get_locked_tokens(): void {
  const { chain_kind, token_id } = input.fields();
  reply(lockedTokens.get(`${parseChain(chain_kind)}/${accountId(token_id, "token_id")}`));
}

export function get_transfer_message(): void {
  reply(getPending(parseTransferId(input.fields().transfer_id)).message);
}

export function get_transfer_message_storage(): void {
  reply(getPending(parseTransferId(input.fields().transfer_id)));
}

export function is_transfer_finalised(): void {
  reply(finalised.get(parseTransferId(input.fields().transfer_id)) !== null);
}

export function get_current_destination_nonce(): void {
  const chain = parseChain(input.fields().chain_kind);
  reply(chain === "near" ? 0 : (nonces.get(chain) ?? 0));
}

export function get_mpc_account(): void {
  reply(bridge.read().mpc_signer);
}

export function get_provers(): void {
  reply(FOREIGN_CHAINS.map((chain) => [chainName(chain), provers.get(chain)]).filter(([, prover]) => prover));
}
