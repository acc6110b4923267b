import { type AdminCall, buildAdminCall, type Exchange, getConfig } from "@estuary/amm-client";
import type { ConfigView } from "@estuary/amm-contracts";
import { type Options, openSession, type Session } from "../../session.ts";
import { submitAndReport } from "../../submit.ts";
import type { Irreversible } from "../../terminal/confirm.ts";
import { type NearToken, openTokenBook, type TokenBook } from "../../token-book.ts";

export interface Operator {
  session: Session;
  exchange: Exchange;
  /** The exchange's settings. */
  config: ConfigView;
  /** The owner, unless another account was named. */
  accountId: string;
  /** Reads every token, so an urgent command that names none does not wait for it. */
  book(): Promise<TokenBook>;
  token(text: string): Promise<NearToken>;
  /** Builds the call, and sends or exports it. */
  call(summary: string, call: AdminCall, irreversible?: Irreversible): Promise<void>;
  /** To be confirmed by typing the exchange's account. */
  forGood(warning: string): Irreversible;
}

export async function openOperator(options: Options): Promise<Operator> {
  const session = await openSession(options);
  const exchange = session.adapter.exchange();
  const config = await getConfig(exchange);
  const accountId = session.keys.accountId(config.owner_id);
  let opened: Promise<TokenBook> | undefined;
  const book = (): Promise<TokenBook> => (opened ??= openTokenBook(session.adapter));
  return {
    session,
    exchange,
    config,
    accountId,
    book,
    token: async (text) => (await book()).findOnNear(text),
    async call(summary, call, irreversible) {
      const steps = await buildAdminCall(exchange, { accountId, ...call });
      await submitAndReport(session, { summary: [`${exchange.exchangeId}: ${summary}`], steps, irreversible });
    },
    forGood: (warning) => ({ warning, phrase: exchange.exchangeId }),
  };
}
