import { buildSwap, getGasReserve, getMaxAmount, nativeCoinOf, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import {
  ComputeBudgetProgram,
  Connection,
  PublicKey,
  SystemProgram,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { expect, test } from "vitest";
import { relayedWallet } from "../test/near-wallets.ts";
import { h, NEAR } from "../test/world.ts";

const SOL = nativeCoinOf("sol");
const RENT = 890_880n;

const fromNear = (changes) => ({
  tokenIn: nativeCoinOf("near"),
  tokenOut: h.token("ethUsdc", "near"),
  amountIn: NEAR,
  ...changes,
});
const fromSolana = (amountIn) => ({
  tokenIn: SOL,
  tokenOut: h.token("wnear"),
  amountIn,
  recipient: h.provider.on("near"),
});
const withSigner = (user, signers) => ({ ...user, signers });

/** A wallet that rewrites the message before it signs, as a version 0 transaction. */
function rewriting({ signers: { sol } }, change) {
  async function signTransaction(bytes) {
    const message = TransactionMessage.decompile(VersionedTransaction.deserialize(bytes).message);
    await change(message);
    return sol.signTransaction(new VersionedTransaction(message.compileToV0Message()).serialize());
  }
  return { sol: { address: sol.address, signTransaction } };
}

export function nearAndSolana() {
  test("a relayed swap is the user's, and so is a relayed transfer, whose storage the relayer has not paid for", async () => {
    const [account, sponsor] = [await h.devnet.createAccount("relayed"), await h.devnet.createAccount("sponsor")];
    const sender = `near:${account.near.accountId}`;
    const near = relayedWallet(h.adapter, account.near, sponsor.near, "INCLUDED");
    const user = { on: () => sender, signers: { near } };
    expect(await h.track(await h.send(fromNear(), user))).toMatchObject({ state: "delivered", source: { sender } });

    const tokenOut = h.token("wnear", "sol");
    const status = await h.settle(await h.send(fromNear({ tokenOut, recipient: h.provider.on("sol") }), user));
    expect(status).toMatchObject({ state: "delivered", source: { sender }, output: { token: tokenOut } });
  });

  test.each([
    ["with its own transaction's outcome last", (ours, other) => [ours, other]],
    ["with another transaction's outcome", (_, other) => other],
    ["with nothing", () => undefined],
    ["that it lost its connection", () => Promise.reject({ code: "UNCONFIRMED" })],
  ])("a NEAR wallet that answers %s is followed to the right transaction", async (_, answer) => {
    const { accountId, signers } = h.trader;
    let hash;
    async function signAndSend(transaction) {
      const ours = await signers.near.signAndSend(transaction);
      hash = ours.transaction.hash;
      const tip = { signerId: accountId, receiverId: accountId, actions: [{ type: "Transfer", deposit: 1n }] };
      return answer(ours, await signers.near.signAndSend(tip));
    }
    const { txHash } = await h.send(fromNear(), withSigner(h.trader, { near: { accountId, signAndSend } }));
    expect(txHash).toBe(hash);
  });

  test("a failure that comes after the wallet has answered is not missed", async () => {
    const { accountId, signers } = h.trader;
    const quote = await quoteSwap(h.adapter, { ...fromNear(), sender: accountId });
    const steps = await buildSwap(h.adapter, { ...quote, trade: { ...quote.trade, minAmountOut: 10n ** 20n } });
    async function signAndSend(transaction) {
      const outcome = await signers.near.signAndSend(transaction);
      return { ...outcome, receipts_outcome: outcome.receipts_outcome.slice(0, 1) };
    }
    await expect(sendSteps(h.adapter, steps, { near: { accountId, signAndSend } })).rejects.toMatchObject({
      code: "SLIPPAGE",
    });
  });

  test("Max on SOL keeps the rent, with a wallet that adds a priority fee and a guard and takes a new blockhash", async () => {
    const user = await h.newUser();
    const connection = new Connection(h.adapter.network.sol.rpcUrl);
    await h.send(fromSolana(1_000_000n), user);
    const held = await h.devnet.balanceOf(SOL, user.on("sol"));
    // As Max used to be.
    await expect(h.send(fromSolana(held - 10_200n), user)).rejects.toThrow(/must keep 0.00089088 SOL of rent/);

    const amountIn = await getMaxAmount(h.adapter, { ...fromSolana(), sender: user.on("sol") });
    expect(amountIn).toBe(held - (await getGasReserve(h.adapter, "sol")));
    const signers = rewriting(user, async (message) => {
      const key = message.payerKey;
      message.instructions.unshift(
        ComputeBudgetProgram.setComputeUnitLimit({ units: 200_000 }),
        ComputeBudgetProgram.setComputeUnitPrice({ microLamports: 400_000 }),
      );
      message.instructions.push(SystemProgram.transfer({ fromPubkey: key, toPubkey: key, lamports: 0 }));
      await h.devnet.mint(SOL, h.provider.on("sol"), 1n);
      message.recentBlockhash = (await connection.getLatestBlockhash()).blockhash;
    });
    const source = await h.send({ ...fromSolana(amountIn), slippageBps: 500 }, withSigner(user, signers));
    expect(await h.settle(source)).toMatchObject({ state: "delivered", input: { amount: String(amountIn) } });
    const left = await h.devnet.balanceOf(SOL, user.on("sol"));
    expect(left >= RENT && left < RENT + 50_000n, String(left)).toBe(true);
  });

  test("a Solana wallet that leaves the transfer out is not reported as having sent it", async () => {
    const toPubkey = new PublicKey(h.provider.signers.sol.address);
    const signers = rewriting(h.trader, (message) => {
      message.instructions = [SystemProgram.transfer({ fromPubkey: message.payerKey, toPubkey, lamports: 1 })];
    });
    const paid = await h.watch(SOL, h.trader.on("sol"));
    await expect(h.send(fromSolana(1_000_000n), withSigner(h.trader, signers))).rejects.toThrow(
      /signed something other/,
    );
    expect(await paid()).toBe(0n);
  });
}
