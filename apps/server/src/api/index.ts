// The HTTP API's schemas and a client for it. Runs in browsers.
export { ACTIONS_PER_CLIENT, ACTIONS_PER_SUBJECT, isServersRefusal, type Submitted } from "./actions.ts";
export { type Bid, bidSchema } from "./bids.ts";
export { type ApiClient, ApiError, createApiClient, type PageQuery } from "./client.ts";
export * from "./display.ts";
export { type FillLimits, type FillPolicy, fillPolicyShape } from "./fill-policy.ts";
export { fillTermsFrom } from "./fill-terms.ts";
export { type FillerStatus, fillerSchema } from "./filler.ts";
export { checksOfHealth, gasMoneyPart, type HealthCheck } from "./health-checks.ts";
export * from "./limits.ts";
export { type FoundParkedClaims, findParkedClaims, type ParkedClaimEntry, parkedClaimSchema } from "./parked.ts";
export { type QuoteAnswer, type QuoteQuery, quoteSchema } from "./quote.ts";
export * from "./responses.ts";
export { reportOnServer } from "./server-report.ts";
