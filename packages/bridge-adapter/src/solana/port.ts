import { type PublicKey, SYSVAR_CLOCK_PUBKEY } from "@solana/web3.js";
import { b } from "@zorsh/zorsh";
import { CHAIN_KINDS } from "../chain-kind.ts";
import type { BridgeEvent, ChainPort } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import type { SolanaChainConfig } from "../network.ts";
import {
  BridgeAccounts,
  chainAddressOf,
  deriveMetadata,
  deriveTokenAccount,
  isNativeSol,
  keyOf,
  NONCES_PER_ACCOUNT,
} from "./addresses.ts";
import { checkDeployable, createSolanaBuilder } from "./builder.ts";
import { SolanaHistory } from "./history.ts";
import { createSolanaInspector } from "./inspector.ts";
import {
  checkBridgeable,
  findMint,
  isTokenOwned,
  MINT_SIZE,
  parseTokenAccount,
  readMint,
  readNames,
  TOKEN_ACCOUNT_SIZE,
} from "./mints.ts";
import { SolanaRpc } from "./rpc.ts";
import { getUnitPrice, sendAndConfirm, toSolanaTransaction } from "./send.ts";

const SOL = { name: "Solana", symbol: "SOL", decimals: 9 };

/** Where the config keeps its pause bits, and the bits that stop transfers out of Solana and into it. */
const PAUSED = { offset: 118, initTransfer: 1, finalizeTransfer: 2 };
const WORMHOLE_FEE_OFFSET = 16;
const DISCRIMINATOR_SIZE = 8;

const SIGNATURE_FEE = 5_000n;
const UNITS_PER_INSTRUCTION = 200_000n;
/** Metaplex's account, and the lamports that it charges on top of the rent. */
const METAPLEX = { size: 607, fee: 10_000_000n };

/** In the clock's account, the Unix time follows four other 64-bit fields. */
const CLOCK_TIME_OFFSET = 32;

/** Registration opens an account, so it is nearly always that account's first transaction. */
const REGISTRATION_REACH = { oldest: 8, newest: 16 };
/** Only a proposal and its execution name a reference. */
const REFERENCE_REACH = { oldest: 0, newest: 8 };
/** One account of used nonces serves this many transfers. */
const FINALIZATION_REACH = { oldest: 0, newest: Number(NONCES_PER_ACCOUNT) };

