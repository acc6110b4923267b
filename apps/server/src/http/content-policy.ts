import type { Network } from "@estuary/bridge-adapter";

/** The networks that hosted wallets serve. They fetch their code and icons from hosts that we cannot list. */
const HOSTED_WALLET_NETWORKS = ["mainnet", "testnet"];

function originsOf(network: Network, faucetUrl: string | undefined): string[] {
  const chains = [network.near, ...Object.values(network.evm), network.sol];
  const urls = [...chains.map((chain) => chain?.rpcUrl), network.wormholeApiUrl, network.bridgeApiUrl, faucetUrl];
  return [...new Set(urls.flatMap((url) => (url ? new URL(url).origin : [])))];
}

/** The console's content security policy. NEAR wallets run in frames that inherit it, and their scripts need the nonce. */
export function contentPolicy(network: Network, faucetUrl: string | undefined, nonce: string): string {
  const wallets = HOSTED_WALLET_NETWORKS.includes(network.near.networkId) ? ["https:"] : [];
  const directives = {
    "default-src": ["'none'"],
    "script-src": ["'self'", `'nonce-${nonce}'`],
    "style-src": ["'self'", "'unsafe-inline'", ...wallets],
    "font-src": ["'self'", ...wallets],
    "img-src": ["'self'", "data:", ...wallets],
    "frame-src": wallets.length > 0 ? wallets : ["'none'"],
    "connect-src": ["'self'", ...originsOf(network, faucetUrl), ...(wallets.length > 0 ? [...wallets, "wss:"] : [])],
    "base-uri": ["'none'"],
    "form-action": ["'none'"],
    "frame-ancestors": ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => [name, ...sources].join(" "))
    .join("; ");
}
