import { ComputeBudgetProgram, PublicKey, Transaction } from "@solana/web3.js";
import { describe, expect, test } from "vitest";
import { createSolanaBuilder } from "./builder.ts";
import { spareBytes } from "./packet.ts";
import vectors from "./test/sdk-vectors.json" with { type: "json" };

const user = new PublicKey(vectors.user);
const payer = new PublicKey(new Uint8Array(32).fill(9));
const signature = { toBytes: () => Buffer.from(vectors.signature, "hex") };
const [spl, , wrapped, sol] = vectors.transfers.map(({ params }) => ({
  ...params,
  amount: BigInt(params.amount),
  fee: BigInt(params.fee),
  nativeFee: BigInt(params.nativeFee),
}));

const builder = createSolanaBuilder({
  addresses: vectors.addresses,
  connection: {
    async getMultipleAccountsInfo([address]) {
      const mint = vectors.mints[address.toBase58()];
      if (!mint) return [null, null];
      const account = { owner: new PublicKey(mint.program), lamports: 1, executable: false };
      const data = Buffer.alloc(82);
      data.set([1, 0, 0, 0, ...new PublicKey(mint.authority).toBytes()]);
      data.set([6, 1], 44);
      const vault = mint.authority === vectors.derived.authority ? null : { ...account, data: Buffer.alloc(165) };
      return [{ ...account, data }, vault];
    },
  },
});

function plain(instructions) {
  expect(instructions).toHaveLength(1);
  const [{ programId, keys, data }] = instructions;
  return {
    programId: programId.toBase58(),
    keys: keys.map((key) => `${key.pubkey} ${key.isSigner ? "s" : "-"}${key.isWritable ? "w" : "-"}`),
    data: data.toString("hex"),
  };
}

describe("against omni-bridge-sdk 0.23.1", () => {
  test("derived addresses", () => {
    const each = (table, derive) => Object.fromEntries(Object.keys(table).map((key) => [key, `${derive(key)}`]));
    expect({
      config: `${builder.deriveConfig()}`,
      authority: `${builder.deriveAuthority()}`,
      solVault: `${builder.deriveSolVault()}`,
      vaults: each(vectors.derived.vaults, (mint) => builder.deriveVault(new PublicKey(mint))),
      wrappedMints: each(vectors.derived.wrappedMints, builder.deriveWrappedMint),
    }).toEqual(vectors.derived);
  });

  test.each(vectors.transfers)("a transfer of $name", async ({ params, instruction }) => {
    const amounts = { amount: BigInt(params.amount), fee: BigInt(params.fee), nativeFee: BigInt(params.nativeFee) };
    expect(plain(await builder.buildTransfer({ params: { ...params, ...amounts } }, user))).toEqual(instruction);
  });

  test.each(vectors.logMetadata)("logging $mint", async ({ mint, instruction }) => {
    expect(plain(await builder.buildLogMetadata(new PublicKey(mint), user))).toEqual(instruction);
  });

  test.each(vectors.deployToken)("deploying $metadata.symbol", async ({ metadata, instruction }) => {
    expect(plain(await builder.buildDeployToken(signature, metadata, user))).toEqual(instruction);
  });

  test.each(vectors.finalizations)(
    "finalising $payload.token_address adds what the program has since required: the config, and a writable mint",
    async ({ payload, instruction }) => {
      const mint = payload.token_address.slice(4);
      const keys = instruction.keys.map((key) => (key.startsWith(mint) ? `${mint} -w` : key));
      expect(plain(await builder.buildFinalization(payload, signature, user))).toEqual({
        ...instruction,
        keys: [`${vectors.derived.config} -w`, ...keys],
      });
    },
  );
});

