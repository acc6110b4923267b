import * as spl from "@solana/spl-token";
import { ComputeBudgetProgram, PublicKey, SystemProgram, TransactionInstruction } from "@solana/web3.js";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import {
  type Fixture,
  hex,
  LAMPORTS,
  omni,
  SOL,
  signedMetadata,
  signedTransfer,
  startFixture,
  text,
  u8,
  u64,
  u128,
  type Wallet,
} from "./test/fixture.ts";

let chain: Fixture;
let alice: Wallet;
let usdc: string;
let lastNonce = 0n;

beforeAll(async () => {
  chain = await startFixture();
  alice = await chain.wallet();
  usdc = await chain.token(alice);
});
afterAll(() => chain.node.stop());

const keyOf = (address) => new PublicKey(address.slice(4));
const lastPayload = () => hex(chain.messages.at(-1).payload);
const held = async (account) => BigInt((await chain.connection.getTokenAccountBalance(account)).value.amount);
const finalize = async (signed) => chain.port.send(await chain.port.prepareFinalization(signed, alice.address), alice);
const buildTransfer = (user, change, payer) =>
  chain.builder.buildTransfer({ params: chain.params(user, change) }, user.key, payer?.key);

function instructionOf({ instructions: [{ programId, keys, data }] }) {
  const metas = keys.map((key) => ({ ...key, pubkey: new PublicKey(key.pubkey) }));
  return new TransactionInstruction({ programId: new PublicKey(programId), keys: metas, data: Buffer.from(data) });
}

/** The program's error number, after checking that nothing was posted. */
async function failureOf(instruction, ...signers) {
  const posted = chain.messages.length;
  const { meta } = await chain.land([instruction], ...signers);
  expect(chain.messages).toHaveLength(posted);
  return meta.err?.InstructionError[1].Custom;
}

describe("a Solana token", () => {
  test.each([
    ["SPL Token", false],
    ["Token-2022", true],
  ])("of %s is registered, locked and released", async (_, token2022) => {
    const { node, port, builder } = chain;
    const names = { name: "Größe", symbol: "GRÖ", decimals: 5 };
    const mint = await node.createMint({ ...names, token2022 });
    const token = `sol:${mint}`;
    await node.mintTo(mint, alice.id, 1000n);
    expect(await port.getTokenDetails(token)).toEqual(names);
    expect(await port.findLogMetadata(token)).toBeNull();
    await expect(chain.transfer(alice, { token })).rejects.toMatchObject({ code: "TOKEN_NOT_REGISTERED" });

    const logged = await port.send(await port.prepareLogMetadata(token, alice.address), alice);
    expect(lastPayload()).toBe(hex(u8(3), omni(token), text("Größe"), text("GRÖ"), u8(5)));

    const txHash = await chain.transfer(alice, { token, amount: 600n, fee: 5n, nativeFee: 7n, message: "hi" });
    const { sequence, emitter, ...posted } = chain.messages.at(-1);
    expect(posted).toMatchObject({ txHash, emitterChain: 1, nonce: 0, consistencyLevel: 32 });
    expect(new PublicKey(emitter)).toEqual(builder.deriveConfig());
    const amounts = [600, 5, 7].map(u128);
    const texts = [text("near:alice.near"), text("hi")];
    expect(lastPayload()).toBe(hex(u8(0), omni(alice.address), omni(token), u64(sequence), ...amounts, ...texts));
    expect(await held(builder.deriveVault(keyOf(token)))).toBe(600n);
    expect(await port.getBalance(token, alice.address)).toBe(400n);

    const bob = await chain.wallet(0n);
    const nonce = ++lastNonce;
    const signed = await signedTransfer({ nonce, token, amount: 250n, recipient: bob.address, feeRecipient: "r.near" });
    expect(await port.isTransferFinalised(nonce)).toBe(false);
    const finalized = await finalize(signed);
    expect(lastPayload()).toBe(hex(u8(1), u8(1), u64(nonce + 500n), omni(token), u128(250), text("r.near")));
    expect(await port.isTransferFinalised(nonce)).toBe(true);
    expect(await node.balanceOf(mint, bob.id)).toBe(250n);
    expect(await held(builder.deriveVault(keyOf(token)))).toBe(350n);
    expect(await port.findFinTransfer(signed.payload.transferId, nonce)).toMatchObject({ txHash: finalized });
    expect(await port.findLogMetadata(token)).toMatchObject({ txHash: logged, token });
    expect(await port.isBridgeToken(token)).toBe(false);
  });

  test("without metadata is logged with empty names, even if someone sent SOL to its vault first", async () => {
    const mint = await spl.createMint(chain.connection, alice.keypair, alice.key, null, 2);
    const token = `sol:${mint}`;
    await chain.node.airdrop(chain.builder.deriveVault(mint).toBase58(), 900_000n);
    await expect(chain.transfer(alice, { token })).rejects.toMatchObject({ code: "TOKEN_NOT_REGISTERED" });
    await chain.port.send(await chain.port.prepareLogMetadata(token, alice.address), alice);
    expect(lastPayload()).toBe(hex(u8(3), omni(token), text(""), text(""), u8(2)));
    expect(await chain.port.getTokenDetails(token)).toEqual({ name: "", symbol: "", decimals: 2 });
  });

  const { TransferFeeConfig, TransferHook, NonTransferable } = spl.ExtensionType;
  const program = spl.TOKEN_2022_PROGRAM_ID;
  const fee = (bps) => (mint) => spl.createInitializeTransferFeeConfigInstruction(mint, null, null, bps, 9n, program);
  const hook = (id) => (mint) => spl.createInitializeTransferHookInstruction(mint, alice.key, id, program);
  test.each([
    ["a transfer fee", TransferFeeConfig, fee(1), /transfer fee/],
    ["a transfer fee of zero", TransferFeeConfig, fee(0), null],
    ["a hook", TransferHook, hook(spl.NATIVE_MINT), /transfer hook/],
    ["an unset hook", TransferHook, hook(PublicKey.default), null],
    [
      "no transfers",
      NonTransferable,
      (mint) => spl.createInitializeNonTransferableMintInstruction(mint, program),
      /non-/,
    ],
  ])("with %s", async (_, extension, initialize, refusal) => {
    const mint = await chain.wallet(0n);
    const space = spl.getMintLen([extension]);
    const account = { fromPubkey: alice.key, newAccountPubkey: mint.key, lamports: 1e7, space, programId: program };
    const finish = spl.createInitializeMint2Instruction(mint.key, 0, alice.key, null, program);
    await chain.land([SystemProgram.createAccount(account), initialize(mint.key), finish], alice, mint);

    const prepared = chain.port.prepareLogMetadata(mint.address, alice.address);
    if (refusal) return expect(prepared).rejects.toThrow(refusal);
    await chain.port.send(await prepared, alice);
    expect(await held(chain.builder.deriveVault(mint.key))).toBe(0n);
  });
});