export function createSolanaPort(config: SolanaChainConfig, options: { pollIntervalMs: number }): ChainPort {
  const rpc = new SolanaRpc(config.rpcUrl);
  const bridge = new BridgeAccounts(config);
  const builder = createSolanaBuilder({ addresses: config, connection: rpc });
  const inspector = createSolanaInspector(rpc, bridge);
  const history = new SolanaHistory(rpc, bridge);

  async function readState(address: PublicKey, program: PublicKey): Promise<Uint8Array> {
    const [account] = await rpc.getMultipleAccountsInfo([address]);
    if (account?.owner.equals(program)) return account.data;
    throw new BridgeError("BAD_NETWORK", `The program ${program} is not set up on this Solana network.`);
  }

  async function getMessageFee(): Promise<bigint> {
    return b.u64().deserialize((await readState(bridge.wormholeState, bridge.wormhole)).subarray(WORMHOLE_FEE_OFFSET));
  }

  async function isTransferFinalised(destinationNonce: bigint): Promise<boolean> {
    const [account] = await rpc.getMultipleAccountsInfo([bridge.usedNonces(destinationNonce)]);
    const bit = Number(destinationNonce % NONCES_PER_ACCOUNT);
    return ((account?.data[DISCRIMINATOR_SIZE + (bit >> 3)] ?? 0) & (1 << (bit & 7))) !== 0;
  }

  async function getPauses(): Promise<{ sending: boolean; delivering: boolean }> {
    const bits = (await readState(bridge.config, bridge.program))[PAUSED.offset] ?? 0;
    return { sending: (bits & PAUSED.initTransfer) !== 0, delivering: (bits & PAUSED.finalizeTransfer) !== 0 };
  }

  return {
    chain: "sol",
    inspector,
    getPauses,
    checkDeployable,
    getMessageFee,
    isTransferFinalised,

    async getTokenDetails(token) {
      if (isNativeSol(keyOf(token))) return { ...SOL };
      const mint = await readMint(rpc, bridge, keyOf(token));
      checkBridgeable(mint);
      return { ...(await readNames(rpc, mint)), decimals: mint.decimals };
    },

    /** A token's balance is that of the associated account, which is the one that a transfer spends from. */
    async getBalance(token, owner) {
      const mint = isNativeSol(keyOf(token)) ? null : await readMint(rpc, bridge, keyOf(token));
      const [account] = await rpc.getMultipleAccountsInfo([
        mint ? deriveTokenAccount(keyOf(owner), mint) : keyOf(owner),
      ]);
      if (!mint) return BigInt(account?.lamports ?? 0);
      return isTokenOwned(account) ? parseTokenAccount(account).amount : 0n;
    },

    async getDeployedToken(nearTokenId) {
      const mint = await findMint(rpc, bridge, bridge.wrappedMint(nearTokenId));
      return mint && chainAddressOf(mint.address);
    },

    async isBridgeToken(token) {
      return (await findMint(rpc, bridge, keyOf(token)))?.wrapped ?? false;
    },

    async checkRecipient(recipient, token, amount) {
      await (await inspector.inspectToken(token)).tryPayment(recipient, amount);
    },

    async estimateCost(step) {
      const opened = {
        transfer: [],
        logMetadata: [TOKEN_ACCOUNT_SIZE],
        deployToken: [MINT_SIZE, METAPLEX.size],
        delivery: [TOKEN_ACCOUNT_SIZE],
      }[step];
      const costs = await Promise.all([
        getMessageFee(),
        getUnitPrice(rpc, [bridge.sequence]).then((price) => (BigInt(price) * UNITS_PER_INSTRUCTION) / 1_000_000n),
        ...opened.map((size) => rpc.getRent(size)),
      ]);
      return costs.reduce((sum, cost) => sum + cost, SIGNATURE_FEE + (step === "deployToken" ? METAPLEX.fee : 0n));
    },

    async prepareTransfer(params) {
      const sender = keyOf(params.sender);
      const instructions = await builder.buildTransfer({ params }, sender);
      if ((await getPauses()).sending) {
        throw new BridgeError("PAUSED", "The bridge is paused for transfers from Solana.");
      }
      return [toSolanaTransaction(instructions, sender)];
    },

    async prepareLogMetadata(token, payer) {
      return toSolanaTransaction(await builder.buildLogMetadata(keyOf(token), keyOf(payer)), keyOf(payer));
    },

    async prepareDeployToken({ payload, signature }, payer) {
      const instructions = await builder.buildDeployToken({ toBytes: () => signature }, payload, keyOf(payer));
      return toSolanaTransaction(instructions, keyOf(payer));
    },

    async prepareFinalization({ payload, signature }, payer) {
      if (payload.message.length > 0) {
        throw new BridgeError("BAD_OPTION", "The bridge's Solana program cannot take a transfer that has a message.");
      }
      const { originChain, originNonce } = payload.transferId;
      const message = {
        destination_nonce: payload.destinationNonce,
        transfer_id: { origin_chain: CHAIN_KINDS[originChain].byte, origin_nonce: originNonce },
        token_address: payload.token,
        amount: payload.amount,
        recipient: payload.recipient,
        fee_recipient: payload.feeRecipient,
      };
      const instructions = await builder.buildFinalization(message, { toBytes: () => signature }, keyOf(payer));
      return toSolanaTransaction(instructions, keyOf(payer));
    },

    async send(transaction, signers, onSent) {
      if (transaction.chain !== "sol") {
        throw new BridgeError("UNKNOWN_CHAIN", `A transaction for ${transaction.chain} cannot be sent on Solana.`);
      }
      const find = async (account: PublicKey): Promise<string | null> =>
        (await history.search(account, REFERENCE_REACH, (_): _ is BridgeEvent => true))?.txHash ?? null;
      const { program } = bridge;
      return sendAndConfirm(rpc, transaction, signers.sol, { ...options, onSent, bridge: { program, find } });
    },

    getMinimumBalance: () => rpc.getRent(0),
    async getTime() {
      const [clock] = await rpc.getMultipleAccountsInfo([SYSVAR_CLOCK_PUBKEY]);
      if (!clock) return 0;
      return Number(new DataView(clock.data.buffer, clock.data.byteOffset).getBigInt64(CLOCK_TIME_OFFSET, true));
    },

    getTransaction: (hash) => history.getTransaction(hash),
    scanTransfers: (cursor) => history.scanTransfers(cursor),
    getLatestCursor: () => history.getLatestCursor(),

    findLogMetadata: async (token) =>
      history.search(
        bridge.vault(keyOf(token)),
        REGISTRATION_REACH,
        (event): event is BridgeEvent<"LogMetadata"> => event.kind === "LogMetadata" && event.token === token,
      ),

    // Every transfer mentions the mint, but hardly anything mentions its metadata.
    findDeployToken: async (token) =>
      history.search(
        deriveMetadata(keyOf(token)),
        REGISTRATION_REACH,
        (event): event is BridgeEvent<"DeployToken"> => event.kind === "DeployToken" && event.token === token,
      ),

    async findFinTransfer({ originChain, originNonce }, destinationNonce) {
      if (!(await isTransferFinalised(destinationNonce))) return null;
      return history.search(
        bridge.usedNonces(destinationNonce),
        FINALIZATION_REACH,
        (event): event is BridgeEvent<"FinTransfer"> =>
          event.kind === "FinTransfer" &&
          event.transferId.originChain === originChain &&
          event.transferId.originNonce === originNonce,
      );
    },
  };
}
