import type { ContentfulStatusCode } from "hono/utils/http-status";

const STATUS = {
  BAD_REQUEST: 400,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  TOO_LARGE: 413,
  TOO_LONG: 414,
  BUSY: 429,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
} as const satisfies Record<string, ContentfulStatusCode>;

/** An error that a request is answered with. */
export class Refusal extends Error {
  readonly code: keyof typeof STATUS;
  readonly status: ContentfulStatusCode;
  /** Sent with status 429. */
  readonly retryAfterSeconds: number;

  constructor(code: keyof typeof STATUS, message: string, retryAfterSeconds = 1) {
    super(message);
    this.code = code;
    this.status = STATUS[code];
    this.retryAfterSeconds = retryAfterSeconds;
  }
}
