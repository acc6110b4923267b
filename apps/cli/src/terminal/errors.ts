import { note, printJson } from "./output.ts";

export const EXIT = {
  failure: 1,
  usage: 2,
  /** The command worked, and what it found is bad news: a refund, a stalled transfer, an insolvent exchange. */
  attention: 3,
  interrupted: 130,
} as const;

export type CliErrorCode =
  | "USAGE"
  | "BAD_FILE"
  | "NO_NETWORK"
  | "NO_KEY"
  | "NO_SERVER"
  | "NOT_CONFIRMED"
  | "STRICT"
  | "NOTHING_TO_DO"
  | "PORT_IN_USE"
  | "INTERRUPTED";

export class CliError extends Error {
  override name = "CliError";
  readonly code: CliErrorCode;

  constructor(code: CliErrorCode, message: string) {
    super(message);
    this.code = code;
  }

  static usage(message: string): CliError {
    return new CliError("USAGE", message);
  }

  static keyAsArgument(): CliError {
    return CliError.usage(
      "An argument looks like a secret key. Keys are read only from files, since shell history and other users can see arguments.",
    );
  }
}

export function codeOf(error: unknown): string | undefined {
  const code: unknown = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

export function messageOf(error: unknown): string {
  // viem's full message lists the request, whose URL can hold an API key.
  if (error instanceof Error) return (error as { shortMessage?: string }).shortMessage ?? error.message;
  return String(error);
}

/** @returns The exit code. */
export function reportError(error: unknown, json: boolean): number {
  const [code = "ERROR", message] = [codeOf(error), messageOf(error)];
  note(`error: ${message}`);
  if (json) printJson({ error: { code, message } });
  if (process.env.ESTUARY_DEBUG) console.error(error);
  if (code === "INTERRUPTED") return EXIT.interrupted;
  return code === "USAGE" ? EXIT.usage : EXIT.failure;
}
