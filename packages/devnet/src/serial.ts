import pLimit, { type LimitFunction } from "p-limit";

export const createSerial = (): LimitFunction => pLimit(1);
