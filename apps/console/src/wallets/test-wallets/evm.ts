import type { EvmChainConfig } from "@estuary/bridge-adapter";
import { announceProvider, type EIP1193Provider } from "mipd";
import type { TestAccount } from "../faucet.ts";
import type { SendRequest } from "./evm-key.ts";

/** EIP-1193's codes. */
const UNSUPPORTED_METHOD = 4200;
const UNKNOWN_CHAIN = 4902;

function refuse(code: number, message: string): never {
  throw Object.assign(new Error(message), { code });
}

export function announceEvmWallet(id: string, chains: EvmChainConfig[], key: TestAccount["evm"]): void {
  const [first] = chains;
  if (!first) return;
  let current = first;

  async function request({ method, params }: { method: string; params?: unknown[] }): Promise<unknown> {
    switch (method) {
      case "eth_accounts":
      case "eth_requestAccounts":
        return [key.address];
      case "eth_chainId":
        return `0x${current.chainId.toString(16)}`;
      case "wallet_switchEthereumChain": {
        const [{ chainId }] = params as [{ chainId: string }];
        current = chains.find((chain) => chain.chainId === Number(chainId)) ?? refuse(UNKNOWN_CHAIN, "Unknown chain.");
        return null;
      }
      case "eth_sendTransaction": {
        const { sendWithKey } = await import("./evm-key.ts");
        return sendWithKey(current.rpcUrl, key.privateKey, params?.[0] as SendRequest);
      }
      case "personal_sign":
        return (await import("./evm-key.ts")).signWithKey(key.privateKey, params?.[0] as `0x${string}`);
      default:
        return refuse(UNSUPPORTED_METHOD, `A test wallet does not support ${method}.`);
    }
  }

  announceProvider({
    info: { uuid: crypto.randomUUID(), rdns: id, name: id, icon: "data:image/gif," },
    provider: { request, on() {}, removeListener() {} } as EIP1193Provider,
  });
}
