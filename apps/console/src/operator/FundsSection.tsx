import { batchTransactions, buildFundSponsor, getAllPools, type UnsignedTransaction } from "@estuary/amm-client";
import { MAX_POOLS_PER_COLLECTION, MAX_PROTOCOL_SHARE_BPS } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { ReactNode } from "react";
import { Amount, NearAmount } from "../dollars/Dollars.tsx";
import { TokenField } from "../dollars/TokenField.tsx";
import { useAmountText, useNearText } from "../dollars/use-prices.ts";
import { formatBps, NEAR_DECIMALS } from "../text/format.ts";
import { parseAccountId, parsePercent, parsePositive } from "../text/parse.ts";
import { Field, type FormValues } from "../ui/Form.tsx";
import { Card } from "../ui/Layout.tsx";
import { Action, Setting } from "./Action.tsx";
import { SponsorFacts } from "./SponsorFacts.tsx";
import { StraysCard } from "./StraysCard.tsx";
import { type Operator, useOperator } from "./use-operator.ts";

function NearField({ amount }: { amount?: bigint }): ReactNode {
  const text = amount === undefined ? "" : formatAmount(amount, NEAR_DECIMALS);
  const token = useOperator().book.find("near:near");
  return <TokenField name="amount" label="Amount" token={token} suffix="NEAR" defaultValue={text} initialFocus />;
}

function readNear(form: FormValues): bigint {
  return form.read("amount", (text) => parsePositive(text, NEAR_DECIMALS));
}

interface WithdrawNearProps {
  title: string;
  method: "withdraw_sponsor" | "withdraw_operator_balance";
}

function WithdrawNear({ title, method }: WithdrawNearProps): ReactNode {
  const { call } = useOperator();
  const nearText = useNearText();
  return (
    <Action
      title={title}
      short="Withdraw"
      review={(form) => {
        const amount = String(readNear(form));
        return { summary: `${nearText(amount)} goes to the owner.`, build: () => call({ method, args: { amount } }) };
      }}
    >
      <NearField />
    </Action>
  );
}

export function FundSponsor({ amount: suggested }: { amount?: bigint }): ReactNode {
  const { exchange, anyone } = useOperator();
  return (
    <Action
      title="Fund the sponsor"
      review={(form) => {
        const amount = readNear(form);
        return { build: () => buildFundSponsor(exchange, { accountId: anyone, amount }) };
      }}
    >
      <NearField amount={suggested} />
    </Action>
  );
}

function SponsorCard(): ReactNode {
  return (
    <Card title="Sponsor" summary="Pays for the storage of traders who have no NEAR.">
      <SponsorFacts />
      <div className="row wrap">
        <FundSponsor />
        <WithdrawNear title="Withdraw from the sponsor" method="withdraw_sponsor" />
      </div>
    </Card>
  );
}

function StorageCard(): ReactNode {
  const { health } = useOperator();
  return (
    <Card title="Storage">
      <ul className="entries">
        <Setting
          name={<NearAmount yocto={health.storage.operatorBalance} />}
          value="Pays for settings and larger code. Owner calls top it up."
        >
          <WithdrawNear title="Withdraw from the storage balance" method="withdraw_operator_balance" />
        </Setting>
      </ul>
    </Card>
  );
}

/** Fees build up in each pool, and have to be collected before they can be paid out. */
async function buildFeeWithdrawal(
  { exchange, health, call }: Operator,
  token_id: string,
): Promise<UnsignedTransaction[]> {
  const ids = (await getAllPools(exchange)).filter(({ tokens }) => tokens.includes(token_id)).map(({ id }) => id);
  const pages = Array.from({ length: Math.ceil(ids.length / MAX_POOLS_PER_COLLECTION) }, (_, i) =>
    ids.slice(i * MAX_POOLS_PER_COLLECTION, (i + 1) * MAX_POOLS_PER_COLLECTION),
  );
  const collections = pages.map((pool_ids) => call({ method: "collect_fees", args: { pool_ids } }));
  const withdrawal = call({ method: "withdraw_fees", args: { token_id, receiver_id: health.config.owner_id } });
  return batchTransactions((await Promise.all([...collections, withdrawal])).flat());
}

function FeesCard(): ReactNode {
  const operator = useOperator();
  const { health, book, call } = operator;
  const amountText = useAmountText();
  const share = health.config.protocol_share_bps;
  return (
    <Card title="Fees">
      <ul className="entries">
        <Setting name="Protocol's share" value={`${formatBps(share)} of each pool's fee`}>
          <Action
            title="Set the protocol's share"
            short="Set"
            review={(form) => {
              const share_bps = form.read("share", (text) => parsePercent(text, MAX_PROTOCOL_SHARE_BPS));
              return {
                summary: `From ${formatBps(share)} to ${formatBps(share_bps)}`,
                build: () => call({ method: "set_protocol_share", args: { share_bps } }),
              };
            }}
          >
            <Field
              name="share"
              label="Share of each pool's fee"
              suffix="%"
              inputMode="decimal"
              initialFocus
              defaultValue={formatAmount(BigInt(share), 2)}
              hint="The rest goes to the pool's providers."
            />
          </Action>
        </Setting>
        <Setting name="Referrers" value="Each gets a part of the protocol's share">
          <Action
            title="Set a referrer"
            short="Set"
            review={(form) => {
              const args = {
                account_id: form.read("referrer", parseAccountId),
                share_bps: form.read("share", (text) => parsePercent(text, 10_000)),
              };
              return {
                summary: `${args.account_id}: ${formatBps(args.share_bps)}`,
                build: () => call({ method: "set_referrer", args }),
              };
            }}
          >
            <Field name="referrer" label="Account" initialFocus />
            <Field
              name="share"
              label="Part of the protocol's share"
              suffix="%"
              inputMode="decimal"
              hint="0 removes the referrer."
            />
          </Action>
        </Setting>
        {health.solvency
          .filter(({ liabilities }) => liabilities.fees > 0n)
          .map(({ tokenId, liabilities }) => {
            const token = book.onNear(tokenId);
            const earned = amountText(liabilities.fees, token);
            return (
              <Setting
                key={tokenId}
                name={<Amount amount={liabilities.fees} token={token} />}
                value={`Earned in ${token.label}`}
              >
                <Action
                  title={`Withdraw fees in ${token.label}`}
                  short="Withdraw"
                  review={() => ({
                    summary: `${earned} goes to the owner.`,
                    build: () => buildFeeWithdrawal(operator, tokenId),
                  })}
                />
              </Setting>
            );
          })}
      </ul>
    </Card>
  );
}

export function FundsSection(): ReactNode {
  return (
    <div className="columns">
      <div className="stack">
        <SponsorCard />
        <StorageCard />
        <StraysCard />
      </div>
      <FeesCard />
    </div>
  );
}
