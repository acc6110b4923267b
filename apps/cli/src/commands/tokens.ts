import { extname } from "node:path";
import { buildCreateToken } from "@estuary/amm-client";
import { chainOf } from "@estuary/amm-contracts";
import { TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { exchangeOf, getBalance, parseAddress } from "@estuary/bridge-adapter";
import { type NewAccountInput, readCode, readNewAccount } from "../contracts.ts";
import { type Options, openSession } from "../session.ts";
import { readBytes } from "../settings/files.ts";
import { ownAddress } from "../signers.ts";
import { submitAndReport } from "../submit.ts";
import { CliError } from "../terminal/errors.ts";
import { formatToken } from "../terminal/format.ts";
import { listing, printResult } from "../terminal/output.ts";
import { openTokenBook, readAmount } from "../token-book.ts";

interface CreateInput extends Options, NewAccountInput {
  name: string;
  symbol: string;
  supply: string;
  decimals: number;
  icon?: string;
  owner?: string;
}

const IMAGE_TYPES: Record<string, string> = {
  ".svg": "svg+xml",
  ".png": "png",
  ".jpg": "jpeg",
  ".jpeg": "jpeg",
  ".webp": "webp",
};

export async function list(input: Options): Promise<void> {
  const { adapter, network } = await openSession(input);
  const exchangeId = exchangeOf(network);
  const book = await openTokenBook(adapter);
  const rows = book.all.map(async ({ address, chain, decimals, listed, paused, canReceive }) => {
    const notes = [!listed && "unlisted", paused && "paused", !canReceive && "no payout route"];
    return [`${chain}:${(await book.at(address)).symbol}`, String(decimals), address, notes.filter(Boolean).join(", ")];
  });
  const lines = listing(
    ["token", "decimals", "address", "notes"],
    await Promise.all(rows),
    `${exchangeId} has no tokens yet.`,
  );
  printResult(input, { tokens: book.all }, lines);
}

export async function balance(input: Options & { token: string; owner?: string }): Promise<void> {
  const session = await openSession(input);
  const token = await (await openTokenBook(session.adapter)).find(input.token);
  const chain = chainOf(token.address);
  const owner = parseAddress(input.owner ?? (await ownAddress(session, chain)), chain);
  const amount = await getBalance(session.adapter, token.address, owner);
  const result = { token: token.address, owner, amount, decimals: token.decimals };
  printResult(input, result, [`${owner} holds ${formatToken(amount, token)}`]);
}

function readIcon(file: string): string {
  const type = IMAGE_TYPES[extname(file).toLowerCase()];
  if (!type) throw CliError.usage("--icon must be a .svg, .png, .jpg or .webp file.");
  return `data:image/${type};base64,${readBytes(file).toString("base64")}`;
}

export async function create(input: CreateInput): Promise<void> {
  const { name, symbol, decimals } = input;
  const totalSupply = readAmount(input.supply, input);
  const metadata = { name, symbol, decimals, icon: input.icon && readIcon(input.icon) };
  const session = await openSession(input, "bridge");
  const { accountId, contractId: tokenId, publicKey, irreversible } = await readNewAccount(session, input);
  const ownerId = input.owner ?? accountId;
  const contract = { code: readCode(TOKEN_WASM_PATH), published: input.published };
  const request = { accountId, tokenId, publicKey, metadata, totalSupply, ownerId, ...contract };
  const proposal = {
    steps: await buildCreateToken(session.adapter.rpc, request),
    summary: [
      `Create ${name}, and give its ${formatToken(totalSupply, input)} to ${ownerId}`,
      `Access key: ${publicKey ?? "none"}`,
    ],
    details: { tokenId, totalSupply },
    irreversible,
  };
  await submitAndReport(session, proposal, `Created ${tokenId}.`);
}
