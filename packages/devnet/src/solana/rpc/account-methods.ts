import bs58 from "bs58";
import { formatUnits } from "viem/utils";
import { z } from "zod";
import { type Account, type AccountSource, type Address, TOKEN_PROGRAM } from "../runtime/accounts.ts";
import { parseMint, parseTokenAccount } from "../runtime/token.ts";
import { address, CODE, contextOptions, type Method, method, options, RpcError, withContext } from "./method.ts";

const accountOptions = contextOptions.extend({
  encoding: z.enum(["base58", "base64", "jsonParsed"]).nullish(),
  dataSlice: z.object({ offset: z.int().nonnegative(), length: z.int().nonnegative() }).nullish(),
});
type Format = Pick<z.infer<typeof accountOptions>, "encoding" | "dataSlice">;

const MAX_BASE58_BYTES = 128;
/** What a validator reports for an account that is exempt from rent. */
const NEVER = 2 ** 64;

export function tokenAmount(amount: bigint, decimals: number): object {
  const text = formatUnits(amount, decimals);
  return { amount: `${amount}`, decimals, uiAmount: Number(text), uiAmountString: text };
}

/** The parsed form of mints and token accounts, without Token-2022's extensions. */
function parsedInfo(accounts: AccountSource, key: Address, account: Account): object | undefined {
  const mint = parseMint(key, account);
  if (mint) {
    const { decimals, supply, authority = null, freezeAuthority = null } = mint;
    const info = { decimals, freezeAuthority, isInitialized: true, mintAuthority: authority, supply: `${supply}` };
    return { type: "mint", info };
  }
  const held = parseTokenAccount(account);
  const decimals = held && parseMint(held.mint, accounts.get(held.mint))?.decimals;
  if (!held || decimals === undefined) return undefined;
  const state = held.frozen ? "frozen" : "initialized";
  const info = { isNative: held.native, mint: held.mint, owner: held.owner, state };
  return { type: "account", info: { ...info, tokenAmount: tokenAmount(held.amount, decimals) } };
}

function encodeData(accounts: AccountSource, key: Address, account: Account, { encoding, dataSlice }: Format): unknown {
  const parsed = encoding === "jsonParsed" && parsedInfo(accounts, key, account);
  if (parsed) {
    const program = account.owner === TOKEN_PROGRAM ? "spl-token" : "spl-token-2022";
    return { program, parsed, space: account.data.length };
  }
  const data = dataSlice ? account.data.subarray(dataSlice.offset, dataSlice.offset + dataSlice.length) : account.data;
  if (encoding && encoding !== "base58") return [Buffer.from(data).toString("base64"), "base64"];
  if (data.length > MAX_BASE58_BYTES) {
    throw new RpcError(CODE.invalidRequest, `Base58 is for data of at most ${MAX_BASE58_BYTES} bytes: ask for base64`);
  }
  return encoding ? [bs58.encode(data), encoding] : bs58.encode(data);
}

export function encodeAccount(accounts: AccountSource, key: Address, format: Format): object | null {
  const account = accounts.get(key);
  if (!account) return null;
  const { lamports, owner, executable } = account;
  const data = encodeData(accounts, key, account, format);
  return { data, executable, lamports: Number(lamports), owner, rentEpoch: NEVER, space: account.data.length };
}

function notA(kind: string, account: Account | undefined): never {
  throw new RpcError(CODE.invalidParams, `Invalid param: ${account ? `not a ${kind}` : "could not find account"}`);
}

/** Accounts are always the newest, whatever the commitment. */
export const accountMethods: Record<string, Method> = {
  getAccountInfo: method(z.tuple([address, options(accountOptions)]), ({ ledger }, [key, given]) =>
    withContext(ledger, given, encodeAccount(ledger, key, given)),
  ),

  getMultipleAccounts: method(
    z.tuple([z.array(address).max(100), options(accountOptions)]),
    ({ ledger }, [keys, given]) => {
      const format = { ...given, encoding: given.encoding ?? "base64" };
      const accounts = keys.map((key) => encodeAccount(ledger, key, format));
      return withContext(ledger, given, accounts);
    },
  ),

  getBalance: method(z.tuple([address, options(contextOptions)]), ({ ledger }, [key, given]) =>
    withContext(ledger, given, Number(ledger.get(key)?.lamports ?? 0n)),
  ),

  getTokenAccountBalance: method(z.tuple([address, options(contextOptions)]), ({ ledger }, [key, given]) => {
    const held = parseTokenAccount(ledger.get(key)) ?? notA("Token account", ledger.get(key));
    const mint = parseMint(held.mint, ledger.get(held.mint)) ?? notA("Token mint", ledger.get(held.mint));
    return withContext(ledger, given, tokenAmount(held.amount, mint.decimals));
  }),

  getTokenSupply: method(z.tuple([address, options(contextOptions)]), ({ ledger }, [key, given]) => {
    const mint = parseMint(key, ledger.get(key)) ?? notA("Token mint", ledger.get(key));
    return withContext(ledger, given, tokenAmount(mint.supply, mint.decimals));
  }),

  getTokenAccountsByOwner: method(
    z.tuple([
      address,
      z.union([z.object({ mint: address }), z.object({ programId: address })]),
      options(accountOptions),
    ]),
    ({ ledger }, [owner, filter, given]) => {
      const found = ledger.entries().flatMap(([pubkey, account]) => {
        const held = parseTokenAccount(account);
        const matches = "mint" in filter ? held?.mint === filter.mint : held?.program === filter.programId;
        return matches && held?.owner === owner ? [{ pubkey, account: encodeAccount(ledger, pubkey, given) }] : [];
      });
      return withContext(ledger, given, found);
    },
  ),
};
