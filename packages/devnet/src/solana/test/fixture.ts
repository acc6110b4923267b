import { createSolanaBuilder, createSolanaPort, solanaKeySigner } from "@estuary/bridge-adapter/solana";
import { Connection, Keypair, PublicKey, Transaction } from "@solana/web3.js";
import { privateKeyToAccount, sign } from "viem/accounts";
import { hexToBytes, keccak256 } from "viem/utils";
import { startSolana } from "../index.ts";

export const SOL = `sol:${PublicKey.default}`;
export const LAMPORTS = 10n ** 9n;
const MPC_KEY = `0x${"42".repeat(32)}`;

// Borsh by hand, so that the expected bytes owe nothing to the schemas under test.
const integer = (size) => (value) =>
  Buffer.from(
    BigInt(value)
      .toString(16)
      .padStart(size * 2, "0"),
    "hex",
  ).reverse();
export const [u8, u32, u64, u128] = [1, 4, 8, 16].map(integer);
export const text = (value) => Buffer.concat([u32(Buffer.byteLength(value)), Buffer.from(value)]);
export const omni = (address) => Buffer.concat([u8(2), new PublicKey(address.slice(4)).toBytes()]);
export const hex = (...parts) => Buffer.concat(parts).toString("hex");

async function mpcSign(parts, privateKey = MPC_KEY) {
  const { r, s, yParity } = await sign({ hash: keccak256(Buffer.concat(parts)), privateKey });
  return Buffer.concat([hexToBytes(r), hexToBytes(s), u8(yParity)]);
}

export async function signedMetadata(payload, key) {
  const parts = [u8(1), text(payload.token), text(payload.name), text(payload.symbol), u8(payload.decimals)];
  return { payload, signature: await mpcSign(parts, key) };
}

/** A transfer from NEAR whose origin nonce is its destination nonce plus 500. */
export async function signedTransfer({ nonce, token, amount, recipient, feeRecipient = null }, key) {
  const transferId = { originChain: "near", originNonce: nonce + 500n };
  const parts = [u8(0), u64(nonce), u8(1), u64(transferId.originNonce), omni(token), u128(amount), omni(recipient)];
  parts.push(...(feeRecipient === null ? [u8(0)] : [u8(1), text(feeRecipient)]));
  const message = new Uint8Array();
  const payload = { destinationNonce: nonce, transferId, token, amount, recipient, feeRecipient, message };
  return { payload, signature: await mpcSign(parts, key) };
}

export type Fixture = Awaited<ReturnType<typeof startFixture>>;
export type Wallet = Awaited<ReturnType<Fixture["wallet"]>>;

export async function startFixture(options = {}) {
  const messages = [];
  const mpcPublicKey = hexToBytes(privateKeyToAccount(MPC_KEY).publicKey).subarray(1);
  const node = await startSolana({ link: { mpcPublicKey, publish: (message) => messages.push(message) }, ...options });
  const connection = new Connection(node.rpcUrl, "confirmed");
  const portAt = (rpcUrl) =>
    createSolanaPort(
      { rpcUrl, ...node.addresses, walletChain: "solana:localnet", finalitySeconds: 0 },
      { pollIntervalMs: 5 },
    );
  const port = portAt(node.rpcUrl);

  async function wallet(lamports = 10n * LAMPORTS) {
    const keypair = Keypair.generate();
    const id = keypair.publicKey.toBase58();
    if (lamports > 0n) await node.airdrop(id, lamports);
    return { keypair, key: keypair.publicKey, id, address: `sol:${id}`, sol: solanaKeySigner(keypair.secretKey) };
  }

  /** A registered token, of which the owner holds 1,000. */
  async function token(owner, mintOptions = {}) {
    const mint = await node.createMint({ name: "USD Coin", symbol: "USDC", decimals: 6, ...mintOptions });
    await node.mintTo(mint, owner.id, 1000n);
    await port.send(await port.prepareLogMetadata(`sol:${mint}`, owner.address), owner);
    return `sol:${mint}`;
  }

  const params = (sender, change) => ({
    ...{ token: SOL, amount: 100n, fee: 0n, nativeFee: 0n, sender: sender.address, recipient: "near:alice.near" },
    ...change,
  });

  async function transfer(sender, change) {
    const [transaction] = await port.prepareTransfer(params(sender, change));
    return port.send(transaction, sender);
  }

  /** Sends without preflight, so that a failure lands too, and returns what the chain then reports. */
  async function land(instructions, ...signers) {
    const transaction = new Transaction(await connection.getLatestBlockhash()).add(...instructions);
    transaction.sign(...signers.map((signer) => signer.keypair));
    const signature = await connection.sendRawTransaction(transaction.serialize(), { skipPreflight: true });
    return { signature, ...(await connection.getTransaction(signature)) };
  }

  const builder = createSolanaBuilder({ addresses: node.addresses, connection });
  return { node, connection, port, portAt, builder, messages, wallet, token, params, transfer, land };
}
