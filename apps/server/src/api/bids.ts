import { z } from "zod";
import { address, amount, count, text, time } from "./fields.ts";

export const bidSchema = z.object({
  auctionId: count,
  bidNumber: count,
  orderId: text,
  owner: address.describe("Gets back what the bid does not spend"),
  recipient: address.describe("Gets the tokens"),
  level: count,
  price: amount.describe("Its top price, in raw quote units for the auction's whole supply"),
  amount: amount.describe("In raw units of the quote token on NEAR"),
  time,
  txHash: text,
  tokens: amount.nullable().describe("What it won, before any fee for sending it. Null until it is paid out"),
  refund: amount.nullable().describe("What it did not spend, likewise"),
  closingTxHash: text.nullable(),
});
export type Bid = z.infer<typeof bidSchema>;
