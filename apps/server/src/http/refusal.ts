import type { ContentfulStatusCode } from "hono/utils/http-status";

const STATUS = {
  BAD_REQUEST: 400,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  TOO_LARGE: 413,
  TOO_LONG: 414,
  CANNOT_QUOTE: 422,
  BUSY: 429,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
} as const satisfies Record<string, ContentfulStatusCode>;

interface Details {
  retryAfterSeconds?: number;
  reason?: string;
}

/** An error that a request is answered with. */
export class Refusal extends Error {
  readonly code: keyof typeof STATUS;
  readonly status: ContentfulStatusCode;
  /** Sent with status 429. */
  readonly retryAfterSeconds: number;
  /** The libraries' own code for it. */
  readonly reason: string | undefined;

  constructor(code: keyof typeof STATUS, message: string, { retryAfterSeconds = 1, reason }: Details = {}) {
    super(message);
    this.code = code;
    this.status = STATUS[code];
    this.retryAfterSeconds = retryAfterSeconds;
    this.reason = reason;
  }
}
