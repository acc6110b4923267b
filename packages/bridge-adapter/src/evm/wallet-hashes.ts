// A node cannot look up a contract wallet's own hash, but the wallet logs it when it runs the request.
import { encodeEventTopics, type RpcLog, slice } from "viem";
import type { Hex, WalletRequest } from "../chain-port.ts";
import { BRIDGE_ABI } from "./abi.ts";
import { isSame } from "./calls.ts";
import { ENTRY_POINTS, logsOfOperation, operationsIn, SAFE_SUCCESS, USER_OPERATION } from "./contract-wallets.ts";
import { type EvmContext, getReceipt, readBridgeEvents } from "./events.ts";
import { searchLogs } from "./log-search.ts";
import { getBlockNumber } from "./rpc.ts";

/** How far back a Safe before version 1.4 is found. It does not index the hash, so its address is needed. */
const RECENT_BLOCKS = 10_000;
/** Read again each time, in case they were replaced. */
const UNSETTLED_BLOCKS = 64;
const MAX_SENDERS = 200;
const MAX_REMEMBERED = 1_000;
/** Anybody can ask a server for a hash that is nowhere, so each of the four searches is kept short. */
const REQUESTS = 3;
const MAX_CANDIDATES = 4;

export class WalletHashes {
  readonly #context: EvmContext;
  /** What this process saw land under another hash, such as a speed-up, of which no chain keeps a record. */
  readonly #landed = new Map<string, Hex>();
  #senders = { readTo: -1, addresses: [] as Hex[] };

  constructor(context: EvmContext) {
    this.#context = context;
  }

  remember(walletHash: string, txHash: Hex): void {
    if (this.#landed.size >= MAX_REMEMBERED) this.#landed.clear();
    if (walletHash !== txHash) this.#landed.set(walletHash, txHash);
  }

  async find(hash: Hex): Promise<WalletRequest | null> {
    const context = this.#context;
    const landed = this.#landed.get(hash);
    if (landed) return (await this.#requestIn(landed, hash)) ?? { txHash: landed };

    const head = await getBlockNumber(context.rpc, "latest");
    const always = { from: context.config.firstBlock ?? 0, to: head, requests: REQUESTS };
    const searches = await Promise.allSettled([
      searchLogs(context, { address: ENTRY_POINTS, topics: [USER_OPERATION, hash] }, always).then(({ logs }) => logs),
      searchLogs(context, { topics: [SAFE_SUCCESS, hash] }, always).then(({ logs }) => logs),
      this.#runBySenders(head),
    ]);
    const logs = searches.flatMap((search) => (search.status === "fulfilled" ? search.value : []));
    const named = operationsIn(logs).filter(({ id }) => isSame(id, hash));
    const hashes = [...new Set(named.map(({ log }) => log.transactionHash as Hex))].slice(0, MAX_CANDIDATES);
    const requests = (await Promise.all(hashes.map((each) => this.#requestIn(each, hash)))).flatMap(
      (each) => each ?? [],
    );
    // Any contract can log a Safe's event, so two that name one hash prove nothing.
    return requests.length === 1 ? (requests[0] ?? null) : null;
  }

  async #requestIn(txHash: Hex, hash: Hex): Promise<WalletRequest | null> {
    const receipt = await getReceipt(this.#context, txHash);
    const operation = receipt && operationsIn(receipt.logs).find(({ id }) => isSame(id, hash));
    if (!receipt || !operation) return null;
    if (!operation.succeeded) return { txHash, failed: true };
    const sender = `${this.#context.chain}:${operation.account}`;
    const originNonces = readBridgeEvents(this.#context, { ...receipt, logs: logsOfOperation(receipt.logs, operation) })
      .filter((event) => event.kind === "InitTransfer")
      .flatMap((event) => (isSame(event.sender, sender) ? event.originNonce : []));
    return { txHash, originNonces };
  }

  /** What the bridge's recent senders ran, of those that are Safes. */
  async #runBySenders(head: number): Promise<RpcLog[]> {
    const context = this.#context;
    const recent = { from: Math.max(0, head - RECENT_BLOCKS), to: head, requests: REQUESTS };
    const filter = {
      address: context.config.bridge,
      topics: encodeEventTopics({ abi: BRIDGE_ABI, eventName: "InitTransfer" }),
    };
    const from = Math.max(recent.from, this.#senders.readTo - UNSETTLED_BLOCKS);
    const { logs } = await searchLogs(context, filter, { ...recent, from });
    const latest = logs.toReversed().map(({ topics }) => slice(topics[1] as Hex, 12));
    const addresses = [...new Set([...latest, ...this.#senders.addresses])].slice(0, MAX_SENDERS);
    this.#senders = { readTo: head, addresses };
    if (addresses.length === 0) return [];
    return (await searchLogs(context, { address: addresses, topics: [SAFE_SUCCESS] }, recent)).logs;
  }
}
