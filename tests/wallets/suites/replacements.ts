import { buildSwap, locateSubmission, nativeCoinOf, sendStep, submissionSchema } from "@estuary/bridge-adapter";
import { evmWalletSigner } from "@estuary/bridge-adapter/evm";
import { keccak256 } from "viem";
import { expect, onTestFinished, test } from "vitest";
import { plainWallet } from "../test/evm-wallets.ts";
import { ethereum, failureOf, h, quoteFrom, until } from "../test/world.ts";

const FASTER = { nonce: 0, maxFeePerGas: 10n ** 11n, maxPriorityFeePerGas: 10n ** 10n, gas: 300_000n };

async function prepare(changes) {
  const wallet = await plainWallet(ethereum());
  const quote = await quoteFrom(wallet.address, { tokenIn: nativeCoinOf("eth"), amountIn: 10n ** 16n, ...changes });
  const [step] = await buildSwap(h.adapter, quote);
  const seen = { hashes: [], submission: undefined };
  const signers = { evm: evmWalletSigner(h.adapter.network, wallet, wallet.address) };
  const keep = (submission) => Object.assign(seen, { submission });
  const send = () => sendStep(h.adapter, step, signers, (hash) => seen.hashes.push(hash), keep);
  return { wallet, step, seen, send };
}

/** Leaves the transaction in the node's pool until `replace` has sent another under its nonce. */
async function stuck(changes) {
  const { wallet, step, seen, send } = await prepare(changes);
  const { client } = wallet.key;
  const resume = h.devnet.holdFinality("eth");
  await client.setAutomine(false);
  onTestFinished(() => client.setAutomine(true).then(resume));
  const ending = send().catch((error) => error);
  await until(() => seen.submission?.nonce === 0);
  const saved = submissionSchema.parse(JSON.parse(JSON.stringify(seen.submission)));
  expect(await locateSubmission(h.adapter, saved)).toMatchObject({ state: "queued" });
  async function replace(request) {
    const hash = await wallet.sign(request, FASTER);
    await client.mine({ blocks: 3, interval: 0 });
    return hash;
  }
  return { wallet, step, seen, saved, ending, replace };
}

export function replacements() {
  test.each([
    ["an order", () => ({})],
    ["a plain transfer", () => ({ tokenOut: h.token("eth", "near") })],
  ])("%s that is sped up is followed to its new hash", async (_, changes) => {
    const { step, seen, saved, ending, replace } = await stuck(changes());
    const txHash = await replace(step);
    expect(await ending).toBe(txHash);
    expect(seen.hashes).toEqual([saved.hash, txHash]);
    expect(await h.track({ txHash: saved.hash })).toMatchObject({ source: { txHash } });
    expect(await locateSubmission(h.adapter, saved)).toEqual({ state: "landed", hash: txHash });
  });

  test("one that is cancelled is reported as soon as the cancellation is in a block", async () => {
    const { wallet, saved, ending, replace } = await stuck();
    const cancellation = await replace({ to: wallet.address });
    expect(await ending).toMatchObject({ code: "DROPPED", message: expect.stringContaining(cancellation) });
    expect(await locateSubmission(h.adapter, saved)).toMatchObject({ state: "dropped" });
  });

  test("one that no node ever saw under the wallet's hash is found by its order", async () => {
    const { wallet, send } = await prepare();
    let txHash;
    wallet.methods.eth_sendTransaction = async (request) => {
      txHash = await wallet.sign(request);
      return keccak256(txHash);
    };
    expect(await send()).toBe(txHash);
  });

  test("so is one whose wallet lost its connection", async () => {
    const { wallet, step } = await prepare();
    let txHash;
    async function sendTransaction(request) {
      txHash = await wallet.sign(request);
      throw Object.assign(new Error("No answer"), { code: "UNCONFIRMED" });
    }
    expect(await sendStep(h.adapter, step, { evm: { address: wallet.address, sendTransaction } })).toBe(txHash);
  });

  test("one that was cancelled out of sight is given up, but not called safe to send again", async () => {
    const { wallet, send } = await prepare();
    wallet.methods.eth_sendTransaction = async () => keccak256(await wallet.sign({ to: wallet.address }));
    expect(await failureOf(send())).toMatchObject({
      name: "UnconfirmedError",
      message: expect.stringMatching(/most likely cancelled.*Look in the wallet/),
    });
  });
}
