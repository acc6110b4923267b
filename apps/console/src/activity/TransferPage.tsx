import { parseChainAddress } from "@estuary/amm-contracts";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useTokenBook } from "../tokens/use-tokens.ts";
import { Identifier } from "../ui/Identifier.tsx";
import { Page } from "../ui/Layout.tsx";
import { Loaded } from "../ui/States.tsx";
import { Holdings } from "./Holdings.tsx";
import { TransferTracker } from "./TransferTracker.tsx";
import { useTransfer } from "./use-transfer.ts";

export default function TransferPage({ params: { hash } }: { params: { hash: string } }): ReactNode {
  const book = useTokenBook();
  const { data: status } = useTransfer(hash);
  const owner = status?.state === "resting" || status?.state === "claimable" ? status.output?.owner : undefined;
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
              {asAccount && <Link href={`/activity?account=${asAccount}`}>Look it up as a Solana account</Link>}
            </div>
            {owner && <Holdings accounts={[owner]} book={data} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
