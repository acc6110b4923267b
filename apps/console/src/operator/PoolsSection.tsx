import { type ExchangePool, getPools, getRampLimits, type RampLimits } from "@estuary/amm-client";
import { MAX_RAMP_SECONDS, MIN_RAMP_SECONDS } from "@estuary/amm-contracts";
import { useQuery } from "@tanstack/react-query";
import { Waves } from "lucide-react";
import { type ReactNode, useState } from "react";
import { REFRESH_MS } from "../data/query-client.ts";
import { LabelledAmount } from "../dollars/Dollars.tsx";
import { TokenField } from "../dollars/TokenField.tsx";
import { PoolBadges } from "../pools/PoolName.tsx";
import { formatSpotPrice, tokensOf } from "../pools/pool-figures.ts";
import { formatTime } from "../text/format.ts";
import { parseInteger, parsePositive } from "../text/parse.ts";
import type { Token } from "../tokens/token.ts";
import { Button } from "../ui/Button.tsx";
import { Field, Select } from "../ui/Form.tsx";
import { Card, Fact, Facts } from "../ui/Layout.tsx";
import { Empty, Loaded } from "../ui/States.tsx";
import { Action, Setting } from "./Action.tsx";
import { useOperator } from "./use-operator.ts";

const DAY_SECONDS = 86_400;
/** A ramp's end is fixed when it is built, and the shortest must still be long enough when it is signed. */
const SIGNING_SECONDS = 3_600;
const PAGE_SIZE = 25;

function Ramp({ poolId: pool_id, limits }: { poolId: number; limits: RampLimits }): ReactNode {
  const { health, call } = useOperator();
  const { amp, maxAmp, ramp } = limits;
  return (
    <>
      {maxAmp > amp && (
        <Action
          title={`Ramp pool ${pool_id}`}
          short="Ramp"
          review={(form) => {
            const amp_factor = form.read("amp", (text) => parseInteger(text, amp + 1, maxAmp));
            const days = form.read("days", (text) =>
              parseInteger(text, MIN_RAMP_SECONDS / DAY_SECONDS, MAX_RAMP_SECONDS / DAY_SECONDS),
            );
            const ends_at = health.block.timestamp + Math.max(days * DAY_SECONDS, MIN_RAMP_SECONDS + SIGNING_SECONDS);
            return {
              summary: `The amplification rises from ${amp} to ${amp_factor} by ${formatTime(ends_at)}. It can never be lowered.`,
              build: () => call({ method: "ramp_amp", args: { pool_id, amp_factor, ends_at } }),
            };
          }}
        >
          <Field
            name="amp"
            label="Amplification"
            inputMode="numeric"
            initialFocus
            hint={`It is ${amp}, and can reach ${maxAmp} with this ramp. It rises at most tenfold in any 24 hours.`}
          />
          <Field name="days" label="Over" suffix="days" inputMode="numeric" defaultValue="7" />
        </Action>
      )}
      {ramp && (
        <Action
          title={`Stop the ramp of pool ${pool_id}`}
          short="Stop the ramp"
          review={() => ({
            summary: "The amplification stays where it is.",
            build: () => call({ method: "stop_ramp", args: { pool_id } }),
          })}
        />
      )}
    </>
  );
}

function GiftFields({ tokens }: { tokens: Token[] }): ReactNode {
  const [index, setIndex] = useState("0");
  const options = tokens.map(({ label }, i) => ({ value: String(i), label }));
  return (
    <>
      <Select name="token" label="Token" options={options} onChange={setIndex} />
      <TokenField
        name="amount"
        label="Amount"
        token={tokens[Number(index)]}
        initialFocus
        hint="One-sided liquidity, from the owner's wallet on NEAR. It moves the price, and mints no shares."
      />
    </>
  );
}

function Give({ pool }: { pool: ExchangePool }): ReactNode {
  const { exchange, book, call } = useOperator();
  const { tokens, base, quote } = tokensOf(pool, book);
  return (
    <Action
      title={`Give one token to pool ${pool.id}`}
      short="Give"
      review={(form) => {
        const index = Number(form.text("token"));
        const token = tokens[index] as Token;
        const amount = form.read("amount", (text) => parsePositive(text, token.decimals));
        const after = { ...pool, reserves: pool.reserves.with(index, (pool.reserves[index] ?? 0n) + amount) };
        const other = token === quote ? base : quote;
        const args = { pool_id: pool.id, token_id: token.nearId, amount: String(amount) };
        return {
          summary: (
            <Facts>
              <Fact label="You give">
                <LabelledAmount amount={amount} token={token} />
              </Fact>
              <Fact label={`1 ${token.label}, in ${other.label}`}>
                From {formatSpotPrice(pool, token, other)} to {formatSpotPrice(after, token, other)}
              </Fact>
            </Facts>
          ),
          irreversible: {
            warning: "The tokens go to the pool's providers, and you get no shares.",
            phrase: exchange.exchangeId,
          },
          build: () => call({ method: "add_one_sided_liquidity", args }),
        };
      }}
    >
      <GiftFields tokens={tokens} />{" "}
    </Action>
  );
}

function Row({ pool, limits }: { pool: ExchangePool; limits: RampLimits | undefined }): ReactNode {
  const { book } = useOperator();
  const { tokens, name } = tokensOf(pool, book);
  const ramp = limits?.ramp;
  return (
    <Setting
      name={`Pool ${pool.id}: ${name}`}
      value={
        <span className="row wrap">
          <PoolBadges pool={pool} tokens={tokens} />
          {pool.shares === 0n && <span>Empty</span>}
          {limits && `Amplification ${limits.amp}${ramp ? `, rising to ${ramp.to} by ${formatTime(ramp.end)}` : ""}`}
        </span>
      }
    >
      {limits && <Ramp poolId={pool.id} limits={limits} />}
      {pool.shares > 0n && <Give pool={pool} />}
    </Setting>
  );
}

export function PoolsSection(): ReactNode {
  const { exchange, trading } = useOperator();
  const [count, setCount] = useState(PAGE_SIZE);
  const pools = useQuery({
    queryKey: ["operated-pools", exchange.exchangeId],
    queryFn: () => Promise.all([getPools(exchange), getRampLimits(exchange)]),
    refetchInterval: REFRESH_MS,
  });
  const create = trading.open && (
    <Button size="compact" onClick={() => trading.open?.("/pools/new")}>
      New pool
    </Button>
  );
  return (
    <Card title="Pools" summary="Anyone can create a pool and fund it. Only the owner can do these." actions={create}>
      <Loaded query={pools} what="pools">
        {([all, limits]) =>
          all.length === 0 ? (
            <Empty icon={Waves} title="No pools yet" />
          ) : (
            <>
              <ul className="entries">
                {all.slice(0, count).map((pool) => (
                  <Row key={pool.id} pool={pool} limits={limits.get(pool.id)} />
                ))}
              </ul>
              {all.length > count && <Button onClick={() => setCount(count + PAGE_SIZE)}>Show more</Button>}
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
