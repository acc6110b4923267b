import { createWalletClient, type Hex, http } from "viem";
import { privateKeyToAccount } from "viem/accounts";

export interface SendRequest {
  to: Hex;
  data?: Hex;
  value?: Hex;
}

export function sendWithKey(rpcUrl: string, privateKey: Hex, { to, data, value }: SendRequest): Promise<Hex> {
  const client = createWalletClient({ account: privateKeyToAccount(privateKey), transport: http(rpcUrl) });
  return client.sendTransaction({ chain: null, to, data, value: BigInt(value ?? 0) });
}

export function signWithKey(privateKey: Hex, raw: Hex): Promise<Hex> {
  return privateKeyToAccount(privateKey).signMessage({ message: { raw } });
}
