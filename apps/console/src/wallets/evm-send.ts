import { chainConfigOf, type EvmSigner, type EvmTransaction, type Network } from "@estuary/bridge-adapter";
import { evmWalletSigner } from "@estuary/bridge-adapter/evm";
import type { EIP1193Provider, Hex } from "viem";
import { isLostAnswer, lacksGasMoney } from "../transactions/failure.ts";
import { WalletError } from "./wallet.ts";

export type WalletSigner = Required<Omit<EvmSigner, "signTransaction">>;

/** The adapter's signer for a wallet, with the failures that wallets have no code for told apart. */
export function createWalletSigner(network: Network, provider: EIP1193Provider, account: Hex): WalletSigner {
  const signer = evmWalletSigner(network, provider, account);
  function explain({ chain }: EvmTransaction, cause: unknown): never {
    if (lacksGasMoney(cause)) {
      const { nativeSymbol, name } = chainConfigOf(network, chain);
      const problem = `Your wallet has too little ${nativeSymbol} on ${name} to pay for gas. Add some and try again.`;
      throw new WalletError("INSUFFICIENT_GAS", problem, { cause });
    }
    if (!isLostAnswer(cause)) throw cause;
    throw new WalletError("UNCONFIRMED", "Your wallet lost its connection to the chain while sending.", { cause });
  }
  return {
    ...signer,
    sendTransaction: (transaction) => signer.sendTransaction(transaction).catch((cause) => explain(transaction, cause)),
    sendCalls: (calls) => signer.sendCalls(calls).catch((cause) => explain(calls[0] as EvmTransaction, cause)),
  };
}
