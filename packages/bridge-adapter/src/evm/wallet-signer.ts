import type { EvmChain } from "@estuary/amm-contracts";
import { type Chain, createWalletClient, custom, toHex, type WalletClient } from "viem";
import { z } from "zod";
import type { CallsStatus, EvmSigner, EvmTransaction, Hex } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { chainConfigOf, type EvmChainConfig, type Network } from "../network.ts";
import { getAccountKind } from "./account.ts";
import { createEvmRpc } from "./rpc.ts";

/** EIP-1193's code. */
const USER_REJECTED = 4001;
/** No such method, in JSON-RPC's and EIP-1193's codes, bad parameters, and EIP-5792's refusals of a batch as such. */
const NO_BATCH = [-32601, -32602, -32004, 4200, 5700, 5710, 5740, 5750, 5760];
/** Some wallets never answer a method that they do not know. */
const ANSWER_MS = 3_000;

/** `atomicBatch` is the name in EIP-5792's drafts, which wallets still answer with. */
const offerSchema = z.object({
  atomic: z.object({ status: z.string() }).optional(),
  atomicBatch: z.object({ supported: z.boolean() }).optional(),
  paymasterService: z.object({ supported: z.boolean() }).optional(),
});
type Offer = z.infer<typeof offerSchema>;

const statusSchema = z.object({
  status: z.union([z.number(), z.string()]),
  receipts: z.array(z.object({ transactionHash: z.templateLiteral(["0x", z.string()]) })).nullish(),
});

function toViemChain({ chainId, name, nativeSymbol, rpcUrl }: EvmChainConfig): Chain {
  return {
    id: chainId,
    name,
    nativeCurrency: { name: nativeSymbol, symbol: nativeSymbol, decimals: 18 },
    rpcUrls: { default: { http: [rpcUrl] } },
  };
}

function hasCode(error: unknown, codes: number[]): boolean {
  return codes.includes(Number((error as { code?: unknown } | null)?.code));
}

async function switchTo(client: WalletClient, chain: Chain): Promise<void> {
  if ((await client.getChainId()) === chain.id) return;
  try {
    await client.switchChain(chain).catch(async (error: unknown) => {
      // Wallets disagree on the code for a chain that they do not know, so any failure but a refusal is taken for it.
      if (hasCode(error, [USER_REJECTED]) || /user (rejected|denied)/i.test(String(error))) throw error;
      await client.addChain({ chain });
      await client.switchChain(chain);
    });
  } catch {
    // What counts is the chain that the wallet is on now.
  }
  const current = await client.getChainId();
  if (current === chain.id) return;
  throw new BridgeError(
    "WRONG_CHAIN",
    `Your wallet is on chain ${current}. Switch it to ${chain.name} (chain ${chain.id}) and try again.`,
  );
}

async function inTime<T>(answer: Promise<T>): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), ANSWER_MS);
  });
  return Promise.race([answer, late]).finally(() => clearTimeout(timer));
}

/** Signs with an EIP-1193 wallet. It switches chains, and sends batches by EIP-5792 where the wallet offers that. */
export function evmWalletSigner(
  network: Network,
  provider: { request(request: never): Promise<unknown> },
  address: Hex,
): Required<Omit<EvmSigner, "signTransaction">> {
  // A retry would ask the wallet to send again. So would viem's `sendTransaction`, by a second method, after some errors.
  const client = createWalletClient({ transport: custom(provider, { retryCount: 0 }) });
  const request = (method: string, ...params: unknown[]): Promise<unknown> =>
    client.request({ method, params } as never);
  const silentOn = new Set<EvmChain>();

  async function offerOn(chain: EvmChain): Promise<Offer> {
    if (silentOn.has(chain)) return {};
    const { chainId } = chainConfigOf(network, chain);
    const answer = await inTime(request("wallet_getCapabilities", address, [toHex(chainId)]).catch(() => null));
    if (answer === undefined) silentOn.add(chain);
    const offers = Object.entries(z.record(z.string(), offerSchema).safeParse(answer).data ?? {});
    // Chain 0 stands for every chain.
    return Object.assign({}, ...[0, chainId].map((id) => offers.find(([key]) => Number(key) === id)?.[1]));
  }

  async function enter(chain: EvmChain): Promise<{ from: Hex; chainId: Hex }> {
    const config = chainConfigOf(network, chain);
    await switchTo(client, toViemChain(config));
    return { from: address, chainId: toHex(config.chainId) };
  }
  const toCall = ({ to, data, value }: EvmTransaction): object => ({ to, data, value: toHex(value) });

  return {
    address,

    async getCapabilities(chain) {
      const { atomic, atomicBatch, paymasterService } = await offerOn(chain);
      const isSmart = atomic?.status === "supported" || atomicBatch?.supported === true;
      const rpc = createEvmRpc(chainConfigOf(network, chain));
      // A plain key cannot batch atomically, so one that says it can is a contract that its first request deploys.
      const sponsored = paymasterService?.supported || (isSmart && (await getAccountKind(rpc, address)) === "key");
      return { batches: isSmart || atomic !== undefined, sponsored };
    },

    async sendTransaction(transaction) {
      return (await request("eth_sendTransaction", {
        ...(await enter(transaction.chain)),
        ...toCall(transaction),
      })) as Hex;
    },

    async signMessage(text) {
      return (await request("personal_sign", toHex(text), address)) as Hex;
    },

    async sendCalls(transactions) {
      const [{ chain }] = transactions as [EvmTransaction];
      const { atomic } = await offerOn(chain);
      const form = atomic ? { version: "2.0.0", atomicRequired: atomic.status !== "unsupported" } : { version: "1.0" };
      const batch = { ...form, ...(await enter(chain)), calls: transactions.map(toCall) };
      const answer = await request("wallet_sendCalls", batch).catch((cause: unknown) => {
        if (!hasCode(cause, NO_BATCH)) throw cause;
        throw new BridgeError("NO_BATCH", "The wallet will not send these calls as one batch.", { cause });
      });
      return (typeof answer === "string" ? answer : (answer as { id?: string } | null)?.id) as string;
    },

    async getCallsStatus(id): Promise<CallsStatus> {
      const { status, receipts } = statusSchema.parse(await inTime(request("wallet_getCallsStatus", id)));
      const hash = receipts?.at(-1)?.transactionHash;
      const kind = status === "CONFIRMED" ? 2 : Math.floor(Number(status) / 100);
      if (kind === 2) return { state: "done", hash };
      if (kind === 4 || (kind === 5 && !hash)) return { state: "dropped" };
      return kind === 5 || kind === 6 ? { state: "failed", hash } : { state: "pending" };
    },
  };
}
