import { appendFileSync, existsSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { DevnetError } from "../errors.ts";
import type { TransactionError } from "./runtime/transaction-error.ts";

const FORMAT = "estuary-solana";
const VERSION = 1;

const amount = z.codec(z.string().regex(/^\d+$/), z.bigint(), { decode: BigInt, encode: String });
const bytes = z.codec(
  z.base64(),
  z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  { decode: (text) => Buffer.from(text, "base64"), encode: (data) => Buffer.from(data).toString("base64") },
);

const account = z.object({ lamports: amount, data: bytes, owner: z.string(), executable: z.boolean() });
const tokenBalance = z.object({
  index: z.int(),
  program: z.string(),
  mint: z.string(),
  owner: z.string(),
  amount,
  decimals: z.int(),
});
const balances = z.object({ lamports: z.array(amount), tokens: z.array(tokenBalance) });

const transactionRecord = z.object({
  signature: z.string(),
  slot: z.int(),
  /** Unix seconds on the chain's clock. */
  blockTime: z.int(),
  wire: bytes,
  /** Every account, those from lookup tables included. */
  keys: z.array(z.string()),
  error: z.custom<TransactionError>().nullable(),
  before: balances,
  after: balances,
  logs: z.array(z.string()),
  inner: z.array(
    z.array(z.object({ programIdIndex: z.int(), accounts: z.array(z.int()), data: bytes, stackHeight: z.int() })),
  ),
  computeUnits: z.int(),
  messages: z.array(
    z.object({
      emitterChain: z.int(),
      emitter: bytes,
      sequence: amount,
      timestamp: z.int(),
      nonce: z.int(),
      consistencyLevel: z.int(),
      payload: bytes,
    }),
  ),
});

const change = z.object({
  /** When block 0 was made, in Unix milliseconds. Only the first change has it. */
  genesisMs: z.int().optional(),
  /** How far the chain's clock is ahead from now on, in seconds. */
  clockOffset: z.number().optional(),
  /** New contents; null for an account that was closed. */
  accounts: z.array(z.tuple([z.string(), account.nullable()])),
  transaction: transactionRecord.optional(),
});

export type Balances = z.infer<typeof balances>;
export type TransactionRecord = z.infer<typeof transactionRecord>;
export type Change = z.infer<typeof change>;

export interface Journal {
  past: Change[];
  append(change: Change): void;
}

/** A header line, then one JSON line for each change, so that a killed process loses at most the line in progress. */
export function openJournal(dataDir: string | undefined): Journal {
  if (dataDir === undefined) return { past: [], append: () => {} };
  mkdirSync(dataDir, { recursive: true });
  const path = join(dataDir, "solana.jsonl");
  const header = `${JSON.stringify({ format: FORMAT, version: VERSION })}\n`;
  const append = (next: Change): void => appendFileSync(path, `${JSON.stringify(change.encode(next))}\n`);
  const content = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  const [first = "", ...lines] = new TextDecoder().decode(content).split("\n");

  if (lines.length === 0 && header.startsWith(first)) {
    writeFileSync(path, header);
    return { past: [], append };
  }
  checkHeader(path, first);
  const last = lines.at(-1) ?? first;
  const torn = last !== "" && !isJson(last);
  const past = (torn ? lines.slice(0, -1) : lines).flatMap((line, index) =>
    line.trim() ? [parseLine(path, index + 2, line, change)] : [],
  );

  if (torn) truncateSync(path, content.lastIndexOf("\n") + 1);
  else if (last !== "") appendFileSync(path, "\n");
  return { past, append };
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function checkHeader(path: string, line: string): void {
  const { version } = parseLine(path, 1, line, z.object({ format: z.literal(FORMAT), version: z.int() }));
  if (version !== VERSION) {
    throw new DevnetError("DATA_VERSION", `${path} has format version ${version}; this Estuary reads ${VERSION}.`);
  }
}

function parseLine<T>(path: string, number: number, line: string, schema: z.ZodType<T>): T {
  try {
    return schema.parse(JSON.parse(line));
  } catch (error) {
    const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
    const cause = issue ? `${issue.path.join(".")}: ${issue.message}` : "it is not JSON in UTF-8";
    throw new DevnetError("DATA_INVALID", `Line ${number} of ${path} cannot be read (${cause}).`);
  }
}
