import { z } from "zod";

/** In any 24 hours, on each server: actions submitted for one client, and on one position by one method. */
export const ACTIONS_PER_CLIENT = 50;
export const ACTIONS_PER_SUBJECT = 10;

export const submittedSchema = z.object({ txHash: z.string().describe("Of the transaction on NEAR, which succeeded") });
export type Submitted = z.infer<typeof submittedSchema>;

/** Whether `submitAction` failed for the server's own reasons, so that another submitter could do better. */
export function isServersRefusal(error: unknown): error is Error {
  return error instanceof Error && error.name === "ApiError" && !("code" in error && error.code === "BAD_REQUEST");
}
