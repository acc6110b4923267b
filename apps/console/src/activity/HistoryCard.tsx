import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import { chainNameOf, type TransferState } from "@estuary/bridge-adapter";
import type { TransferSummary } from "@estuary/server/api";
import { useInfiniteQuery, useMutation } from "@tanstack/react-query";
import { Download, History } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { LabelledAmount } from "../dollars/Dollars.tsx";
import { formatTime } from "../text/format.ts";
import { TokenIcon } from "../tokens/TokenIcon.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { Button } from "../ui/Button.tsx";
import { download } from "../ui/download.ts";
import { Card } from "../ui/Layout.tsx";
import { Badge, FailureNotice } from "../ui/Notice.tsx";
import { Empty, Loading } from "../ui/States.tsx";
import { type Cursors, historyCsv, mergeHistory, readHistory, readWholeHistory } from "./history.ts";
import { StateBadge } from "./StateBadge.tsx";
import { isRecent, type SentTransfer, sentStore } from "./sent.ts";
import { useTransfer } from "./use-transfer.ts";

const PAGE_SIZE = 20;
const HISTORY_REFRESH_MS = 4_000;

type RowData = Pick<TransferSummary, "time" | "sourceTx" | "input" | "output" | "recipient"> & {
  state?: TransferState;
};

function Row({ transfer, book }: { transfer: RowData; book: TokenBook }): ReactNode {
  const { network } = useServices();
  const { time, sourceTx, input, output, recipient, state } = transfer;
  const from = book.get(input.token);
  const received = state === "delivered" && output ? { ...output, token: book.get(output.token) } : undefined;
  const destination = recipient && chainOf(recipient) !== from.chain && chainNameOf(network, chainOf(recipient));
  const content = (
    <>
      <TokenIcon token={from} size={34} chain={from.chain} />
      <span className="lines grow">
        <strong>
          <LabelledAmount amount={input.amount} token={from} />
          {received && (
            <>
              {" "}
              for <LabelledAmount amount={received.amount} token={received.token} />
            </>
          )}
        </strong>
        <span className="small muted">
          {destination ? `${from.chainName} to ${destination}` : from.chainName} · {formatTime(time)}{" "}
          {(!from.listed || received?.token.listed === false) && <Badge tone="warn">Unlisted token</Badge>}
        </span>
      </span>
      {state && <StateBadge state={state} />}
    </>
  );
  return (
    <li>
      {sourceTx ? (
        <Link className="entry" href={`/activity/${sourceTx}`}>
          {content}
        </Link>
      ) : (
        <div className="entry">{content}</div>
      )}
    </li>
  );
}

interface SentRowProps {
  sent: SentTransfer;
  book: TokenBook;
  /** The server's rows, which are complete from this time on. */
  listed: { transfers: TransferSummary[]; from: number };
}

function SentRow({ sent, book, listed }: SentRowProps): ReactNode {
  const { data: status } = useTransfer(sent.hash);
  const data = status?.transfers?.find(({ source }) => source?.sender === sent.sender) ?? status;
  // `sent.time` is on this computer's clock, and cannot be compared with the chains'.
  const time = data?.steps[0]?.timestamp;
  const isListed = listed.transfers.some(({ sourceTx }) => sourceTx === data?.source?.txHash);
  if (isListed || (time !== undefined && time < listed.from)) return null;
  const input = { token: sent.tokenIn, amount: sent.amountIn };
  const output = data?.output ?? null;
  return (
    <Row
      book={book}
      transfer={{
        time: time ?? sent.time,
        sourceTx: sent.hash,
        input,
        output,
        recipient: output?.owner ?? null,
        state: data?.state,
      }}
    />
  );
}

export function HistoryCard({ accounts, book }: { accounts: ChainAddress[]; book: TokenBook }): ReactNode {
  const { api, network, servedExchange } = useServices();
  const history = useInfiniteQuery({
    queryKey: ["history", accounts],
    initialPageParam: accounts.map((account) => ({ account })) as Cursors,
    queryFn: ({ pageParam }) => readHistory(api, pageParam, PAGE_SIZE),
    getNextPageParam: ({ next }) => (next.length > 0 ? next : undefined),
    refetchInterval: HISTORY_REFRESH_MS,
  });
  const exporting = useMutation({
    mutationFn: async () =>
      download("estuary-activity.csv", "text/csv", historyCsv(await readWholeHistory(api, accounts), book)),
  });

  const pages = history.data?.pages ?? [];
  const transfers = mergeHistory(pages);
  const unlisted = useStore(sentStore).filter(
    (sent) =>
      sent.network === network.name &&
      (sent.exchange ?? servedExchange) === network.near.exchange &&
      accounts.includes(sent.sender) &&
      isRecent(sent) &&
      !transfers.some(({ sourceTx }) => sourceTx === sent.hash),
  );
  const exportButton = transfers.length > 0 && (
    <Button size="compact" busy={exporting.isPending} onClick={exporting.mutate}>
      <Download size={15} /> Export CSV
    </Button>
  );
  return (
    <Card title="History" actions={exportButton}>
      {history.isError && <FailureNotice error={history.error} onRetry={() => void history.refetch()} />}
      {exporting.isError && <FailureNotice error={exporting.error} />}
      {history.isPending && <Loading what="the history" />}
      {!history.isPending && transfers.length + unlisted.length > 0 && (
        <ul className="entries">
          {unlisted.map((sent) => (
            <SentRow
              key={sent.hash}
              sent={sent}
              book={book}
              listed={{ transfers, from: pages.at(-1)?.completeFrom ?? 0 }}
            />
          ))}
          {transfers.map((transfer) => (
            <Row key={transfer.id} transfer={transfer} book={book} />
          ))}
        </ul>
      )}
      {history.isSuccess && transfers.length + unlisted.length === 0 && (
        <Empty icon={History} title="No activity yet" action={<Link href="/">Make a swap</Link>}>
          Swaps and transfers appear here, from any chain.
        </Empty>
      )}
      {history.hasNextPage && (
        <Button busy={history.isFetchingNextPage} onClick={history.fetchNextPage}>
          Show older
        </Button>
      )}
    </Card>
  );
}
