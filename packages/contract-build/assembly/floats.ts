// Stand-ins for the saturating conversions, which older nodes refuse. The plain ones trap out of range.

export function saturateToI32(value: f64): i32 {
  if (abs(value) < 2147483648) return <i32>value;
  return value > 0 ? i32.MAX_VALUE : value < 0 ? i32.MIN_VALUE : 0;
}

export function saturateToU32(value: f64): u32 {
  if (value >= 4294967296) return u32.MAX_VALUE;
  return value > 0 ? <u32>value : 0;
}

export function saturateToI64(value: f64): i64 {
  if (abs(value) < -(<f64>i64.MIN_VALUE)) return <i64>value;
  return value > 0 ? i64.MAX_VALUE : value < 0 ? i64.MIN_VALUE : 0;
}
