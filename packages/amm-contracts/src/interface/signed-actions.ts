// What an owner on another chain signs. The exchange rebuilds the text from a call's arguments, so what the wallet
// showed is what runs, whoever submits it. Every value in it is printable ASCII with no line break.
import { type ChainAddress, chainOf, localAddressOf } from "./address.ts";
import type { U128 } from "./views.ts";

export interface Signed {
  /** Unix seconds; the last second in which it may be used. */
  valid_until: number;
  /** Hex, with or without `0x`: 65 bytes from `personal_sign`, or 64 from a Solana wallet's `signMessage`. */
  signature: string;
}

export interface SignedAction {
  title: string;
  lines: string[];
}

export interface SigningContext {
  exchangeId: string;
  /** `network_id` in `get_config`. */
  networkId: string;
  owner: ChainAddress;
  validUntil: number;
}

/** Selling all that leaves a pool for one token. */
export interface ExitInto {
  token_id: string;
  /** With a signature, it must be the owner's own address: see `isOwnAddress`. */
  recipient: ChainAddress;
  /** After every fee. */
  min_delivered: U128;
  /** One for each of the pool's tokens, from `encodePaths`. Empty for the token itself. */
  paths: string[];
  /** As an order's flags `r` and `u`, for a NEAR recipient. */
  register?: boolean;
  unwrap?: boolean;
}

export interface LeavePool {
  pool_id: number;
  shares: U128;
  /** Left out: the caller. */
  owner?: ChainAddress;
  /** The position's date, if it has one. */
  home_at?: number;
  /** The least of each token that leaves the pool, before any fee. */
  min_amounts?: U128[];
  /** The most that sending each token home may cost. Left out: as for a refund that signed no bound. */
  max_fees?: U128[];
  into?: ExitInto;
  /** Unix seconds; the last second in which it may run. A signature has its own. */
  deadline?: number;
}

/** One key controls an address on every EVM chain. */
export function isOwnAddress(owner: ChainAddress, address: ChainAddress): boolean {
  return chainOf(address) !== "near" && localAddressOf(address) === localAddressOf(owner);
}

/** As `2027-01-15 08:00:00 UTC`. The contracts' engine has no `Date`. */
export function utcText(seconds: number): string {
  const two = (value: number): string => `${value < 10 ? "0" : ""}${value}`;
  const quotient = (value: number, divisor: number): number => Math.floor(value / divisor);
  let days = quotient(seconds, 86_400);
  let year = 1970;
  const leapDays = (): number => (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0);
  for (; days >= 365 + leapDays(); year++) days -= 365 + leapDays();
  const lengths = [31, 28 + leapDays(), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  let month = 0;
  while (days >= (lengths[month] as number)) days -= lengths[month++] as number;
  const time = [quotient(seconds, 3_600) % 24, quotient(seconds, 60) % 60, seconds % 60];
  return `${year}-${two(month + 1)}-${two(days + 1)} ${time.map(two).join(":")} UTC`;
}

export function actionText({ title, lines }: SignedAction, context: SigningContext): string {
  return [
    `Estuary: ${title}`,
    `Exchange: ${context.exchangeId}`,
    `Network: ${context.networkId}`,
    `Owner: ${context.owner}`,
    ...lines,
    `Valid until: ${utcText(context.validUntil)}`,
  ].join("\n");
}

/** An order's number is never reused, so this needs no nonce. */
export function cancelOrderAction(orderNumber: number, orderId: string): SignedAction {
  return { title: "cancel an order", lines: [`Order: ${orderNumber} (${orderId})`] };
}

/** The paths are signed too, or the submitter could send the tokens through a pool of their own. */
export function intoLines({ token_id, recipient, min_delivered, paths }: ExitInto, tokenIds: string[]): string[] {
  return [
    `Receive at least: ${min_delivered} units of ${token_id}`,
    `Pay to: ${recipient}`,
    ...tokenIds.map((tokenId, i) => `Route for ${tokenId}: ${paths[i] || "none"}`),
  ];
}

/** For tokens that each go home. */
export function homeLines(tokenIds: string[], minimums?: U128[], maxFees?: U128[]): string[] {
  return tokenIds.map((tokenId, i) => {
    const fee = maxFees ? `at most ${maxFees[i]}` : "the public one";
    return `Take out at least: ${minimums?.[i] ?? 0} units of ${tokenId}, less a fee of ${fee}`;
  });
}

/** @param nonce The position's. */
export function leavePoolAction(args: LeavePool, tokenIds: string[], nonce: number): SignedAction {
  const { pool_id, shares, min_amounts, max_fees, into } = args;
  const terms = into ? intoLines(into, tokenIds) : homeLines(tokenIds, min_amounts, max_fees);
  return {
    title: "remove liquidity",
    lines: [`Pool: ${pool_id}`, `Shares: ${shares} units`, ...terms, `Nonce: ${nonce}`],
  };
}

/**
 * The bytes that a Solana wallet may have signed for a text, as Latin-1. Software wallets sign the text itself.
 * A Ledger wraps it as an off-chain message, in the first layout or the later one, and calls it ASCII or UTF-8.
 * @param key The signer's 32 bytes, as Latin-1.
 */
export function solanaSignedForms(text: string, key: string): string[] {
  const head = "\xffsolana offchain\0";
  const body = String.fromCharCode(text.length & 255, text.length >> 8) + text;
  const noApplication = "\0".repeat(32);
  const forms = [text];
  for (const format of ["\x01", "\0"])
    forms.push(head + format + body, `${head}${noApplication}${format}\x01${key}${body}`);
  return forms;
}
