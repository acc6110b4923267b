import { z } from "zod";

const yocto = z.string().regex(/^\d+$/);

export const keeperSchema = z.object({
  accountId: z.string(),
  /** YoctoNEAR that keepers may spend on the bridge in any 24 hours, and what they have spent in the last 24. */
  budget: yocto,
  spent: yocto,
  /** Likewise, for submitting owners' actions. */
  actionBudget: yocto.optional(),
  actionsSpent: yocto.optional(),
});
export type KeeperStatus = z.infer<typeof keeperSchema>;
