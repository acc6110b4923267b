import { plainText } from "../text/untrusted.ts";

export interface Failure {
  /** Absent for a refusal whose message says it all. */
  title?: string;
  message: string;
}

const MAX_MESSAGE_LENGTH = 500;
const MAX_CAUSES = 8;
/** EIP-1193's code, which Solana wallets use too. */
const USER_REJECTED = "4001";
/** NEAR wallets have no code for it. A closed wallet window is left out: it may have been closed after approving. */
const REJECTION_TEXT = /\buser (has )?(rejected|denied|cancell?ed|declined)|(rejected|cancell?ed) by (the )?user/i;

interface ErrorLike {
  code?: unknown;
  name?: unknown;
  message?: unknown;
  shortMessage?: unknown;
  details?: unknown;
  cause?: unknown;
}

/** Wallets throw errors, plain objects and strings, and libraries wrap them. Outermost first. */
function causesOf(error: unknown): ErrorLike[] {
  const causes: ErrorLike[] = [];
  for (let next = error; next && causes.length < MAX_CAUSES; next = causes.at(-1)?.cause) {
    causes.push(typeof next === "object" ? next : { message: String(next) });
  }
  return causes;
}

export function messageOf(error: unknown): string {
  const [outer] = causesOf(error);
  // viem keeps the wallet's own words in `details`, and pads `message` with the whole request.
  const text = (outer?.shortMessage && (outer.details || outer.shortMessage)) || outer?.message;
  return plainText(String(text ?? "No cause was given."), MAX_MESSAGE_LENGTH);
}

/** Whether the error, or one that it wraps, has one of these as its code or its name. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return causesOf(error).some(({ code, name }) => codes.includes(String(code)) || codes.includes(String(name)));
}

function says(error: unknown, text: RegExp): boolean {
  // A contract chooses its own panic text, and could pose as the wallet.
  if (hasCode(error, "ExecutionError", "TRANSACTION_FAILED")) return false;
  const messages = causesOf(error).map(({ message }) => String(message));
  return !messages.some((message) => message.includes("panicked")) && messages.some((message) => text.test(message));
}

export function isRejection(error: unknown): boolean {
  return hasCode(error, USER_REJECTED) || says(error, REJECTION_TEXT);
}

/** Whether a wallet's node turned a transaction away because its sender cannot pay for it. */
export function lacksGasMoney(error: unknown): boolean {
  return says(error, /insufficient funds|NotEnoughBalance|does not have enough balance/i);
}

/** Whether a wallet's request got no answer from its node, and so may have been carried out. */
export function isLostAnswer(error: unknown): boolean {
  return says(error, /timed? ?out|took too long|failed to fetch|network ?error|HTTP request failed/i);
}

/** The first entry with one of the error's codes names the failure. */
const TITLES: [title: string | undefined, ...codes: string[]][] = [
  ["Your wallet is on the wrong chain", "WRONG_CHAIN"],
  ["The transaction will never run", "DroppedError"],
  ["The transaction is not confirmed", "PENDING", "UNCONFIRMED", "UnconfirmedError"],
  ["The transaction failed", "TransactionFailedError", "TRANSACTION_FAILED"],
  ["Too little gas money", "INSUFFICIENT_GAS"],
  ["The balance is too low", "NOT_ENOUGH_BALANCE", "INSUFFICIENT_BALANCE"],
  ["The network is not answering", "UNREACHABLE", "RATE_LIMITED", "TIMEOUT", "SERVICE_UNAVAILABLE"],
  ["The quote is out of date", "QUOTE_EXPIRED", "PRICE_MISSED"],
  ["A wallet is needed", "NO_SIGNER"],
  [undefined, "RequestError", "BridgeError", "MathError", "AmountError"],
];

export function describeFailure(error: unknown): Failure {
  if (isRejection(error)) {
    return { title: "Rejected in the wallet", message: "You declined the request, so it was not sent." };
  }
  if (says(error, /dynamically imported module|Importing a module script/i)) {
    return {
      title: "Part of the console did not load",
      message: "It was updated, or its server is down. Reload the page.",
    };
  }
  const [title] = TITLES.find(([, ...codes]) => hasCode(error, ...codes)) ?? ["Something went wrong"];
  return { title, message: messageOf(error) };
}
