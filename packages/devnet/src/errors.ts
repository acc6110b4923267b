export type DevnetErrorCode =
  | "BAD_ARGUMENT"
  | "NOT_BUILT"
  | "PORT_IN_USE"
  | "CHAIN_FAILED"
  | "DATA_IN_USE"
  | "DATA_INVALID"
  | "DATA_MISMATCH"
  | "DATA_VERSION"
  | "DEMO_FAILED";

/** Its message is fit to show. */
export class DevnetError extends Error {
  override name = "DevnetError";
  readonly code: DevnetErrorCode;

  constructor(code: DevnetErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The code of one of Node's system errors, such as "ENOENT". */
export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
