import type { ForeignChain } from "@estuary/amm-contracts";
import type { Network } from "../network.ts";

/** What mends a problem. Amounts are raw units on NEAR; one that is null is for the operator to choose. */
export type Remedy =
  | { kind: "resume"; tokenId?: string }
  | { kind: "pause"; tokenId: string }
  /** With no token, the operator chooses some. With one, it is listed again, which registers the exchange on it. */
  | { kind: "list"; tokenId?: string }
  | { kind: "refresh"; tokenId: string }
  | { kind: "register_token"; tokenId: string }
  | { kind: "create_pool"; tokenId: string }
  | { kind: "add_liquidity"; poolId: number }
  | { kind: "confirm_route"; tokenId: string; chain: ForeignChain; fee: bigint | null; keepFee: boolean }
  | { kind: "sponsor_fee"; tokenId: string; fee: bigint | null }
  | { kind: "fund_sponsor"; amount: bigint }
  | { kind: "prepay_claims"; tokenId: string }
  | { kind: "fee_setter"; accountId: string }
  | { kind: "guardians" }
  | { kind: "lock" }
  /** Only the server's own machine can do this one. */
  | { kind: "serve"; flags: string };

export interface ReadinessProblem {
  /** It names tokens by their accounts, and can quote a node or a server: show it as text. */
  message: string;
  /** The remedy's command, with `<…>` where the operator must choose. With no remedy, advice in words. */
  fix: string;
  remedy?: Remedy;
}

export interface ReadinessCheck {
  name: string;
  ok: boolean;
  /** What to run, one command to a line. Null if nothing is wrong. */
  fix: string | null;
  /** What was found. */
  detail: string;
  problems: ReadinessProblem[];
}

export interface Readiness {
  /** Every check is ok. */
  ready: boolean;
  checks: ReadinessCheck[];
  /** What the server warns of, though it stops nothing yet. */
  warnings: ServerWarning[];
}

/** Untrusted text. */
export interface ServerWarning {
  part: string;
  message: string;
  fix?: string;
}

/** What a server says of itself. `reportOnServer`, of `@estuary/server/api`, reads it. */
export interface ServerReport {
  /** As it is published to browsers. */
  network: Network;
  relayer: boolean;
  /** Its relayer also serves exchanges that it does not follow. */
  relaysAll?: boolean;
  /** The budget is for a day, in yoctoNEAR. */
  keeper: { accountId: string; budget: bigint; spent: bigint } | null;
  /** Whatever stops transfers, and the signers' gas money. */
  checks: { name: string; ok: boolean; detail: string; fix: string | null }[];
  /** Those that are not among the checks. */
  warnings: ServerWarning[];
}

export interface ReadinessOptions {
  /** Without it, nothing shows that a keeper runs. */
  readServer?: () => Promise<ServerReport>;
  /** Ends each command, as in `--network testnet`. The exchange is always named. */
  flags?: string;
  /** The adapter's nodes are the ones that a server gives to browsers, which another setting changes. */
  inBrowser?: boolean;
}
