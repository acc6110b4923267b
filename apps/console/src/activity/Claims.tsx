import { buildClaim, getClaims, getToken } from "@estuary/amm-client";
import { type ChainAddress, type ClaimView, chainOf, localAddressOf } from "@estuary/amm-contracts";
import { chainNameOf } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { shorten } from "../text/format.ts";
import { TokenIcon } from "../tokens/TokenIcon.tsx";
import { formatToken, type TokenBook } from "../tokens/token.ts";
import { withBridgeStorage } from "../transactions/bridge-storage.ts";
import { Card } from "../ui/Layout.tsx";
import { FailureNotice } from "../ui/Notice.tsx";
import { NearAction } from "../wallets/NearAction.tsx";

function ClaimRow({
  claim: { owner, token_id: tokenId, amount, max_fee },
  book,
}: {
  claim: ClaimView;
  book: TokenBook;
}): ReactNode {
  const { adapter, network } = useServices();
  const token = book.onNear(tokenId);
  const held = formatToken(amount, token);
  const destination = `${shorten(localAddressOf(owner))} on ${chainNameOf(network, chainOf(owner))}`;
  const route = useQuery({
    queryKey: ["route", tokenId, chainOf(owner)],
    queryFn: async () =>
      (await getToken(adapter.exchange(), tokenId))?.routes.find(({ chain }) => chain === chainOf(owner)) ?? null,
    enabled: chainOf(owner) !== "near",
  }).data;
  // A claim pays only part of itself in fees, so a small one needs its sender to add the rest.
  const uncovered = route ? BigInt(route.fee) - BigInt(max_fee) : 0n;
  const coverFee = uncovered > 0n;
  const fee = route ? ` The bridge's fee is ${formatToken(route.fee, token, "up")}.` : "";
  const cover = coverFee ? ` You pay ${formatToken(uncovered, token, "up")} of it, from your own tokens on NEAR.` : "";
  return (
    <li className="entry">
      <TokenIcon token={token} size={30} />
      <div className="lines grow">
        <strong>{held}</strong>
        <span className="small muted">
          {token.label}, for {destination}
          {coverFee && ` · you pay ${formatToken(uncovered, token, "up")} of the bridge's fee`}
        </span>
      </div>
      <NearAction
        label={`Claim ${held}`}
        review={(accountId) => ({
          title: "Claim",
          summary: `${held} goes to ${destination}.${fee}${cover}`,
          build: () =>
            withBridgeStorage(
              adapter,
              accountId,
              owner,
              buildClaim(adapter.exchange(), { accountId, tokenId, owner, coverFee }),
            ),
          advice: "The claim is kept whole until a payout succeeds.",
          success: `The tokens were sent to ${destination}.`,
        })}
      >
        Claim
      </NearAction>
    </li>
  );
}

export function Claims({ accounts, book }: { accounts: ChainAddress[]; book: TokenBook }): ReactNode {
  const { adapter } = useServices();
  const claims = useQuery({
    queryKey: ["claims", accounts],
    queryFn: async () => (await Promise.all(accounts.map((owner) => getClaims(adapter.exchange(), owner)))).flat(),
    refetchInterval: REFRESH_MS,
  });
  if (!claims.isError && !claims.data?.length) return null;
  return (
    <Card
      title="Claims"
      summary="Payouts that could not be made. Any NEAR account can send one on, and only to its owner."
    >
      {claims.isError && <FailureNotice error={claims.error} onRetry={() => void claims.refetch()} />}
      <ul className="entries">
        {claims.data?.map((claim) => (
          <ClaimRow key={claim.owner + claim.token_id} claim={claim} book={book} />
        ))}
      </ul>
    </Card>
  );
}
