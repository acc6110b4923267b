// Who is asking, and whether they have asked too often.
import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";
import proxyAddr from "proxy-addr";
import { RateLimiterMemory, RateLimiterRes } from "rate-limiter-flexible";
import { DEFAULT_REQUESTS_PER_MINUTE } from "../api/limits.ts";
import type { Logger } from "../log.ts";
import type { ServerOptions } from "../options.ts";
import { Refusal } from "./refusal.ts";

export type ClientLimits = Pick<ServerOptions, "requestsPerMinute" | "trustedProxies">;

/** Counts a request, and names its client. @throws Refusal `RATE_LIMITED` */
export type Admit = (request: IncomingMessage, cost: number) => Promise<string>;

/** Whoever has one IPv6 address has its whole /64. Some proxies add the client's port, which changes all the time. */
function clientAt(address = ""): string {
  const bare = address.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3");
  if (!ipaddr.isValid(bare)) return "unknown";
  const parsed = ipaddr.process(bare);
  if (parsed instanceof ipaddr.IPv4) return parsed.toString();
  return `${new ipaddr.IPv6([...parsed.parts.slice(0, 4), 0, 0, 0, 0])}/64`;
}

export function isProxyRange(text: string): boolean {
  try {
    return Boolean(proxyAddr.compile(text));
  } catch {
    return false;
  }
}

export function createAdmission(limits: ClientLimits, log: Logger): Admit {
  const { requestsPerMinute = DEFAULT_REQUESTS_PER_MINUTE, trustedProxies = ["loopback"] } = limits;
  let limiter: RateLimiterMemory | undefined;
  let isTrusted: ReturnType<typeof proxyAddr.compile> | undefined;
  let hasWarned = false;

  return async (request, cost) => {
    isTrusted ??= proxyAddr.compile(trustedProxies);
    // Read from the right, past our own proxies. What stands further left is whatever the client wrote.
    const address = proxyAddr(request, isTrusted);
    const client = clientAt(address);
    if (requestsPerMinute === 0) return client;
    limiter ??= new RateLimiterMemory({ points: requestsPerMinute, duration: 60 });
    try {
      await limiter.consume(client, Math.min(cost, requestsPerMinute));
      return client;
    } catch (spent) {
      if (!(spent instanceof RateLimiterRes)) throw spent;
      if (!hasWarned && request.headers["x-forwarded-for"] && address === request.socket.remoteAddress) {
        hasWarned = true;
        log.warn({ address }, "limited an address that forwards for others; if it is your proxy, trust it");
      }
      const seconds = Math.max(1, Math.ceil(spent.msBeforeNext / 1_000));
      const message = `A client may make ${requestsPerMinute} requests a minute. Try again in ${seconds} s.`;
      throw new Refusal("RATE_LIMITED", message, { retryAfterSeconds: seconds });
    }
  };
}
