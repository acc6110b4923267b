import { parseChainAddress } from "@estuary/amm-contracts";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useTokenBook } from "../tokens/use-tokens.ts";
import { Identifier } from "../ui/Identifier.tsx";
import { Page } from "../ui/Layout.tsx";
import { Loaded } from "../ui/States.tsx";
import { Holdings } from "./Holdings.tsx";
import { TopUp } from "./TopUp.tsx";
import { TransferTracker } from "./TransferTracker.tsx";
import { useTransfer } from "./use-transfer.ts";

export default function TransferPage({ params: { hash } }: { params: { hash: string } }): ReactNode {
  const book = useTokenBook();
  const { data: status } = useTransfer(hash);
  const held = (status?.transfers ?? [status]).filter((each) => ["resting", "claimable"].includes(each?.state ?? ""));
  const owners = [...new Set(held.flatMap((each) => each?.output?.owner ?? []))];
  // A Solana address and a NEAR hash are written alike.
  const asAccount = status?.state === "unknown" && parseChainAddress(`sol:${hash}`);
  return (
    <Page
      title="Transfer"
      narrow
      summary={<Identifier value={hash} what="source hash" />}
      actions={
        <Link className="button" href="/activity">
          All activity
        </Link>
      }
    >
      <Loaded query={book} what="tokens">
        {(data) => (
          <>
            <div className="card stack">
              <TransferTracker hash={hash} book={data} />
              {status && <TopUp status={status} />}
              {asAccount && <Link href={`/activity?account=${asAccount}`}>Look it up as a Solana account</Link>}
            </div>
            {owners.length > 0 && <Holdings accounts={owners} book={data} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