test("a NEAR token is deployed with at most 9 decimals, minted and burned", async () => {
  const { port, connection } = chain;
  const metadata = { token: `${"a".repeat(40)}.near`, name: "Wrapped NEAR", symbol: "wNEAR", decimals: 24 };
  const forged = await port.prepareDeployToken(await signedMetadata(metadata, `0x${"11".repeat(32)}`), alice.address);
  await expect(port.send(forged, alice)).rejects.toThrow(/signature does not match/);
  expect(await port.getDeployedToken(metadata.token)).toBeNull();

  const deploy = await port.prepareDeployToken(await signedMetadata(metadata), alice.address);
  const before = await port.getBalance(SOL, alice.address);
  const txHash = await port.send(deploy, alice);
  expect(before - (await port.getBalance(SOL, alice.address))).toBe(await port.estimateCost("deployToken"));
  const token = await port.getDeployedToken(metadata.token);
  expect(lastPayload()).toBe(hex(u8(2), text(metadata.token), omni(token), u8(9), u8(24)));
  expect(await port.getTokenDetails(token)).toEqual({ name: "Wrapped NEAR", symbol: "wNEAR", decimals: 9 });
  expect(await port.isBridgeToken(token)).toBe(true);
  expect(await failureOf(instructionOf(deploy), alice)).toBe(3011);

  await finalize(await signedTransfer({ nonce: ++lastNonce, token, amount: 900n, recipient: alice.address }));
  await chain.transfer(alice, { token, amount: 300n });
  expect((await connection.getTokenSupply(keyOf(token))).value.amount).toBe("600");
  expect(await port.getBalance(token, alice.address)).toBe(600n);
  expect(await port.findDeployToken(token)).toMatchObject({ txHash, nearTokenId: metadata.token });
});

