import { ClientError } from "@estuary/amm-client";
import { type ExactOutputRequest, type GasOptions, isOutage, type SwapRequest } from "@estuary/bridge-adapter";
import { z } from "zod";
import { type QuoteAnswer, quoteSchema } from "../api/quote.ts";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";
import { natural, rawAmount, yesOrNo } from "./parameters.ts";
import { Refusal } from "./refusal.ts";
import { type Route, route } from "./route.ts";

/** Several seconds' work. More would only wait, and be stale when answered. */
const MAX_AT_ONCE = 1_000;

const given = z.string("is required").min(1, "is empty");

/** The adapter judges the values, so that its refusals are the same here. An option that it gains must be added. */
const PARAMETERS = {
  tokenIn: given.describe("`chain:address`, on the chain that pays"),
  tokenOut: given.describe("On the chain that receives"),
  amountIn: rawAmount.optional().describe("In raw units of `tokenIn`"),
  amountOut: rawAmount.optional().describe("In place of `amountIn`: the least that the recipient must get"),
  sender: given.optional().describe("Without one, there are no transactions"),
  recipient: given.optional().describe("By default the sender, if the two chains are the same"),
  refundTo: given.optional().describe("Gets the input back if the price is missed; by default the sender"),
  maxRefundFee: rawAmount.optional().describe("The most of the input that resting and a refund may take"),
  ownAddresses: given
    .transform((text) => text.split(","))
    .optional()
    .describe("The user's other addresses, between commas, which are then not warned of for being new"),
  slippageBps: natural.optional().describe("50 by default"),
  limitAmountOut: rawAmount.optional().describe("The least to deliver, in place of the slippage"),
  mayRest: yesOrNo.optional().describe("Wait on the exchange if the price is missed; by default only with a limit"),
  deadlineSeconds: natural
    .optional()
    .describe("From now; by default finality and 20 minutes, or a week if it may rest"),
  maxTwapDeviationBps: natural.optional().describe("Count the price as missed this far below its average"),
  parts: natural.optional().describe("Sell in this many equal parts, and pay out once"),
  everySeconds: natural.optional().describe("With `parts`: the least time between them"),
  leastFill: rawAmount.optional().describe("Let a resting order fill in pieces of at least this much input"),
  maxAverageLossBps: natural.optional().describe("Refuse a fill that gives this much less than the average rate"),
  integrator: natural.optional().describe("A registered integrator's number"),
  integratorFeeBps: natural.optional().describe("Their part of the output"),
  relayerFee: z
    .enum(["coin", "token"], "must be coin or token")
    .optional()
    .describe("What the hosted relayer is paid in; by default the chain's coin"),
  relayerMarginBps: natural.optional().describe("Added to its fee, in case that rises"),
  fill: yesOrNo.optional().describe("Pay for a fast fill if one is on offer; by default, if it costs at most 1%"),
  sponsored: yesOrNo.optional().describe("Somebody else pays the sender's gas"),
} satisfies Record<keyof (SwapRequest & ExactOutputRequest & GasOptions), z.ZodType>;

function requestOf(
  parameters: z.infer<z.ZodObject<typeof PARAMETERS>>,
): (SwapRequest | ExactOutputRequest) & GasOptions {
  const { amountIn, amountOut, ...options } = parameters;
  const clash =
    options.limitAmountOut !== undefined && (["slippageBps", "amountOut"] as const).find((name) => name in parameters);
  if (clash) throw new Refusal("BAD_REQUEST", `limitAmountOut and ${clash} both set the minimum. Give one of them.`);
  if (amountOut === undefined && amountIn !== undefined) return { ...options, amountIn };
  if (amountIn === undefined && amountOut !== undefined) return { ...options, amountOut };
  throw new Refusal("BAD_REQUEST", "Give either amountIn or amountOut.");
}

/** As the CLI's `--json` writes it. */
function toWire(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
  if (Array.isArray(value)) return value.map(toWire);
  if (typeof value !== "object" || value === null) return value;
  const wire: Record<string, unknown> = { ...value };
  for (const name in wire) wire[name] = toWire(wire[name]);
  return wire;
}

export function quoteRoutes({ quoter, scrub }: Context): Route[] {
  let running = 0;
  return [
    route({
      path: "/quote",
      summary: "A swap's price and its unsigned transactions",
      description: "See [quotes](http-api.md#quotes).",
      parameters: PARAMETERS,
      response: quoteSchema,
      async answer(parameters) {
        const request = requestOf(parameters);
        if (running >= MAX_AT_ONCE) throw new Refusal("BUSY", "Too many quotes are being made. Try again in a moment.");
        running++;
        try {
          return toWire(await quoter.quote(request)) as QuoteAnswer;
        } catch (error) {
          if (isOutage(error)) throw new Refusal("UNAVAILABLE", reasonOf(error, scrub));
          if (!(error instanceof ClientError)) throw error;
          const code = error.code.startsWith("BAD_") && error.code !== "BAD_RESPONSE" ? "BAD_REQUEST" : "CANNOT_QUOTE";
          throw new Refusal(code, scrub(error.message), { reason: error.code });
        } finally {
          running--;
        }
      },
    }),
  ];
}
