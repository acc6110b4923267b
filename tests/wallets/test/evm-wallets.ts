// EIP-1193 wallets on a devnet chain. The contract wallets are Safe's and ERC-4337's own released contracts.
import { createRequire } from "node:module";
import {
  concat,
  createTestClient,
  encodeDeployData,
  encodeFunctionData,
  encodePacked,
  http,
  numberToHex,
  pad,
  publicActions,
  size,
  walletActions,
  zeroAddress,
} from "viem";
import { entryPoint08Address } from "viem/account-abstraction";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

const require = createRequire(import.meta.url);
const safeArtifact = (path, name) =>
  require(`@safe-global/safe-smart-account/build/artifacts/contracts/${path}${name}.sol/${name}.json`);
const accountArtifact = (name) => require(`@account-abstraction/contracts/artifacts/${name}.json`);

const ETHER = 10n ** 18n;
const GAS = 3_000_000n;

/** A new key with gas money, and the node's controls. */
export async function newKey({ rpcUrl }) {
  const privateKey = generatePrivateKey();
  const account = privateKeyToAccount(privateKey);
  const client = createTestClient({ mode: "anvil", account, transport: http(rpcUrl), pollingInterval: 20 })
    .extend(publicActions)
    .extend(walletActions);
  await client.setBalance({ address: account.address, value: 100n * ETHER });
  const mined = async (hash) => client.waitForTransactionReceipt({ hash: await hash, checkReplacement: false });
  const deploy = async ({ abi, bytecode }, args = []) =>
    (await mined(client.deployContract({ abi, bytecode, args, gas: 10n * GAS }))).contractAddress;
  return { privateKey, account, address: account.address.toLowerCase(), client, mined, deploy };
}

/** `methods` can be changed at any time. `asked` lists the requests that a person would have to confirm. */
export function providerOf({ chainId }, address, methods) {
  const asked = [];
  async function request({ method, params = [] }) {
    if (method === "eth_chainId") return numberToHex(chainId);
    if (method.endsWith("ccounts")) return [address];
    if (!methods[method]) throw Object.assign(new Error(`No ${method} here.`), { code: 4200 });
    if (/send/.test(method)) asked.push(method);
    return methods[method](...params);
  }
  return { address, methods, asked, request };
}

const toCall = ({ to, data = "0x", value = 0 }) => ({ to, data, value: BigInt(value) });

/** A plain account. It keeps each request, and `sign` can send it again with changes. */
export async function plainWallet(config) {
  const key = await newKey(config);
  const requests = [];
  const sign = (request, changes) => key.client.sendTransaction({ ...toCall(request), ...changes });
  const wallet = providerOf(config, key.address, {
    eth_sendTransaction: (request) => requests.push(request) && sign(request),
  });
  return { ...wallet, key, requests, sign };
}

const factories = new Map();
const once = (key, make) => factories.get(key) ?? factories.set(key, make()).get(key);

/**
 * A Safe with one owner, who pays its gas. As Safe's own app does, it answers with the Safe's hash for a transaction,
 * batches through MultiSend, and runs it later: at once unless `isHeld`, else when `queue[i].run()` is called.
 */
export async function safeWallet(config, { batches = false } = {}) {
  const owner = await newKey(config);
  const [SAFE, FACTORY, MULTI] = [
    safeArtifact("", "Safe"),
    safeArtifact("proxies/", "SafeProxyFactory"),
    safeArtifact("libraries/", "MultiSendCallOnly"),
  ];
  const [singleton, factory, multiSend] = await once(`safe ${config.rpcUrl}`, async () => [
    await owner.deploy(SAFE),
    await owner.deploy(FACTORY),
    await owner.deploy(MULTI),
  ]);
  const { abi } = SAFE;
  const setup = [[owner.address], 1n, zeroAddress, "0x", zeroAddress, zeroAddress, 0n, zeroAddress];
  const { result, request } = await owner.client.simulateContract({
    address: factory,
    abi: FACTORY.abi,
    functionName: "createProxyWithNonce",
    args: [singleton, encodeFunctionData({ abi, functionName: "setup", args: setup }), 0n],
  });
  await owner.mined(owner.client.writeContract(request));
  const address = result.toLowerCase();

  let nextNonce = 0n;
  let running = Promise.resolve();
  const safe = { isHeld: false, safeTxGas: 0n, queue: [] };
  function batchOf(calls) {
    const packed = calls.map(({ to, value, data }) =>
      encodePacked(["uint8", "address", "uint256", "uint256", "bytes"], [0, to, value, BigInt(size(data)), data]),
    );
    const data = encodeFunctionData({ abi: MULTI.abi, functionName: "multiSend", args: [concat(packed)] });
    return { to: multiSend, value: 0n, data, operation: 1 };
  }
  async function propose(requests, nonce = nextNonce++) {
    const calls = requests.map(toCall);
    const { to, value, data, operation = 0 } = calls.length === 1 ? calls[0] : batchOf(calls);
    const fields = [to, value, data, operation, safe.safeTxGas, 0n, 0n, zeroAddress, zeroAddress];
    const contract = { address, abi };
    const hash = await owner.client.readContract({
      ...contract,
      functionName: "getTransactionHash",
      args: [...fields, nonce],
    });
    const args = [...fields, await owner.account.sign({ hash })];
    const execute = () => owner.client.writeContract({ ...contract, functionName: "execTransaction", args, gas: GAS });
    const proposal = {
      hash,
      async run() {
        running = running.then(() => owner.mined(execute()));
        proposal.txHash = (await running).transactionHash;
        return proposal.txHash;
      },
      /** The owners run an empty transaction under its nonce. */
      reject: async () => (await propose([{ to: address }], nonce)).run(),
    };
    return proposal;
  }
  async function enqueue(requests) {
    const proposal = await propose(requests);
    safe.queue.push(proposal);
    if (!safe.isHeld) setTimeout(proposal.run, 100);
    return proposal.hash;
  }
  const methods = { eth_sendTransaction: (request) => enqueue([request]) };
  if (batches) {
    methods.wallet_getCapabilities = () => ({ [numberToHex(config.chainId)]: { atomic: { status: "supported" } } });
    methods.wallet_sendCalls = async ({ calls }) => ({ id: await enqueue(calls) });
  }
  return Object.assign(safe, providerOf(config, address, methods), { propose });
}

