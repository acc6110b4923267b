import { z } from "zod";
import { createSavedStore } from "../data/store.ts";

export const MAX_SLIPPAGE_BPS = 5_000;
export const MAX_DEADLINE_MINUTES = 3 * 24 * 60;
export const MAX_MARGIN_BPS = 10_000;

const settingsSchema = z.object({
  slippageBps: z.int().min(0).max(MAX_SLIPPAGE_BPS),
  /** Left out: the time that the source chain needs, and 20 minutes. */
  deadlineMinutes: z.int().min(1).max(MAX_DEADLINE_MINUTES).optional(),
  /** Left out: the average price is not checked. */
  twapBps: z.int().min(0).max(MAX_SLIPPAGE_BPS).optional(),
  /** On the hosted relayer's fee. Left out: by the source chain's time to finality. */
  relayerMarginBps: z.int().min(0).max(MAX_MARGIN_BPS).optional(),
});

export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = { slippageBps: 50 };

export const settingsStore = createSavedStore("settings", settingsSchema, DEFAULT_SETTINGS);
