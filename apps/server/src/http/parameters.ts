import { isAccountId } from "@estuary/amm-contracts";
import { BridgeError, parseAddress } from "@estuary/bridge-adapter";
import type { HonoRequest } from "hono";
import { z } from "zod";
import { DEFAULT_PAGE_SIZE, MAX_LARGE_PAGE_SIZE, MAX_PAGE_SIZE } from "../api/limits.ts";
import { Refusal } from "./refusal.ts";

const CURSOR = "The `next` of an earlier page";
const BAD_CURSOR = "must be the `next` of an earlier page";

function digits(error: string, min = 0, max = Number.MAX_SAFE_INTEGER): z.ZodType<number, string> {
  return z
    .string(error)
    .regex(/^\d{1,16}$/, error)
    .transform(Number)
    .pipe(z.number().min(min, error).max(max, error));
}

export function wholeNumber(error: string, minimum = 0, maximum?: number): z.ZodType<number, string> {
  return digits(error, minimum, maximum).meta({ type: "integer", minimum, ...(maximum !== undefined && { maximum }) });
}

const limitUpTo = (max: number): z.ZodType<number, string | undefined> =>
  wholeNumber(`must be a whole number from 1 to ${max}`, 1, max).prefault(`${DEFAULT_PAGE_SIZE}`);

export const natural = wholeNumber("must be a whole number");
export const positive = wholeNumber("must be a whole number above 0", 1);
export const rawAmount = z
  .string("is required")
  .regex(/^\d{1,39}$/, "must be a whole number of raw units, with no point")
  .transform(BigInt);
export const yesOrNo = z
  .string()
  .regex(/^(true|false)$/, "must be true or false")
  .transform((text) => text === "true")
  .meta({ type: "boolean" });
export const nearAccount = z.string().refine(isAccountId, "must be a NEAR account's id");
export const paging = { limit: limitUpTo(MAX_PAGE_SIZE), cursor: digits(BAD_CURSOR).optional().describe(CURSOR) };
export const largePaging = { ...paging, limit: limitUpTo(MAX_LARGE_PAGE_SIZE) };
export const cursorLike = (form: RegExp): z.ZodType<string | undefined> =>
  z.string().regex(form, BAD_CURSOR).optional().describe(CURSOR);

export const address = z.string("is required").transform((text, context) => {
  try {
    return parseAddress(text);
  } catch (error) {
    if (!(error instanceof BridgeError)) throw error;
    context.addIssue(`is not an address. ${error.message.replace(/\.$/, "")}`);
    return z.NEVER;
  }
});

export function oneOf<const Choice extends string>(choices: Choice[], fallback: NoInfer<Choice>): z.ZodType<Choice> {
  return z.enum(choices, `must be one of ${choices.join(", ")}`).default(fallback as never) as z.ZodType<Choice>;
}

/** The path's and the query's parameters. An unknown or repeated one is refused, since ignoring it would mislead. */
export function readParameters<Shape extends z.ZodRawShape>(
  request: HonoRequest,
  schema: z.ZodObject<Shape>,
  ignoresUnknown = false,
): z.infer<z.ZodObject<Shape>> {
  const given = new Map<string, string>(Object.entries(request.param()));
  const known = Object.keys(schema.shape).filter((name) => !given.has(name));
  for (const [name, value] of new URL(request.url).searchParams) {
    if (!known.includes(name)) {
      if (ignoresUnknown) continue;
      const expected = known.length > 0 ? `It takes ${known.join(", ")}.` : "It takes none.";
      throw new Refusal("BAD_REQUEST", `This route has no parameter ${JSON.stringify(name.slice(0, 40))}. ${expected}`);
    }
    if (given.has(name)) throw new Refusal("BAD_REQUEST", `${name} is given more than once.`);
    given.set(name, value);
  }
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new Refusal("BAD_REQUEST", `${issue?.path.join(".")} ${issue?.message}.`);
}
