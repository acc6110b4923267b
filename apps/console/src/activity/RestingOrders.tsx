import {
  buildCancelOrder,
  buildExpireOrder,
  buildFillOrder,
  type Exchange,
  findFill,
  getAnyPool,
  getOrders,
  orderOf,
} from "@estuary/amm-client";
import { type ChainAddress, chainOf, localAddressOf, type Order, type RestingOrderView } from "@estuary/amm-contracts";
import { cancelRequest, chainNameOf } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { openSignedReview } from "../app/dialogs.ts";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { LabelledAmount } from "../dollars/Dollars.tsx";
import { CountedAmount } from "../portfolio/Counted.tsx";
import { formatTime } from "../text/format.ts";
import { TokenIcons } from "../tokens/TokenIcon.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { withBridgeStorage } from "../transactions/bridge-storage.ts";
import { Button } from "../ui/Button.tsx";
import { Card } from "../ui/Layout.tsx";
import { FailureNotice } from "../ui/Notice.tsx";
import { NearAction } from "../wallets/NearAction.tsx";

interface Resting extends RestingOrderView {
  order: Order;
  tokenOut: string;
  expired: boolean;
  fillable: boolean;
}

async function readOrders(exchange: Exchange, accounts: ChainAddress[]): Promise<Resting[]> {
  const [orders, block] = await Promise.all([getOrders(exchange), exchange.rpc.block()]);
  const own = orders
    .map((view) => ({ ...view, order: orderOf(view) }))
    .filter(({ order }) => accounts.includes(order.refundTo))
    .sort((a, b) => b.order_number - a.order_number);
  return Promise.all(
    own.map(async (resting) => {
      const { poolId = 0, outIndex = 0 } = resting.order.route.at(-1) ?? {};
      const [pool, fill] = await Promise.all([getAnyPool(exchange, poolId), findFill(exchange, resting)]);
      const expired = block.timestamp > resting.expires_at;
      return { ...resting, tokenOut: pool.tokens[outIndex] ?? "", expired, fillable: fill.ok && !expired };
    }),
  );
}

function OrderRow({ resting, book }: { resting: Resting; book: TokenBook }): ReactNode {
  const { adapter, network } = useServices();
  const { order, order_number: orderNumber, expired, fillable, progress } = resting;
  const [from, to] = [book.onNear(resting.token_id), book.onNear(resting.tokenOut)];
  const summary = (
    <>
      <LabelledAmount amount={progress?.total ?? resting.amount} token={from} /> for at least{" "}
      <LabelledAmount amount={order.minDelivered} token={to} />
    </>
  );
  const hasBought = progress !== undefined && progress.bought !== "0";
  const closed = (payee: ChainAddress): string =>
    `The order is closed, and its tokens go to ${localAddressOf(payee)}.${hasBought ? ` What it bought goes to ${localAddressOf(order.recipient)}.` : ""}`;
  const payees = progress ? [order.refundTo, order.recipient] : undefined;

  function action(verb: string, build: typeof buildFillOrder, payee: ChainAddress, signerId?: string): ReactNode {
    const title = `${verb} order ${orderNumber}`;
    return (
      <NearAction
        label={title}
        review={(connected) => {
          const accountId = signerId ?? connected;
          return {
            title,
            summary,
            build: () =>
              withBridgeStorage(
                adapter,
                accountId,
                payees ?? payee,
                build(adapter.exchange(), { accountId, orderNumber }),
              ),
            success: progress && verb === "Fill" ? "It is filled as far as its terms allow now." : closed(payee),
          };
        }}
      >
        {verb}
      </NearAction>
    );
  }

  const owner = order.refundTo;
  const cancel =
    chainOf(owner) === "near" ? (
      action("Cancel", buildCancelOrder, owner, localAddressOf(owner))
    ) : (
      <Button
        kind="soft"
        size="compact"
        label={`Cancel order ${orderNumber}`}
        onClick={() =>
          openSignedReview({
            title: `Cancel order ${orderNumber}`,
            summary,
            build: async () => cancelRequest(resting),
            otherwise: `Anyone can send the order home after ${formatTime(resting.expires_at)}.`,
            success: closed(owner),
          })
        }
      >
        Cancel
      </Button>
    );
  return (
    <li className="entry order">
      <TokenIcons tokens={[from, to]} />
      <div className="lines grow">
        <strong>{summary}</strong>
        <CountedAmount amount={resting.amount} token={from} />
        {hasBought && <CountedAmount amount={progress.bought} token={to} />}
        <span className="small muted">
          Order {orderNumber} · pays on {chainNameOf(network, chainOf(order.recipient))} ·{" "}
          {expired ? "expired" : "expires"} {formatTime(resting.expires_at)}
        </span>
        {progress && (
          <span className="small muted">
            <LabelledAmount amount={progress.bought} token={to} /> bought ·{" "}
            <LabelledAmount amount={resting.amount} token={from} /> left
            {progress.parts_left !== null && ` in ${progress.parts_left} of ${order.parts?.count} parts`}
            {progress.next_at > 0 && !expired && ` · next from ${formatTime(progress.next_at)}`}
          </span>
        )}
      </div>
      {fillable && action("Fill", buildFillOrder, order.recipient)}
      {!expired && cancel}
      {expired && action("Refund", buildExpireOrder, owner)}
    </li>
  );
}

export function RestingOrders({ accounts, book }: { accounts: ChainAddress[]; book: TokenBook }): ReactNode {
  const { adapter } = useServices();
  const orders = useQuery({
    queryKey: ["orders", accounts],
    queryFn: () => readOrders(adapter.exchange(), accounts),
    refetchInterval: REFRESH_MS,
  });
  if (!orders.isError && !orders.data?.length) return null;
  return (
    <Card title="Resting orders" summary="Each waits on the exchange until its price holds or it expires.">
      {orders.isError && <FailureNotice error={orders.error} onRetry={() => void orders.refetch()} />}
      <ul className="entries">
        {orders.data?.map((resting) => (
          <OrderRow key={resting.order_number} resting={resting} book={book} />
        ))}
      </ul>
    </Card>
  );
}
