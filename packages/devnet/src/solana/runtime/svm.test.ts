import { expect, onTestFinished, test } from "vitest";
import { rentExemptAccount, TOKEN_PROGRAM, toAddress } from "./accounts.ts";
import { Execution } from "./execution.ts";
import { Svm } from "./svm.ts";
import { initializeMint, MINT_SIZE, parseMint } from "./token.ts";

const mint = { address: toAddress(new Uint8Array(32).fill(7)), program: TOKEN_PROGRAM };

function start() {
  const svm = new Svm();
  onTestFinished(() => svm.stop());
  const blank = new Map([[mint.address, rentExemptAccount(TOKEN_PROGRAM, new Uint8Array(MINT_SIZE))]]);
  async function initialize(decimals) {
    const execution = new Execution({ svm, accounts: blank, slot: 1, unixTime: 1 }, []);
    await execution.invoke(initializeMint(mint, decimals, mint.address));
    return parseMint(mint.address, execution.get(mint.address)).decimals;
  }
  return { svm, initialize };
}

test("one process runs many programs, remembers nothing, and leaves this thread's arithmetic alone", async () => {
  const { svm, initialize } = start();
  await initialize(0);
  const { pid } = svm;
  for (let run = 0; run < 600; run++) {
    expect(await initialize(run % 256)).toBe(run % 256);
    expect((run + 0.5) % 0.75).not.toBeNaN();
  }
  expect(svm.pid).toBe(pid);
});

test("a process that dies is replaced, and the request is not lost", async () => {
  const { svm, initialize } = start();
  await initialize(1);
  const { pid } = svm;
  process.kill(pid, "SIGKILL");
  expect(await initialize(2)).toBe(2);
  expect(svm.pid).not.toBe(pid);
});
