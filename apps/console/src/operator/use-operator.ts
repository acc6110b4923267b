import {
  type AdminCall,
  buildAdminCall,
  type Exchange,
  type Health,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import { createContext, use } from "react";
import type { TokenBook } from "../tokens/token.ts";
import type { Switch } from "./use-switch.ts";

/** The deployment on show. */
export interface Operator {
  exchange: Exchange;
  health: Health;
  book: TokenBook;
  /** Whether the server indexes and relays for this one. */
  isServed: boolean;
  trading: Switch;
  /** The connected account, or the owner's if there is none: who signs what anyone may. */
  anyone: string;
  /** The connected account if it is a guardian, and otherwise the owner. */
  guardian: string;
  /** Builds for the owner unless told otherwise, whoever is connected, so that any action can be exported. */
  call(call: AdminCall, accountId?: string): Promise<UnsignedTransaction[]>;
}

export const OperatorContext = createContext<Operator | undefined>(undefined);

export function createOperator(
  deployment: Pick<Operator, "exchange" | "health" | "book" | "isServed" | "trading">,
  connected: string | undefined,
): Operator {
  const { owner_id: owner, guardians } = deployment.health.config;
  return {
    ...deployment,
    anyone: connected ?? owner,
    guardian: connected && guardians.includes(connected) ? connected : owner,
    call: (call, accountId = owner) => buildAdminCall(deployment.exchange, { ...call, accountId }),
  };
}

export function useOperator(): Operator {
  const operator = use(OperatorContext);
  if (!operator) throw new Error("An operator's control is used outside a deployment's page.");
  return operator;
}
