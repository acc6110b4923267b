import {
  type Action,
  createNearRpc,
  type NearSigner,
  type WalletAction,
  type WalletTransaction,
} from "@estuary/amm-client";
import type { TestAccount } from "../faucet.ts";

function toAction(action: WalletAction): Action {
  switch (action.type) {
    case "FunctionCall": {
      const { gas, deposit, ...call } = action.params;
      return { type: action.type, ...call, gas: BigInt(gas), deposit: BigInt(deposit) };
    }
    case "Transfer":
      return { type: action.type, deposit: BigInt(action.params.deposit) };
    case "CreateAccount":
      return action;
    case "DeployContract":
    case "DeployGlobalContract":
      return { type: action.type, code: action.params.code };
    case "UseGlobalContract":
      return { type: action.type, codeHash: action.params.contractIdentifier.codeHash };
    default:
      return { type: action.type, publicKey: action.params.publicKey };
  }
}

export function injectNearWallet(id: string, rpcUrl: string, key: TestAccount["near"]): void {
  let signer: NearSigner | undefined;
  const accounts = async (): Promise<{ accountId: string }[]> => [{ accountId: key.accountId }];
  const wallet = {
    manifest: {
      id,
      name: id,
      type: "injected",
      permissions: {},
      features: { signAndSendTransaction: true, testnet: true },
    },
    signIn: accounts,
    getAccounts: accounts,
    signOut: async (): Promise<void> => {},
    async signAndSendTransaction({ signerId, receiverId, actions }: WalletTransaction): Promise<unknown> {
      const { createKeySigner } = await import("@estuary/amm-client/near-kit");
      signer ??= createKeySigner({ rpc: createNearRpc({ url: rpcUrl }), ...key });
      return signer.signAndSend({ signerId, receiverId, actions: actions.map(toAction) });
    },
  };

  const inject = (): boolean => dispatchEvent(new CustomEvent("near-wallet-injected", { detail: wallet }));
  addEventListener("near-selector-ready", inject);
  inject();
}