describe("SOL", () => {
  test("goes to the vault with its native fee, and a separate payer pays the rest", async () => {
    const { node, builder } = chain;
    const [user, payer] = [await chain.wallet(), await chain.wallet()];
    const vault = builder.deriveSolVault().toBase58();
    const before = await node.balanceOf(undefined, vault);
    await chain.land(await buildTransfer(user, { amount: 3n * LAMPORTS, nativeFee: 40n }, payer), payer, user);
    expect(await node.balanceOf(undefined, vault)).toBe(before + 3n * LAMPORTS + 40n);
    expect(await node.balanceOf(undefined, user.id)).toBe(7n * LAMPORTS - 40n);
    expect(await node.balanceOf(undefined, payer.id)).toBe(10n * LAMPORTS - 2n * 5000n - 100n);
  });

  test("can be sent to the last lamport, but not so that dust remains", async () => {
    const user = await chain.wallet(LAMPORTS);
    const all = LAMPORTS - (await chain.port.estimateCost("transfer"));
    await expect(chain.transfer(user, { amount: all - 1n })).rejects.toThrow(/too little to keep the account open/);
    await expect(chain.transfer(user, { amount: all + 1n })).rejects.toMatchObject({ code: "INSUFFICIENT_GAS" });
    await chain.transfer(user, { amount: all });
    expect(await chain.port.getBalance(SOL, user.address)).toBe(0n);
  });

  test("reaches a new account only in an amount that pays its rent, and can be retried", async () => {
    await chain.transfer(alice, { amount: LAMPORTS });
    const bob = await chain.wallet(0n);
    await expect(chain.port.checkRecipient(bob.address, SOL, 890_879n)).rejects.toThrow(/at least 0.00089088 SOL/);
    await chain.port.checkRecipient(bob.address, SOL, 890_880n);

    const signed = await signedTransfer({ nonce: ++lastNonce, token: SOL, amount: 5n, recipient: bob.address });
    await expect(finalize(signed)).rejects.toThrow(/too little SOL/);
    await chain.node.airdrop(bob.id, LAMPORTS);
    await finalize(signed);
    expect(await chain.port.getBalance(SOL, bob.address)).toBe(LAMPORTS + 5n);
    expect(lastPayload()).toBe(hex(u8(1), u8(1), u64(lastNonce + 500n), omni(SOL), u128(5), text("")));
  });
});

describe("finalising", () => {
  beforeAll(() => chain.transfer(alice, { token: usdc, amount: 100n }));
  const release = (nonce) => signedTransfer({ nonce, token: usdc, amount: 1n, recipient: alice.address });

  test("spends a nonce once, and no other", async () => {
    const nonces = [1023n, 1024n, 2n ** 40n + 9n];
    for (const nonce of nonces) await finalize(await release(nonce));
    for (const nonce of nonces) await expect(finalize(await release(nonce))).rejects.toThrow(/already finalised/);
    const used = await Promise.all([1022n, 1023n, 1024n, 1025n, 2048n].map(chain.port.isTransferFinalised));
    expect(used).toEqual([false, true, true, false, false]);
  });

  test("needs the MPC's signature over every field", async () => {
    const { payload, signature } = await release(++lastNonce);
    const changes = [
      { amount: 2n },
      { recipient: (await chain.wallet(0n)).address },
      { token: SOL },
      { feeRecipient: "" },
      { destinationNonce: 999n },
      { transferId: { ...payload.transferId, originChain: "eth" } },
    ];
    for (const change of changes) {
      await expect(finalize({ payload: { ...payload, ...change }, signature })).rejects.toThrow(/does not match/);
    }

    const order = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
    const highS = Buffer.from((order - BigInt(`0x${hex(signature.subarray(32, 64))}`)).toString(16), "hex");
    const mirrored = Buffer.concat([signature.subarray(0, 32), highS, u8(1 - signature[64])]);
    await expect(finalize({ payload, signature: mirrored })).rejects.toThrow(/Malleable signature/);
    expect(await chain.port.isTransferFinalised(lastNonce)).toBe(false);
  });

  test("refuses the older SDKs' account list, and another's token account", async () => {
    const prepared = await chain.port.prepareFinalization(await release(++lastNonce), alice.address);
    const withoutConfig = instructionOf(prepared);
    withoutConfig.keys.shift();
    expect(await failureOf(withoutConfig, alice)).toBe(2006);
    const diverted = instructionOf(prepared);
    diverted.keys[6].pubkey = chain.builder.deriveVault(keyOf(usdc));
    expect(await failureOf(diverted, alice)).toBe(3014);
  });
});

