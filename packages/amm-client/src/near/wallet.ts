import type { Action, UnsignedTransaction } from "./transaction.ts";

export type WalletAction =
  | { type: "FunctionCall"; params: { methodName: string; args: object; gas: string; deposit: string } }
  | { type: "Transfer"; params: { deposit: string } }
  | { type: "CreateAccount" }
  | { type: "DeployContract"; params: { code: Uint8Array } }
  | { type: "DeployGlobalContract"; params: { code: Uint8Array; deployMode: "CodeHash" } }
  | { type: "UseGlobalContract"; params: { contractIdentifier: { codeHash: string } } }
  | { type: "AddKey"; params: { publicKey: string; accessKey: { permission: "FullAccess" } } }
  | { type: "DeleteKey"; params: { publicKey: string } };

/** What `signAndSendTransaction` takes in near-connect. */
export interface WalletTransaction {
  signerId: string;
  receiverId: string;
  actions: WalletAction[];
}

function toWalletAction(action: Action): WalletAction {
  switch (action.type) {
    case "FunctionCall": {
      const { methodName, args, gas, deposit } = action;
      return { type: action.type, params: { methodName, args, gas: gas.toString(), deposit: deposit.toString() } };
    }
    case "Transfer":
      return { type: action.type, params: { deposit: action.deposit.toString() } };
    case "CreateAccount":
      return action;
    case "DeployContract":
      return { type: action.type, params: { code: action.code } };
    case "DeployGlobalContract":
      return { type: action.type, params: { code: action.code, deployMode: "CodeHash" } };
    case "UseGlobalContract":
      return { type: action.type, params: { contractIdentifier: { codeHash: action.codeHash } } };
    case "AddKey":
      return { type: action.type, params: { publicKey: action.publicKey, accessKey: { permission: "FullAccess" } } };
    case "DeleteKey":
      return { type: action.type, params: { publicKey: action.publicKey } };
  }
}

export function toWalletTransaction({ signerId, receiverId, actions }: UnsignedTransaction): WalletTransaction {
  return { signerId, receiverId, actions: actions.map(toWalletAction) };
}