/** Runs the entry point's constructor at its usual address, so that the addresses built into its code are right. */
async function installEntryPoint({ client, mined, deploy }) {
  const address = entryPoint08Address;
  await client.setCode({ address, bytecode: encodeDeployData(accountArtifact("EntryPoint")) });
  const { data: bytecode } = await client.call({ to: address, gas: 5n * GAS });
  await mined(client.sendTransaction({ to: address, gas: 5n * GAS }));
  await client.setCode({ address, bytecode });
  return deploy(accountArtifact("SimpleAccountFactory"), [address]);
}

/** A bundler, and ERC-4337 accounts that their first operation deploys. Somebody else has paid for their gas. */
export async function startBundler(config) {
  const bundler = await newKey(config);
  const { client, mined } = bundler;
  const factory = {
    address: await once(`4337 ${config.rpcUrl}`, () => installEntryPoint(bundler)),
    abi: accountArtifact("SimpleAccountFactory").abi,
  };
  const entryPoint = { address: entryPoint08Address, abi: accountArtifact("EntryPoint").abi };
  const pool = [];
  const pair = (high, low) => concat([pad(numberToHex(high), { size: 16 }), pad(numberToHex(low), { size: 16 })]);

  async function newAccount() {
    const owner = privateKeyToAccount(generatePrivateKey());
    const args = [owner.address, 0n];
    const sender = (await client.readContract({ ...factory, functionName: "getAddress", args })).toLowerCase();
    await mined(client.writeContract({ ...entryPoint, functionName: "depositTo", args: [sender], value: ETHER }));
    const account = { callGas: 1_000_000n };
    async function submit(requests) {
      const calls = requests.map(toCall).map(({ to, ...call }) => ({ target: to, ...call }));
      const { abi } = accountArtifact("SimpleAccount");
      const create = concat([factory.address, encodeFunctionData({ ...factory, functionName: "createAccount", args })]);
      const operation = {
        sender,
        nonce: await client.readContract({ ...entryPoint, functionName: "getNonce", args: [sender, 0n] }),
        initCode: (await client.getCode({ address: sender })) ? "0x" : create,
        callData: encodeFunctionData({ abi, functionName: "executeBatch", args: [calls] }),
        accountGasLimits: pair(1_000_000n, account.callGas),
        preVerificationGas: 50_000n,
        gasFees: pair(1n, 10n ** 9n),
        paymasterAndData: "0x",
        signature: "0x",
      };
      const hash = await client.readContract({ ...entryPoint, functionName: "getUserOpHash", args: [operation] });
      pool.push({ ...operation, signature: await owner.sign({ hash }) });
      return hash;
    }
    const methods = {
      eth_sendTransaction: (request) => submit([request]),
      wallet_getCapabilities: () => ({ "0x0": { atomic: { status: "supported" } } }),
      wallet_sendCalls: async ({ calls }) => ({ id: await submit(calls) }),
    };
    return Object.assign(account, providerOf(config, sender, methods));
  }

  async function bundle() {
    const args = [pool.splice(0), bundler.address];
    const receipt = await mined(
      client.writeContract({ ...entryPoint, functionName: "handleOps", args, gas: 4n * GAS }),
    );
    return receipt.transactionHash;
  }
  return { pool, newAccount, bundle };
}
