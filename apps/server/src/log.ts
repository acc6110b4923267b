import { type Logger, pino } from "pino";
import { messageOf } from "./errors.ts";
import type { ServerOptions } from "./options.ts";
import { storable } from "./store/database.ts";

export type { Logger };

/** Makes text safe for logs, the database and the API. */
export type Scrub = (text: string) => string;

const MAX_REASON_LENGTH = 500;
/** Anything shorter would hide ordinary words. */
const MIN_SECRET_LENGTH = 8;
const URL_PATTERN = /\b([a-z][a-z0-9+]{1,15}:\/\/)(?:[^\s"/]*@)?([^\s"'\\/?#]*)[^\s"\\]*/gi;

/** Providers put API keys in any part of a URL but its host. */
function secretPartsOf(url: string): string[] {
  if (!URL.canParse(url)) return [url];
  const { password, pathname, searchParams } = new URL(url);
  return [password, ...(url.startsWith("postgres") ? [] : pathname.split("/")), ...searchParams.values()];
}

/** Cuts every URL down to its origin, and hides the server's own keys wherever a library has quoted one. */
export function createScrub({ relayer, filler, keeper, endpoints = {}, databaseUrl }: Partial<ServerOptions>): Scrub {
  const keys = [relayer?.near.secretKey, filler?.near.secretKey, keeper?.near.secretKey, relayer?.evm?.privateKey];
  const secrets = [
    ...keys.map((key) => key?.trim().replace(/^(\w+:|0x)/, "")),
    relayer?.sol?.secretKey.join(),
    ...[databaseUrl, ...Object.values(endpoints)].flatMap((url) => (url ? secretPartsOf(url) : [])),
  ].filter((secret): secret is string => secret !== undefined && secret.length >= MIN_SECRET_LENGTH);
  return (text) =>
    secrets.reduce((safe, secret) => safe.replaceAll(secret, "[hidden]"), text.replace(URL_PATTERN, "$1$2"));
}

export function reasonOf(cause: unknown, scrub: Scrub): string {
  return storable(scrub(messageOf(cause)), MAX_REASON_LENGTH);
}

export function createLogger(options: ServerOptions["log"], scrub: Scrub): Logger {
  const write = options?.write ?? ((line: string): unknown => process.stderr.write(line));
  return pino(
    {
      level: options?.level ?? "info",
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    { write: (line) => void write(scrub(line)) },
  );
}
