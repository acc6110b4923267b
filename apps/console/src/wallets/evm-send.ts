import { chainConfigOf, type EvmChainConfig, type EvmTransaction, type Network } from "@estuary/bridge-adapter";
import { type Chain, createWalletClient, custom, type EIP1193Provider, type Hex, toHex, type WalletClient } from "viem";
import { isLostAnswer, isRejection, lacksGasMoney } from "../transactions/failure.ts";
import { WalletError } from "./wallet.ts";

function toViemChain({ chainId, name, nativeSymbol, rpcUrl }: EvmChainConfig): Chain {
  return {
    id: chainId,
    name,
    nativeCurrency: { name: nativeSymbol, symbol: nativeSymbol, decimals: 18 },
    rpcUrls: { default: { http: [rpcUrl] } },
  };
}

async function switchTo(client: WalletClient, chain: Chain): Promise<void> {
  if ((await client.getChainId()) === chain.id) return;
  try {
    await client.switchChain(chain).catch(async (error: unknown) => {
      // Wallets disagree on the code for a chain that they do not know, so any failure but a refusal is taken for it.
      if (isRejection(error)) throw error;
      await client.addChain({ chain });
      await client.switchChain(chain);
    });
  } catch {
    // What counts is the chain that the wallet is on now.
  }
  const current = await client.getChainId();
  if (current === chain.id) return;
  throw new WalletError(
    "WRONG_CHAIN",
    `Your wallet is on chain ${current}. Switch it to ${chain.name} (chain ${chain.id}) and try again.`,
  );
}

export async function sendWithWallet(
  network: Network,
  provider: EIP1193Provider,
  account: Hex,
  { chain: prefix, to, data, value }: EvmTransaction,
): Promise<Hex> {
  const chain = toViemChain(chainConfigOf(network, prefix) as EvmChainConfig);
  // A retry would ask the wallet to send again. So would viem's `sendTransaction`, by a second method, after some errors.
  const client = createWalletClient({ transport: custom(provider, { retryCount: 0 }) });
  await switchTo(client, chain);
  const transaction = { from: account, to, data, value: toHex(value), chainId: toHex(chain.id) };
  return client.request({ method: "eth_sendTransaction", params: [transaction] }).catch((cause: unknown) => {
    if (lacksGasMoney(cause)) {
      const problem = `Your wallet has too little ${chain.nativeCurrency.symbol} on ${chain.name} to pay for gas. Add some and try again.`;
      throw new WalletError("INSUFFICIENT_GAS", problem, { cause });
    }
    if (!isLostAnswer(cause)) throw cause;
    throw new WalletError("UNCONFIRMED", "Your wallet lost its connection to the chain while sending.", { cause });
  });
}
