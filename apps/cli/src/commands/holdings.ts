// What the exchange holds for a trader: resting orders.
import { buildCancelOrder, buildExpireOrder, getOrders, viewExchange } from "@estuary/amm-client";
import { decodeOrder } from "@estuary/amm-contracts";
import { type Options, openSession } from "../session.ts";
import { prepareToPay, submitAndReport } from "../submit.ts";
import { CliError } from "../terminal/errors.ts";
import { formatTime, formatToken } from "../terminal/format.ts";
import { listing, printResult } from "../terminal/output.ts";
import { openTokenBook, readAddress } from "../token-book.ts";

export async function listOrders(input: Options & { owner?: string }): Promise<void> {
  const owner = input.owner && readAddress(input.owner);
  const { adapter } = await openSession(input);
  const [book, views] = await Promise.all([openTokenBook(adapter), getOrders(adapter.exchange())]);
  const orders = views
    .map(({ order_number, token_id, amount, expires_at, message }) => {
      const { refundTo, recipient, minDelivered } = decodeOrder(message);
      return {
        number: order_number,
        tokenId: token_id,
        amount,
        minDelivered,
        owner: refundTo,
        recipient,
        expiresAt: expires_at,
      };
    })
    .filter((order) => !owner || order.owner === owner)
    .sort((a, b) => a.number - b.number);
  const rows = orders.map((order) => [
    String(order.number),
    formatToken(order.amount, book.onNear(order.tokenId)),
    order.owner,
    order.recipient,
    formatTime(order.expiresAt),
  ]);
  printResult(
    input,
    { orders },
    listing(["order", "input", "owner", "recipient", "expires"], rows, "No orders are resting."),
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

  const { refundTo } = decodeOrder(order.message);
  const request = { accountId: session.keys.accountId(), orderNumber: input.number };
  const close = block.timestamp > order.expires_at ? buildExpireOrder : buildCancelOrder;
  await submitAndReport(session, {
    summary: [`Return ${formatToken(order.amount, book.onNear(order.token_id))} to ${refundTo}`],
    steps: (await Promise.all([prepareToPay(session, request.accountId, refundTo), close(exchange, request)])).flat(),
  });
}
