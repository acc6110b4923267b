export type ServerErrorCode =
  | "BAD_OPTION"
  | "PORT_IN_USE"
  | "DATA_IN_USE"
  | "DATABASE_UNAVAILABLE"
  | "DATABASE_TOO_NEW"
  | "DATABASE_OF_OTHER_NETWORK";

/** Why the server did not start. The message can be shown as it is, and holds no key or password. */
export class ServerError extends Error {
  override readonly name = "ServerError";
  readonly code: ServerErrorCode;

  constructor(code: ServerErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // A refused connection to a name with several addresses has only a code.
  return error.message || ((error as NodeJS.ErrnoException).code ?? error.name);
}
