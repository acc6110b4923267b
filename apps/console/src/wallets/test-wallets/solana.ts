import type { SolanaSigner } from "@estuary/bridge-adapter";
import { base58 } from "@scure/base";
import {
  SolanaSignMessage,
  type SolanaSignMessageInput,
  type SolanaSignMessageOutput,
  SolanaSignTransaction,
  type SolanaSignTransactionInput,
  type SolanaSignTransactionOutput,
} from "@solana/wallet-standard-features";
import type { IdentifierString, WalletAccount } from "@wallet-standard/base";
import { StandardConnect } from "@wallet-standard/features";
import { registerWallet } from "@wallet-standard/wallet";
import type { TestAccount } from "../faucet.ts";

export function registerSolanaWallet(id: string, chain: string, key: TestAccount["sol"]): void {
  const chains = [chain as IdentifierString];
  const accounts: WalletAccount[] = [
    {
      address: key.address,
      publicKey: base58.decode(key.address),
      chains,
      features: [SolanaSignTransaction, SolanaSignMessage],
    },
  ];

  const signer = async (): Promise<Required<SolanaSigner>> =>
    (await import("@estuary/bridge-adapter/solana")).solanaKeySigner(Uint8Array.from(key.secretKey));

  async function signMessage({ message }: SolanaSignMessageInput): Promise<SolanaSignMessageOutput> {
    return { signedMessage: message, signature: await (await signer()).signMessage(message) };
  }

  async function sign({ transaction }: SolanaSignTransactionInput): Promise<SolanaSignTransactionOutput> {
    return { signedTransaction: await (await signer()).signTransaction(transaction) };
  }

  registerWallet({
    version: "1.0.0",
    name: id,
    icon: "data:image/gif;base64,",
    chains,
    accounts,
    features: {
      [StandardConnect]: { version: "1.0.0", connect: async () => ({ accounts }) },
      [SolanaSignMessage]: {
        version: "1.0.0",
        signMessage: (...inputs: SolanaSignMessageInput[]) => Promise.all(inputs.map(signMessage)),
      },
      [SolanaSignTransaction]: {
        version: "1.0.0",
        supportedTransactionVersions: ["legacy", 0],
        signTransaction: (...inputs: SolanaSignTransactionInput[]) => Promise.all(inputs.map(sign)),
      },
    },
  });
}
