// Tokens by the names that people type: `[chain:]address`, or `[chain:]SYMBOL[@origin]` for listed ones.
import { type Chain, type ChainAddress, chainOf, isForeignChain, localAddressOf } from "@estuary/amm-contracts";
import { parseAmount } from "@estuary/amm-math";
import {
  type BridgeAdapter,
  type CatalogueToken,
  chainConfigOf,
  getTokenDetails,
  isNativeCoin,
  listTokens,
  nativeCoinOf,
  parseAddress,
  parseTokenAddress,
} from "@estuary/bridge-adapter";
import { CliError, messageOf } from "./terminal/errors.ts";
import { shorten, type Unit } from "./terminal/format.ts";

export interface Token extends Unit {
  address: ChainAddress;
}

export interface NearToken extends Token {
  nearId: string;
}

export interface TokenBook {
  all: CatalogueToken[];
  /** Its `symbol` is a name that no other token on its chain has. */
  at(address: ChainAddress): Promise<Token>;
  /** By its account. One that never told the exchange its decimals is shown in raw units. */
  onNear(nearId: string): NearToken;
  find(text: string): Promise<Token>;
  /** The token that the exchange trades it as, whichever chain it was named on. */
  findOnNear(text: string): Promise<NearToken>;
}

function splitChain(text: string): [Chain, string] {
  const [, prefix = "near", rest = ""] = /^(?:([a-z]+):)?(.*)$/is.exec(text.trim()) ?? [];
  const chain = prefix.toLowerCase();
  if (chain === "near" || isForeignChain(chain)) return [chain, rest];
  throw CliError.usage(`There is no chain "${prefix}". Use near, eth, base, arb, bnb, pol or sol.`);
}

/** An account on any chain. With no prefix it is on NEAR, unless it looks like an EVM address, which could be either. */
export function readAddress(text: string): ChainAddress {
  return parseAddress(text, text.includes(":") || /^\s*0x/i.test(text) ? undefined : "near");
}

export function readAmount(text: string, { decimals }: Pick<Unit, "decimals">): bigint {
  try {
    return parseAmount(text, decimals);
  } catch (error) {
    throw CliError.usage(messageOf(error));
  }
}

export async function openTokenBook(adapter: BridgeAdapter): Promise<TokenBook> {
  const { network } = adapter;
  const all = network.near.exchange ? await listTokens(adapter) : [];
  const byAddress = new Map(all.map((token) => [token.address, token]));
  // Anyone can pool a token that calls itself USDC, so only listed ones answer to a symbol.
  const listed = all.filter((token) => token.listed);
  const withSymbol = (chain: Chain, symbol: string, origin?: string): CatalogueToken[] =>
    listed.filter(
      (token) =>
        token.chain === chain &&
        token.symbol.toLowerCase() === symbol.toLowerCase() &&
        (origin === undefined || chainOf(token.origin) === origin.toLowerCase()),
    );

  function named({ address, chain, symbol, origin, decimals, listed }: CatalogueToken): Token {
    let name = shorten(symbol);
    if (!listed) name = `${name} (unlisted ${localAddressOf(address)})`;
    else if (withSymbol(chain, symbol, chainOf(origin)).length > 1) name = `${name} (${localAddressOf(address)})`;
    else if (withSymbol(chain, symbol).length > 1) name = `${name}@${chainOf(origin)}`;
    return { address, symbol: name, decimals };
  }

  async function at(address: ChainAddress): Promise<Token> {
    const known = byAddress.get(address);
    if (known) return named(known);
    const { symbol, decimals } = await getTokenDetails(adapter, address);
    const mark = isNativeCoin(address) ? "" : ` (unlisted ${localAddressOf(address)})`;
    return { address, symbol: shorten(symbol) + mark, decimals };
  }

  async function find(text: string): Promise<Token> {
    const [chain, name] = splitChain(text);
    if (chain !== "near") chainConfigOf(network, chain);
    const coin = chain === "near" || chain === "sol" ? chain : network.evm[chain]?.nativeSymbol;
    if (name.toLowerCase() === coin?.toLowerCase()) return at(nativeCoinOf(chain));

    const [symbol = "", origin] = name.split("@");
    const matches = byAddress.get(`${chain}:${name}`)?.listed ? [] : withSymbol(chain, symbol, origin).map(named);
    if (matches.length > 1) {
      const choices = matches.map((token) => token.symbol).join(", ");
      throw CliError.usage(`${name} on ${chain} could be any of ${choices}. Choose one.`);
    }
    if (matches[0]) return matches[0];
    if (/\.|^0x|^\w{32}/i.test(name)) return at(parseTokenAddress(name, chain));
    throw CliError.usage(
      `No listed token on ${chain} is called "${name}". See \`estuary token list\`, or give its address.`,
    );
  }

  function onNear(nearId: string): NearToken {
    const address: ChainAddress = `near:${nearId}`;
    const known = byAddress.get(address);
    return { ...(known ? named(known) : { address, symbol: `units of ${nearId}`, decimals: 0 }), nearId };
  }

  async function findOnNear(text: string): Promise<NearToken> {
    const { address } = await find(text);
    const own = address === nativeCoinOf("near") ? network.near.wnear : localAddressOf(address);
    const nearId = chainOf(address) === "near" ? own : await adapter.bridge.getNearTokenId(address);
    if (!nearId)
      throw CliError.usage(`${address} is not on NEAR yet. Run \`estuary token register ${address}\` first.`);
    return { ...(await at(`near:${nearId}`)), nearId };
  }

  return { all, at, onNear, find, findOnNear };
}
