import {
  buildCancelOrder,
  buildExpireOrder,
  buildFillOrder,
  type Exchange,
  getOrders,
  getPool,
  viewExchange,
} from "@estuary/amm-client";
import {
  type ChainAddress,
  chainOf,
  decodeOrder,
  localAddressOf,
  type Order,
  type RestingOrderView,
} from "@estuary/amm-contracts";
import { chainNameOf } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { formatTime } from "../text/format.ts";
import { TokenIcons } from "../tokens/TokenIcon.tsx";
import { formatLabelled, type TokenBook } from "../tokens/token.ts";
import { withBridgeStorage } from "../transactions/bridge-storage.ts";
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
    .map((view) => ({ ...view, order: decodeOrder(view.message) }))
    .filter(({ order }) => accounts.includes(order.refundTo))
    .sort((a, b) => b.order_number - a.order_number);
  return Promise.all(
    own.map(async (resting) => {
      const { token_id, amount, message, order } = resting;
      const { poolId = 0, outIndex = 0 } = order.route.at(-1) ?? {};
      const [pool, preview] = await Promise.all([
        getPool(exchange, poolId),
        viewExchange(exchange, "preview_order", { token_id, amount, message }),
      ]);
      const expired = block.timestamp > resting.expires_at;
      return { ...resting, tokenOut: pool.tokens[outIndex] ?? "", expired, fillable: preview.ok && !expired };
    }),
  );
}

function OrderRow({ resting, book }: { resting: Resting; book: TokenBook }): ReactNode {
  const { adapter, network } = useServices();
  const { order, order_number: orderNumber, expired, fillable } = resting;
  const [from, to] = [book.onNear(resting.token_id), book.onNear(resting.tokenOut)];
  const terms = `${formatLabelled(resting.amount, from)} for at least ${formatLabelled(order.minDelivered, to)}`;

  function action(verb: string, build: typeof buildFillOrder, payee: ChainAddress, signerId?: string): ReactNode {
    const title = `${verb} order ${orderNumber}`;
    return (
      <NearAction
        label={title}
        review={(connected) => {
          const accountId = signerId ?? connected;
          return {
            title,
            summary: terms,
            build: () =>
              withBridgeStorage(adapter, accountId, payee, build(adapter.exchange(), { accountId, orderNumber })),
            success: `The order is closed, and its tokens go to ${localAddressOf(payee)}.`,
          };
        }}
      >
        {verb}
      </NearAction>
    );
  }

  const owner = order.refundTo;
  const cancellable = chainOf(owner) === "near" && !expired;
  return (
    <li className="entry">
      <TokenIcons tokens={[from, to]} />
      <div className="lines grow">
        <strong>{terms}</strong>
        <span className="small muted">
          Order {orderNumber} · pays on {chainNameOf(network, chainOf(order.recipient))} ·{" "}
          {expired ? "expired" : "expires"} {formatTime(resting.expires_at)}
          {!cancellable && !expired && " · cannot be cancelled from another chain"}
        </span>
      </div>
      {fillable && action("Fill", buildFillOrder, order.recipient)}
      {cancellable && action("Cancel", buildCancelOrder, owner, localAddressOf(owner))}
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
