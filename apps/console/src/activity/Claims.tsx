import { RequestError, type UnsignedTransaction } from "@estuary/amm-client";
import { type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import { buildHoldingsPayout, chainNameOf, type Holding } from "@estuary/bridge-adapter";
import type { ApiClient } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { REFRESH_MS } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import { Dollars } from "../dollars/Dollars.tsx";
import { useAmountText } from "../dollars/use-prices.ts";
import { CountedAmount } from "../portfolio/Counted.tsx";
import { shorten } from "../text/format.ts";
import { TokenIcon } from "../tokens/TokenIcon.tsx";
import { formatToken, type TokenBook } from "../tokens/token.ts";
import { Card } from "../ui/Layout.tsx";
import { FailureNotice, Notice } from "../ui/Notice.tsx";
import { NearAction } from "../wallets/NearAction.tsx";
import { loadClaims } from "./claim-data.ts";

const WITHOUT_SERVER = "The command estuary claim --parked-from proves them from a list of transactions.";

function useIndex(): ApiClient | undefined {
  const { api } = useServices();
  return useIsIndexed() ? api : undefined;
}

function ClaimRow({ holding, book }: { holding: Holding; book: TokenBook }): ReactNode {
  const { adapter, network } = useServices();
  const index = useIndex();
  const { claim, parked, parts, hold } = holding;
  const { owner, token_id: tokenId } = claim;
  const token = book.onNear(tokenId);
  const text = useAmountText();
  const held = formatToken(claim.amount, token);
  const destination = `${shorten(localAddressOf(owner))} on ${chainNameOf(network, chainOf(owner))}`;
  // A claim pays only part of itself in fees, so a small one needs its sender to add the rest.
  const shortfall = hold?.shortfall;
  const cover = shortfall !== undefined && text(shortfall, token, "up");
  const fee = shortfall ? shortfall + BigInt(claim.max_fee) : parts.reduce((sum, part) => sum + part.fee, 0n);
  const inPark =
    parked.length > 0 &&
    text(
      parked.reduce((sum, each) => sum + BigInt(each.amount), 0n),
      token,
    );
  const terms = [
    `${text(claim.amount, token)} goes to ${destination}${parts.length > 1 ? `, in ${parts.length} parts` : ""}.`,
    fee > 0n && `The bridge's fee is ${text(fee, token, "up")}.`,
    cover && `You pay ${cover} of it, from your own tokens on NEAR.`,
    inPark && `${inPark} is parked and is restored first, for which you pay a claim's record in NEAR.`,
  ];
  const notes = [
    `${token.label}, for ${destination}`,
    inPark && `${inPark} parked`,
    parts.length > 1 && `in ${parts.length} parts`,
    cover && `you pay ${cover} of the bridge's fee`,
  ];

  /** The row's proofs may be out of date by now. */
  async function build(accountId: string): Promise<UnsignedTransaction[]> {
    const { holdings: all, unproven } = await loadClaims(adapter, index, { owner, token: tokenId });
    const holdings = all.filter((each) => each.claim.token_id === tokenId);
    const dearer = holdings.find((each) => (each.hold?.shortfall ?? 0n) > (shortfall ?? 0n))?.hold;
    if (dearer) throw new RequestError("FEE_TOO_HIGH", `The fee has risen. ${dearer.message}`);
    if (holdings.length > 0)
      return buildHoldingsPayout(adapter, { accountId, holdings, coverFee: holdings.some((each) => each.hold) });
    throw unproven.length > 0
      ? new RequestError("BAD_PROOF", "The server has no proof of this claim that holds now. Try again in a moment.")
      : new RequestError("NO_CLAIM", "This claim has just been paid, or the server no longer lists it.");
  }

  return (
    <li className="entry">
      <TokenIcon token={token} size={30} />
      <div className="lines grow">
        <strong>
          {held}
          <Dollars amount={claim.amount} token={token} />
        </strong>
        <CountedAmount amount={claim.amount} token={token} />
        <span className="small muted">{notes.filter(Boolean).join(" · ")}</span>
        {hold && <span className="small">{hold.message}</span>}
      </div>
      {(!hold || cover) && (
        <NearAction
          label={`Claim ${held}`}
          review={(accountId) => ({
            title: "Claim",
            summary: terms.filter(Boolean).join(" "),
            build: () => build(accountId),
            advice: `Whatever is not paid out stays a claim.${inPark ? " If its proof went out of date, claim it again." : ""}`,
            success: `The tokens were sent to ${destination}.`,
          })}
        >
          Claim
        </NearAction>
      )}
    </li>
  );
}

export function Claims({ accounts, book }: { accounts: ChainAddress[]; book: TokenBook }): ReactNode {
  const { adapter } = useServices();
  const index = useIndex();
  const text = useAmountText();
  const claims = useQuery({
    queryKey: ["claims", accounts],
    queryFn: () => Promise.all(accounts.map((owner) => loadClaims(adapter, index, { owner }))),
    refetchInterval: REFRESH_MS,
  });
  const holdings = claims.data?.flatMap((each) => each.holdings) ?? [];
  const unproven = claims.data?.flatMap((each) => each.unproven) ?? [];
  const isIncomplete = claims.data?.some((each) => each.isIncomplete);
  if (!claims.isError && !isIncomplete && holdings.length + unproven.length === 0) return null;
  return (
    <Card
      title="Claims"
      summary="Payouts that could not be made. Any NEAR account can send one on, and only to its owner."
    >
      {claims.isError && <FailureNotice error={claims.error} onRetry={() => void claims.refetch()} />}
      {isIncomplete && (
        <Notice tone="info">{`This exchange has parked claims, which the server cannot list. ${WITHOUT_SERVER}`}</Notice>
      )}
      {unproven.length > 0 && (
        <Notice tone="warn" title="The server has no proof for some parked claims">
          {`${unproven.map(({ amount, tokenId }) => text(amount, book.onNear(tokenId))).join(", ")}. ${WITHOUT_SERVER}`}
        </Notice>
      )}
      <ul className="entries">
        {holdings.map((holding) => (
          <ClaimRow key={holding.claim.owner + holding.claim.token_id} holding={holding} book={book} />
        ))}
      </ul>
    </Card>
  );
}
