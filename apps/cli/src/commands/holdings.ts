// What the exchange holds for a trader: resting orders.
import { buildCancelOrder, buildExpireOrder, getOrders, viewExchange } from "@estuary/amm-client";
import { chainOf, decodeOrder } from "@estuary/amm-contracts";
import { buildBridgeStorage, cancelRequest } from "@estuary/bridge-adapter";
import { type Options, openSession } from "../session.ts";
import { submitAndReport } from "../submit.ts";
import { submitSigned } from "../submit-signed.ts";
import { CliError } from "../terminal/errors.ts";
import { formatTime, formatToken } from "../terminal/format.ts";
import { listing, printResult } from "../terminal/output.ts";
import { openTokenBook, readAddress } from "../token-book.ts";

export async function listOrders(input: Options & { owner?: string }): Promise<void> {
  const owner = input.owner && readAddress(input.owner);
  const { adapter } = await openSession(input);
  const [book, views] = await Promise.all([openTokenBook(adapter), getOrders(adapter.exchange())]);
  const orders = views
    .map(({ order_number, token_id, amount, expires_at, message, progress }) => {
      const { refundTo, recipient, minDelivered } = decodeOrder(message);
      return {
        number: order_number,
        tokenId: token_id,
        amount,
        minDelivered,
        owner: refundTo,
        recipient,
        expiresAt: expires_at,
        ...(progress && {
          progress: {
            tokenOut: progress.token_out,
            total: progress.total,
            bought: progress.bought,
            partsLeft: progress.parts_left,
            nextAt: progress.next_at,
          },
        }),
      };
    })
    .filter((order) => !owner || order.owner === owner)
    .sort((a, b) => a.number - b.number);
  const inPieces = orders.some((order) => order.progress);
  function describeProgress(progress: (typeof orders)[number]["progress"]): string {
    if (!progress) return "";
    const { bought, tokenOut, partsLeft } = progress;
    const parts = partsLeft === null ? "" : `, ${partsLeft} ${partsLeft === 1 ? "part" : "parts"} left`;
    return formatToken(bought, book.onNear(tokenOut)) + parts;
  }
  const rows = orders.map((order) => [
    String(order.number),
    formatToken(order.amount, book.onNear(order.tokenId)),
    order.owner,
    order.recipient,
    formatTime(order.expiresAt),
    ...(inPieces ? [describeProgress(order.progress)] : []),
  ]);
  printResult(
    input,
    { orders },
    listing(
      ["order", "input", "owner", "recipient", "expires", ...(inPieces ? ["bought"] : [])],
      rows,
      "No orders are resting.",
    ),
  );
}

export async function cancelOrder(input: Options & { number: number }): Promise<void> {
  const session = await openSession(input);
  const exchange = session.adapter.exchange();
  const [book, block, order] = await Promise.all([
    openTokenBook(session.adapter),
    exchange.rpc.block(),
    viewExchange(exchange, "get_order", { order_number: input.number }),
  ]);
  if (!order) throw new CliError("NOTHING_TO_DO", `Order ${input.number} is not resting. See \`estuary orders list\`.`);

  const { refundTo, recipient } = decodeOrder(order.message);
  const summary = [`Return ${formatToken(order.amount, book.onNear(order.token_id))} to ${refundTo}`];
  const { bought = "0", token_out = "" } = order.progress ?? {};
  if (bought !== "0")
    summary.push(`Pay the ${formatToken(bought, book.onNear(token_out))} that it has bought to ${recipient}`);
  const isExpired = block.timestamp > order.expires_at;
  if (chainOf(refundTo) !== "near" && !isExpired) {
    const otherwise = `Anyone can send the order home after ${formatTime(order.expires_at)}.`;
    const sent = await submitSigned(session, { summary, request: cancelRequest(order), otherwise });
    if (sent) printResult(input, { transactions: sent.transactions }, ["Done."]);
    return;
  }
  const request = { accountId: session.keys.accountId(), orderNumber: input.number };
  const close = isExpired ? buildExpireOrder : buildCancelOrder;
  const transfers = [refundTo, ...(order.progress ? [recipient] : [])].filter((to) => chainOf(to) !== "near").length;
  const storage = transfers > 0 ? buildBridgeStorage(session.adapter, { accountId: request.accountId, transfers }) : [];
  await submitAndReport(session, {
    summary,
    steps: (await Promise.all([storage, close(exchange, request)])).flat(),
  });
}
