// Stand-ins for wallet extensions: they announce themselves in the page, and the test decides what they answer.
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { createWalletClient, http } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { expect } from "vitest";
import { PATIENCE, world } from "./session.ts";

export const REJECTION = { code: 4001, message: "User rejected the request." };

/** `wallet.refuse(method)` may return an error for the wallet to answer with; `wallet.sent` lists its transactions. */
export async function installEvmWallet(page, { evm }) {
  const chains = Object.values(world.devnet.network.evm);
  const wallet = { name: "Plain EVM wallet", chainId: chains[0].chainId, sent: [], refuse: () => undefined };

  async function answer(method, [argument] = []) {
    if (method === "eth_chainId") return `0x${wallet.chainId.toString(16)}`;
    if (method === "wallet_switchEthereumChain") wallet.chainId = Number(argument.chainId);
    if (method !== "eth_sendTransaction") return [evm.address];
    const { rpcUrl } = chains.find(({ chainId }) => chainId === wallet.chainId);
    const client = createWalletClient({ account: privateKeyToAccount(evm.privateKey), transport: http(rpcUrl) });
    wallet.sent.push(argument);
    return client.sendTransaction({ to: argument.to, data: argument.data, value: BigInt(argument.value ?? 0) });
  }

  await announceEvmWallet(page, wallet.name, async ({ method, params }) => {
    const error = await wallet.refuse(method);
    if (error) throw error;
    return answer(method, params);
  });
  return wallet;
}

/** A wallet in the page whose EIP-1193 requests are answered here. */
export async function announceEvmWallet(page, walletName, answer) {
  await page.exposeFunction("askEvmWallet", (request) =>
    answer(request).then(
      (result) => ({ result }),
      ({ code, message }) => ({ error: { code, message } }),
    ),
  );
  await page.addInitScript((name) => {
    const provider = {
      async request(request) {
        const { error, result } = await window.askEvmWallet(request);
        if (error) throw error;
        return result;
      },
      on(_, listener) {
        window.changeEvmAccounts = listener;
      },
      removeListener() {},
    };
    const detail = { provider, info: { uuid: "1", rdns: "example.wallet", name, icon: "" } };
    addEventListener("eip6963:requestProvider", () =>
      dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail })),
    );
  }, walletName);
}

const SANDBOXED_WALLET = (accountId) => `
  const accounts = async () => [{ accountId: ${JSON.stringify(accountId)} }];
  window.selector.ready({
    signIn: accounts,
    getAccounts: accounts,
    async signAndSendTransaction(transaction) {
      document.body.innerHTML = "<button>Approve</button><button>Reject</button>";
      window.selector.ui.showIframe();
      const choice = await new Promise((resolve) => (document.body.onclick = (event) => resolve(event.target.textContent)));
      await window.noteChoice();
      if (choice === "Reject") throw new Error("User rejected");
      return window.signOnNear(transaction);
    },
  });`;

/** Runs as hosted NEAR wallets do, in near-connect's sandboxed frame, where it asks for a click on each transaction. */
export async function installNearWallet(page, near, { id = "sandboxed", name = "Sandboxed NEAR wallet" } = {}) {
  const signer = createKeySigner({ rpc: world.adapter.rpc, ...near });
  await page.exposeFunction("signOnNear", ({ signerId, receiverId, actions }) => {
    const plain = actions.map(({ type, params = {} }) => ({
      type,
      ...params,
      ...params.contractIdentifier,
      gas: BigInt(params.gas ?? 0),
      deposit: BigInt(params.deposit ?? 0),
    }));
    return signer.signAndSend({ signerId, receiverId, actions: plain });
  });
  let choices = 0;
  await page.exposeFunction("noteChoice", () => choices++);
  await page.route("**/sandboxed-wallet.js*", (route) => route.fulfill({ body: SANDBOXED_WALLET(near.accountId) }));
  const manifest = {
    id,
    name,
    type: "sandbox",
    version: "1.0.0",
    icon: "data:,",
    website: world.url,
    executor: `${world.url}/sandboxed-wallet.js`,
    features: { signAndSendTransaction: true },
    permissions: {},
  };
  await page.addInitScript(
    (text) => window === top && localStorage.setItem("debug-wallets", text),
    JSON.stringify([manifest]),
  );
  return {
    name: manifest.name,
    async press(name) {
      const before = choices;
      // The frame slides in, and a click made meanwhile can miss it.
      async function click() {
        const target = page.frameLocator("iframe").getByRole("button", { name });
        if (choices === before) await target.click({ timeout: 2_000 }).catch(() => {});
        return choices;
      }
      await expect.poll(click, PATIENCE).toBe(before + 1);
    },
  };
}
