/** A straight-line change of a stable pool's amplification. Times are in seconds. */
export interface AmpRamp {
  from: number;
  to: number;
  start: number;
  end: number;
}

/** The amplification at a moment, rounded towards `from`. */
export function ampAt(ramp: AmpRamp, nowSeconds: number): bigint {
  if (nowSeconds >= ramp.end) return BigInt(ramp.to);
  if (nowSeconds <= ramp.start) return BigInt(ramp.from);
  const elapsed = BigInt(Math.floor(nowSeconds) - ramp.start);
  return BigInt(ramp.from) + (BigInt(ramp.to - ramp.from) * elapsed) / BigInt(ramp.end - ramp.start);
}