describe("room for the recipient and the message", () => {
  test.each([
    ["a token", spl, user, 443],
    ["a token with a separate payer", spl, payer, 347],
    ["a wrapped token", wrapped, user, 475],
    ["SOL", sol, user, 608],
    ["SOL with a separate payer", sol, payer, 512],
  ])("%s", async (_, params, feePayer, room) => {
    const build = (size) => {
      const message = "x".repeat(size - params.recipient.length);
      return builder.buildTransfer({ params: { ...params, message } }, user, feePayer);
    };
    const full = new Transaction({ feePayer, recentBlockhash: vectors.user }).add(...(await build(room)));
    expect(full.serialize({ requireAllSignatures: false })).toHaveLength(1232);
    await expect(build(room + 1)).rejects.toMatchObject({
      code: "MESSAGE_TOO_LONG",
      message: expect.stringContaining(" 1 more than fit"),
    });
  });

  test("the longest order and account id leave room for a wallet's two compute budget instructions", async () => {
    const params = { ...spl, recipient: `near:${"a".repeat(60)}`, message: "x".repeat(230) };
    const budget = [
      ComputeBudgetProgram.setComputeUnitLimit({ units: 1 }),
      ComputeBudgetProgram.setComputeUnitPrice({ microLamports: 1 }),
    ];
    expect(spareBytes([...budget, ...(await builder.buildTransfer({ params }, user))], user)).toBe(391 - 65 - 230);
  });
});

describe("refusals", () => {
  test.each([
    ["an amount past u64", { ...spl, amount: 2n ** 64n }, "BAD_AMOUNT"],
    ["no amount", { ...spl, amount: 0n, fee: 0n }, "BAD_AMOUNT"],
    ["a negative fee", { ...spl, fee: -1n }, "BAD_AMOUNT"],
    ["a native fee past u64", { ...spl, nativeFee: 2n ** 64n }, "BAD_AMOUNT"],
    ["SOL and its native fee together past u64", { ...sol, amount: 2n ** 64n - 1n }, "BAD_AMOUNT"],
    ["a token fee on SOL", { ...sol, fee: 1n }, "BAD_AMOUNT"],
    ["a fee equal to the amount", { ...spl, fee: spl.amount }, "FEE_NOT_BELOW_AMOUNT"],
    ["a recipient without a chain", { ...spl, recipient: "alice.near" }, "BAD_RECIPIENT"],
    ["a recipient in capitals", { ...spl, recipient: "near:Alice.near" }, "BAD_RECIPIENT"],
    ["a short EVM recipient", { ...spl, recipient: "eth:0x1234" }, "BAD_RECIPIENT"],
    ["a token of another chain", { ...spl, token: "near:wrap.near" }, "BAD_ADDRESS"],
    ["a token that is not base58", { ...spl, token: "sol:0OIl" }, "BAD_ADDRESS"],
    ["a token of 31 bytes", { ...spl, token: `sol:${"1".repeat(31)}` }, "BAD_ADDRESS"],
    ["an address without a mint", { ...spl, token: `sol:${payer}` }, "NOT_A_TOKEN"],
    ["a message of a megabyte", { ...spl, message: "é".repeat(500_000) }, "MESSAGE_TOO_LONG"],
  ])("%s", async (_, params, code) => {
    await expect(builder.buildTransfer({ params }, user)).rejects.toMatchObject({ code });
  });

  test("SOL and wrapped tokens have no metadata to log", async () => {
    await expect(builder.buildLogMetadata(PublicKey.default, user)).rejects.toMatchObject({
      code: "NATIVE_COIN_NEEDS_DAO",
    });
    await expect(builder.buildLogMetadata(builder.deriveWrappedMint("wrap.near"), user)).rejects.toThrow(/own copy/);
  });

  test("names that Metaplex would reject, counted in bytes", async () => {
    const [{ metadata }] = vectors.deployToken;
    const deploy = (change) => builder.buildDeployToken(signature, { ...metadata, ...change }, user);
    await expect(deploy({ name: "é".repeat(16), symbol: "A".repeat(10) })).resolves.toHaveLength(1);
    await expect(deploy({ name: "é".repeat(17) })).rejects.toThrow(/name has 34 bytes/);
    await expect(deploy({ symbol: "A".repeat(11) })).rejects.toThrow(/symbol has 11 bytes/);
  });

  test("a finalisation past u64, or signed for an EVM chain", async () => {
    const [{ payload }] = vectors.finalizations;
    const forEvm = { toBytes: () => signature.toBytes().fill(27, 64) };
    await expect(builder.buildFinalization(payload, forEvm, user)).rejects.toThrow(/not 27 or 28/);
    await expect(builder.buildFinalization({ ...payload, amount: 2n ** 64n }, signature, user)).rejects.toMatchObject({
      code: "BAD_AMOUNT",
    });
  });
});
