export const MAX_EXCHANGE_BYTES = 700_000;
export const MAX_TOKEN_TRANSFER_GAS = 1.5e12;
/** The bridge gives the token's call about 210. */
export const MAX_ORDER_TGAS = 150;
export const MAX_SCALE_GROWTH = 0.02;
