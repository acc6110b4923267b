import type { Options } from "../../session.ts";
import { formatTime, formatToken } from "../../terminal/format.ts";
import { readAmount } from "../../token-book.ts";
import { openOperator } from "./operator.ts";

type PoolInput = Options & { pool: number };

export async function ramp(input: PoolInput & { amp: number; duration: number }): Promise<void> {
  const { exchange, call } = await openOperator(input);
  const endsAt = (await exchange.rpc.block()).timestamp + input.duration;
  await call(`bring the amplification of pool ${input.pool} to ${input.amp} by ${formatTime(endsAt)}`, {
    method: "ramp_amp",
    args: { pool_id: input.pool, amp_factor: input.amp, ends_at: endsAt },
  });
}

export async function stopRamp(input: PoolInput): Promise<void> {
  const { call } = await openOperator(input);
  await call(`stop the ramp of pool ${input.pool}`, { method: "stop_ramp", args: { pool_id: input.pool } });
}

export async function give(input: PoolInput & { amount: string; token: string }): Promise<void> {
  const operator = await openOperator(input);
  const token = await operator.token(input.token);
  const amount = String(readAmount(input.amount, token));
  await operator.call(
    `give ${formatToken(amount, token)} to pool ${input.pool}`,
    { method: "add_one_sided_liquidity", args: { pool_id: input.pool, token_id: token.nearId, amount } },
    operator.forGood("The tokens go to the pool's providers, and you get no shares."),
  );
}
