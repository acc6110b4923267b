import { plainText } from "../text/untrusted.ts";

export interface Failure {
  title: string;
  message: string;
}

const MAX_MESSAGE_LENGTH = 500;
const MAX_CAUSES = 8;
/** EIP-1193's code, which Solana wallets use too. */
const USER_REJECTED = "4001";
/** NEAR wallets have no code for it. */
const REJECTION_TEXT =
  /\buser (has )?(rejected|denied|cancell?ed|closed|declined)|(rejected|cancell?ed) by (the )?user|wallet closed/i;

interface ErrorLike {
  code?: unknown;
  name?: unknown;
  message?: unknown;
  shortMessage?: unknown;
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
  return plainText(String(outer?.shortMessage ?? outer?.message ?? "No cause was given."), MAX_MESSAGE_LENGTH);
}

/** Whether the error, or one that it wraps, has one of these as its code or its name. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return causesOf(error).some(({ code, name }) => codes.includes(String(code)) || codes.includes(String(name)));
}

export function isRejection(error: unknown): boolean {
  // A contract chooses its own panic text, and could pose as the wallet.
  if (hasCode(error, "ExecutionError", "TRANSACTION_FAILED")) return false;
  return hasCode(error, USER_REJECTED) || causesOf(error).some(({ message }) => REJECTION_TEXT.test(String(message)));
}

/** The first entry with a code of the error's names the failure. `message` replaces a library's jargon. */
const KINDS: { codes: string[]; title: string; message?: string }[] = [
  { codes: ["WRONG_CHAIN"], title: "Your wallet is on the wrong chain" },
  {
    codes: ["ChainMismatchError"],
    title: "Your wallet is on the wrong chain",
    message: "It changed chain before signing. Switch it back and try again.",
  },
  { codes: ["PENDING", "UNCONFIRMED"], title: "The transaction is not confirmed" },
  { codes: ["INSUFFICIENT_GAS"], title: "Too little gas money" },
  { codes: ["NOT_ENOUGH_BALANCE", "INSUFFICIENT_BALANCE"], title: "The balance is too low" },
  {
    codes: ["InsufficientFundsError"],
    title: "Too little gas money",
    message: "Your wallet cannot pay this chain's fee. Add some of the chain's own coin and try again.",
  },
  { codes: ["UNREACHABLE", "RATE_LIMITED", "TIMEOUT", "SERVICE_UNAVAILABLE"], title: "The network is not answering" },
  {
    codes: ["HttpRequestError", "TimeoutError"],
    title: "The network is not answering",
    message: "Your wallet could not reach the chain's RPC node. Check its connection and try again.",
  },
  { codes: ["QUOTE_EXPIRED", "PRICE_MISSED"], title: "The quote is out of date" },
  { codes: ["NO_SIGNER"], title: "A wallet is needed" },
  { codes: ["TransactionFailedError", "TRANSACTION_FAILED"], title: "The transaction failed" },
  { codes: ["RequestError", "BridgeError", "MathError", "AmountError"], title: "This cannot be done" },
];

export function describeFailure(error: unknown): Failure {
  if (isRejection(error)) {
    return { title: "Rejected in the wallet", message: "You declined the request, so it was not sent." };
  }
  const kind = KINDS.find(({ codes }) => hasCode(error, ...codes));
  return { title: kind?.title ?? "Something went wrong", message: kind?.message ?? messageOf(error) };
}
