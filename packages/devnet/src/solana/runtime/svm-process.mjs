// Runs transactions in litesvm for svm.ts. It keeps nothing between requests. Plain JavaScript on litesvm's native
// binding, so that it starts without a loader and without @solana/web3.js.
import bs58 from "bs58";
import binding from "litesvm/dist/internal.js";

/** @import { Account } from "./accounts.ts" */
/** @import { SvmRequest, SvmResponse } from "./svm.ts" */

const svm = new binding.LiteSvm();
svm.setSigverify(false);
svm.setBlockhashCheck(false);
svm.setTransactionHistory(0n);

const ABSENT = new binding.Account(0n, new Uint8Array(), new Uint8Array(32), false, 0n);

/**
 * @param {string} address
 * @returns {Account | undefined}
 */
function read(address) {
  const account = svm.getAccount(bs58.decode(address));
  if (!account || account.lamports() === 0n) return undefined;
  const owner = bs58.encode(account.owner());
  return { lamports: account.lamports(), data: account.data(), owner, executable: account.executable() };
}

/**
 * @param {SvmRequest} request
 * @returns {SvmResponse}
 */
function run({ transaction, accounts, writable, slot, unixTime }) {
  svm.setClock(new binding.Clock(BigInt(slot), 0n, 0n, 0n, BigInt(unixTime)));
  const before = [...new Set([...accounts.keys(), ...writable])].map((address) => {
    const key = bs58.decode(address);
    return { key, account: svm.getAccount(key) };
  });
  for (const [address, { lamports, data, owner }] of accounts) {
    svm.setAccount(bs58.decode(address), new binding.Account(lamports, data, bs58.decode(owner), false, 0n));
  }

  const result = svm.sendVersionedTransaction(transaction);
  const failed = result instanceof binding.FailedTransactionMetadata;
  const meta = failed ? result.meta() : result;
  const response = {
    error: failed ? (/err: (.*?), meta: /s.exec(result.toString())?.[1] ?? "SanitizeFailure") : undefined,
    logs: meta.logs(),
    computeUnits: Number(meta.computeUnitsConsumed()),
    returnData: { programId: bs58.encode(meta.returnData().programId()), data: meta.returnData().data() },
    inner: meta.innerInstructions().map((calls) =>
      calls.map((call) => ({
        programIdIndex: call.instruction().programIdIndex(),
        accounts: [...call.instruction().accounts()],
        data: call.instruction().data(),
        stackHeight: call.stackHeight(),
      })),
    ),
    accounts: new Map(writable.map((address) => [address, read(address)])),
  };

  for (const { key, account } of before) if (!account?.executable()) svm.setAccount(key, account ?? ABSENT);
  return response;
}

process.on("message", (/** @type {SvmRequest | string[]} */ request) => {
  try {
    process.send?.({ value: Array.isArray(request) ? request.map(read) : run(request) });
  } catch (error) {
    process.send?.({ thrown: String(error) });
  }
});
// Ctrl-C reaches the whole process group. The parent decides when this ends, by closing the channel or by dying.
process.on("SIGINT", () => {});
process.on("disconnect", () => process.exit());
