import { once } from "node:events";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { SOL, signedTransfer, startFixture } from "./test/fixture.ts";

function scratch() {
  const dataDir = mkdtempSync(join(tmpdir(), "estuary solana "));
  onTestFinished(() => rmSync(dataDir, { recursive: true }));
  return { dataDir, file: join(dataDir, "solana.jsonl") };
}

test("balances, history, nonces and time survive a restart, even after a write that was cut short", async () => {
  const { dataDir, file } = scratch();
  const first = await startFixture({ dataDir, finalityMs: 3_600_000 });
  const alice = await first.wallet();
  const token = await first.token(alice);
  const txHash = await first.transfer(alice, { token, amount: 300n });
  const release = await signedTransfer({ nonce: 1n, token, amount: 50n, recipient: alice.address });
  await first.port.send(await first.port.prepareFinalization(release, alice.address), alice);
  await first.node.advanceTime(10_000);
  const reported = await first.connection.getTransaction(txHash);
  await first.node.stop();
  appendFileSync(file, '{"accounts":[["');

  const second = await startFixture({ dataDir });
  expect([first.messages.length, second.messages.length]).toEqual([0, 3]);
  expect(await second.connection.getTransaction(txHash)).toEqual(reported);
  expect(await second.port.getBalance(token, alice.address)).toBe(750n);
  expect(await second.port.isTransferFinalised(1n)).toBe(true);
  const cursor = await second.port.getLatestCursor();
  await second.transfer(alice);
  expect((await second.port.scanTransfers(cursor)).transfers).toMatchObject([{ token: SOL, originNonce: 4n }]);
  expect(second.messages.at(-1).timestamp).toBeGreaterThan(Date.now() / 1000 + 9000);
  await second.node.stop();

  // As an editor might save it: a byte-order mark, CRLF, and no final line break.
  writeFileSync(file, `\ufeff${readFileSync(file, "utf8").trimEnd().replaceAll("\n", "\r\n")}`);
  const third = await startFixture({ dataDir });
  expect(third.messages).toHaveLength(4);
  await third.node.stop();
});

test.each([
  ["a newer version", '{"format":"estuary-solana","version":2}\n', "DATA_VERSION", /version 2/],
  ["another file", "my notes", "DATA_INVALID", /Line 1/],
  ["a damaged line", '{"format":"estuary-solana","version":1}\n{"accounts":7}\n', "DATA_INVALID", /Line 2.*accounts/],
])("%s is refused and left as it is", async (_, content, code, message) => {
  const { dataDir, file } = scratch();
  writeFileSync(file, content);
  await expect(startFixture({ dataDir })).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  expect(readFileSync(file, "utf8")).toBe(content);
});

test("a busy port is reported", async () => {
  const occupant = createServer().listen(0, "127.0.0.1");
  await once(occupant, "listening");
  onTestFinished(() => void occupant.close());
  const { port } = occupant.address();
  await expect(startFixture({ port })).rejects.toMatchObject({ code: "EADDRINUSE", port });
});
