export const API_PREFIX = "/api/v1";

export const DEFAULT_PAGE_SIZE = 50;
export const MAX_PAGE_SIZE = 100;
/** Pools and candles come in larger pages, so that one request fills a table or a chart. */
export const MAX_LARGE_PAGE_SIZE = 1_000;
/** Characters of a request's path and query. */
export const MAX_URL_LENGTH = 1_024;
/** Of a POST. */
export const MAX_BODY_BYTES = 16_384;
/** For one client: enough for an aggregator that asks for 100 quotes every second. */
export const DEFAULT_REQUESTS_PER_MINUTE = 6_000;

/** Seconds in each candle. */
export const CANDLE_INTERVALS = { "1m": 60, "5m": 300, "1h": 3_600, "1d": 86_400 } as const;
export type CandleInterval = keyof typeof CANDLE_INTERVALS;

/** The most NEAR transactions that a relayer's key may send in one block. */
export const MAX_IN_FLIGHT = 128;
