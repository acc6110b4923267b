// The JSON forms of the protocol's values, for requests and for the files in a home directory.
import * as z from "zod";
import { isValidAccountId } from "./account-id.ts";
import { isHash } from "./bytes.ts";
import { MAX_U128 } from "./config.ts";
import { parsePublicKey } from "./keys.ts";

export const accountIdSchema = z.string().refine(isValidAccountId, "not a valid account id");
export const hashSchema = z.string().refine(isHash, "not a base58 hash of 32 bytes");
export const countSchema = z.int().nonnegative();

export const publicKeySchema = z
  .string()
  .transform((text) => parsePublicKey(text))
  .pipe(z.string("not a public key"));

export const amountSchema = z
  .string()
  .regex(/^\d{1,39}$/, "not a whole number in a string")
  .transform(BigInt)
  .refine((amount) => amount <= MAX_U128, "larger than 128 bits");

export const bytesSchema = z
  .string()
  // A pattern with a repeated group would overflow the stack on megabytes of code.
  .refine((text) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text), "not base64")
  .transform((text) => Buffer.from(text, "base64"));

/** Names the first field that is wrong, and why. */
export function describeIssue({ issues: [first] }: z.ZodError): string {
  return `${first?.path.length ? `${first.path.join(".")}: ` : ""}${first?.message}`;
}