describe("the program's own checks", () => {
  const feeOffset = 8 + 16 + 4 + "near:alice.near".length;
  test.each([
    ["a fee equal to the amount", true, ({ data }) => data.set(u128(100), feeOffset), 6007],
    ["a fee on SOL", false, ({ data }) => data.set(u128(1), feeOffset), 6007],
    ["no SOL", false, ({ data }) => data.set(u128(0), 8), 6000],
    ["an amount past u64", true, ({ data }) => data.set(u128(2n ** 64n), 8), 6000],
    ["more than the balance", true, ({ data }) => data.set(u128(10_000), 8), 1],
    ["an unknown instruction", true, ({ data }) => data.fill(0, 0, 8), 101],
    ["a message that is cut short", true, ({ data }) => data.fill(9, data.length - 4, data.length - 3), 102],
    ["a recipient that is not UTF-8", true, ({ data }) => data.fill(0xff, 28, 29), 102],
    ["a missing account", true, ({ keys }) => keys.pop(), 3005],
    ["a read-only mint", true, ({ keys }) => Object.assign(keys[1], { isWritable: false }), 2000],
    [
      "burning a Solana token",
      true,
      (call) => Object.assign(call.keys[3], { pubkey: call.programId, isWritable: false }),
      6006,
    ],
    ["one's own account as the vault", true, ({ keys }) => Object.assign(keys[3], keys[2]), 2006],
  ])("%s", async (_, isToken, change, code) => {
    const [instruction] = await buildTransfer(alice, { token: isToken ? usdc : SOL });
    change(instruction);
    expect(await failureOf(instruction, alice)).toBe(code);
  });

  test("only the owner's signature spends", async () => {
    const bob = await chain.wallet();
    const [unsigned] = await buildTransfer(alice, { token: usdc }, bob);
    unsigned.keys[5].isSigner = false;
    expect(await failureOf(unsigned, bob)).toBe(3010);
    const [borrowed] = await buildTransfer(bob, { token: usdc });
    borrowed.keys[2].pubkey = spl.getAssociatedTokenAddressSync(keyOf(usdc), alice.key);
    expect(await failureOf(borrowed, bob)).toBe(4);
  });

  test("a pause stops transfers both ways", async () => {
    const [instruction] = await buildTransfer(alice, { token: usdc });
    const signed = await signedTransfer({ nonce: ++lastNonce, token: usdc, amount: 1n, recipient: alice.address });
    await chain.node.setPaused(true);
    expect(await failureOf(instruction, alice)).toBe(6008);
    await expect(chain.transfer(alice)).rejects.toMatchObject({ code: "PAUSED" });
    await expect(finalize(signed)).rejects.toThrow(/paused/);
    await chain.node.setPaused(false);
    await finalize(signed);
  });
});

describe("in a transaction with other instructions", () => {
  test("it sees their effects, and is reported with the shim's calls", async () => {
    const bob = await chain.wallet();
    const [from, to] = [alice, bob].map(({ key }) => spl.getAssociatedTokenAddressSync(keyOf(usdc), key));
    const { meta, transaction } = await chain.land(
      [
        ComputeBudgetProgram.setComputeUnitLimit({ units: 300_000 }),
        ComputeBudgetProgram.setComputeUnitPrice({ microLamports: 1000 }),
        spl.createAssociatedTokenAccountInstruction(bob.key, to, bob.key, keyOf(usdc)),
        spl.createTransferInstruction(from, to, alice.key, 100n),
        ...(await buildTransfer(bob, { token: usdc })),
      ],
      bob,
      alice,
    );
    expect(meta).toMatchObject({ err: null, fee: 10_300 });
    expect(await held(to)).toBe(0n);

    const { bridge, wormhole, wormholeShim } = chain.node.addresses;
    expect(meta.innerInstructions.map(({ index }) => index)).toEqual([2, 4]);
    const { accountKeys } = transaction.message;
    expect(meta.innerInstructions[1].instructions.map((call) => `${accountKeys[call.programIdIndex]}`)).toEqual([
      ...[`${spl.TOKEN_PROGRAM_ID}`, `${SystemProgram.programId}`],
      ...[wormholeShim, wormhole, wormholeShim],
    ]);
    expect(meta.logMessages).toContain(`Program ${spl.TOKEN_PROGRAM_ID} invoke [2]`);
    expect(meta.logMessages.slice(-8)).toEqual([
      `Program ${wormholeShim} invoke [2]`,
      `Program ${wormhole} invoke [3]`,
      `Program log: Sequence: ${chain.messages.at(-1).sequence}`,
      `Program ${wormhole} success`,
      `Program ${wormholeShim} invoke [3]`,
      `Program ${wormholeShim} success`,
      `Program ${wormholeShim} success`,
      `Program ${bridge} success`,
    ]);
  });

  test("a later failure undoes it, all but the fee", async () => {
    const { port, messages } = chain;
    const balances = () => Promise.all([usdc, SOL].map((token) => port.getBalance(token, alice.address)));
    const [tokens, lamports] = await balances();
    const { sequence } = messages.at(-1);
    const tooMuch = SystemProgram.transfer({ fromPubkey: alice.key, toPubkey: spl.NATIVE_MINT, lamports: 1e15 });
    const { signature, meta } = await chain.land([...(await buildTransfer(alice, { token: usdc })), tooMuch], alice);

    expect(meta.err).toEqual({ InstructionError: [1, { Custom: 1 }] });
    expect(await balances()).toEqual([tokens, lamports - 5000n]);
    expect(await port.getTransaction(signature)).toMatchObject({ status: "failed", events: [] });
    await chain.transfer(alice);
    expect(messages.slice(-2).map((message) => message.sequence)).toEqual([sequence, sequence + 1n]);
  });
});
