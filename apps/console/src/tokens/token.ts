import { type Chain, type ChainAddress, chainOf, localAddressOf, MAX_SYMBOL_LENGTH } from "@estuary/amm-contracts";
import { type CatalogueToken, chainNameOf, type Network } from "@estuary/bridge-adapter";
import { formatUnits, shorten } from "../text/format.ts";
import { plainText } from "../text/untrusted.ts";

/** A token on one chain, with its text made fit to show. */
export interface Token extends CatalogueToken {
  chainName: string;
  originChain: Chain;
  originName: string;
  /** The symbol, with as much of its origin or address as tells it from the exchange's other tokens. */
  label: string;
}

export interface TokenBook {
  /** Listed tokens first, and among them those on the chain that issued them. */
  all: Token[];
  find(address: string | null): Token | undefined;
  /** One that the exchange cannot describe is named by its address, and counted in raw units. */
  get(address: ChainAddress): Token;
  onNear(tokenId: string): Token;
  /** Puts labels in place of the token accounts in a library's sentence. */
  withLabels(text: string): string;
}

/** A name with a dot, or an implicit account, as NEAR's own USDC has. */
const ACCOUNT = /[\w-]+(?:\.[\w-]+)+|\b[0-9a-f]{64}\b/g;

/** A token that is not in the exchange's catalogue. */
export function unlistedToken(
  network: Network,
  address: ChainAddress,
  details?: { symbol: string; decimals: number },
): Token {
  const local = localAddressOf(address);
  const { symbol = `units of ${shorten(local)}`, decimals = 0 } = details ?? {};
  const entry = { address, chain: chainOf(address), nearId: local, origin: address, symbol, decimals };
  return toToken(network, { ...entry, isNativeCoin: false, listed: false, paused: false, canReceive: true }, []);
}

function toToken(network: Network, entry: CatalogueToken, namesakes: CatalogueToken[]): Token {
  const symbol = isolate(plainText(entry.symbol, MAX_SYMBOL_LENGTH)) || "?";
  const originChain = chainOf(entry.origin);
  const originName = chainNameOf(network, originChain);
  const rivals = namesakes.filter(({ nearId, listed }) => listed && nearId !== entry.nearId);
  const needsAddress = !entry.listed || rivals.some(({ origin }) => chainOf(origin) === originChain);
  const mark = needsAddress ? shorten(localAddressOf(entry.origin)) : rivals.length > 0 && originName;
  const label = mark ? `${symbol} (${mark})` : symbol;
  return { ...entry, symbol, chainName: chainNameOf(network, entry.chain), originChain, originName, label };
}

function rankOf({ listed, chain, originChain }: Token): number {
  return 2 * Number(listed) + Number(chain === originChain);
}

export function createTokenBook(network: Network, catalogue: CatalogueToken[]): TokenBook {
  const bySymbol = new Map<string, CatalogueToken[]>();
  for (const entry of catalogue) bySymbol.set(entry.symbol, [...(bySymbol.get(entry.symbol) ?? []), entry]);
  const all = catalogue
    .map((entry) => toToken(network, entry, bySymbol.get(entry.symbol) ?? []))
    .sort((a, b) => rankOf(b) - rankOf(a));
  const byAddress = new Map<string | null, Token>(all.map((token) => [token.address, token]));
  const get = (address: ChainAddress): Token => byAddress.get(address) ?? unlistedToken(network, address);
  return {
    all,
    get,
    find: (address) => byAddress.get(address),
    onNear: (tokenId) => get(`near:${tokenId}`),
    withLabels: (text) => text.replace(ACCOUNT, (word) => byAddress.get(`near:${word}`)?.label ?? word),
  };
}

/** The marks keep right-to-left text from trading places with the digits around it. */
function isolate(text: string): string {
  return /[^\p{Script=Latin}\p{Script=Common}]/u.test(text) ? `\u2068${text}\u2069` : text;
}

export function formatToken(amount: bigint | string, token: Token, rounding?: "down" | "up"): string {
  return `${formatUnits(BigInt(amount), token.decimals, rounding)} ${token.symbol}`;
}

/** For where nothing else says which of the tokens with this symbol is meant. */
export function formatLabelled(amount: bigint | string, token: Token): string {
  const isPlain = token.listed && token.chain === token.originChain;
  return `${formatUnits(BigInt(amount), token.decimals)} ${isPlain ? token.symbol : token.label}`;
}
