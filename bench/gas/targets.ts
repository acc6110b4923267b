export const MAX_EXCHANGE_BYTES = 700_000;
export const MAX_TOKEN_TRANSFER_GAS = 1.5e12;
/** The bridge gives the token's call about 210. */
export const MAX_ORDER_TGAS = 150;
export const MAX_SCALE_GROWTH = 0.02;
/** With every hop and every crossing of a tick that an order may have. */
export const MAX_CROSSING_ORDER_TGAS = 170;
/** A swap in a concentrated pool that crosses no tick, as a share of the execution gas of Ref's simple swap. */
export const MAX_NO_TICK_SHARE = 0.4;
export const MAX_TICK_GAS = 0.3e12;
