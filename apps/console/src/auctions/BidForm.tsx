import type { Chain } from "@estuary/amm-contracts";
import { formatAuctionPrice, levelAtOrBelow, parseAuctionPrice } from "@estuary/amm-math";
import { type BidRequest, lastCallOf, parseAddress } from "@estuary/bridge-adapter";
import { type ReactNode, useState } from "react";
import { openWallets } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { TokenField } from "../dollars/TokenField.tsx";
import { useAmountText, usePriceText } from "../dollars/use-prices.ts";
import { formatTime } from "../text/format.ts";
import { parsePositive, tryParse } from "../text/parse.ts";
import { TokenPicker } from "../tokens/TokenPicker.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { useBalance } from "../tokens/use-tokens.ts";
import { Button } from "../ui/Button.tsx";
import { Field, Form, type FormValues } from "../ui/Form.tsx";
import { Card } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { addressOn, useConnections, useOwnAddresses } from "../wallets/connections.ts";
import { familyOf } from "../wallets/wallet.ts";
import { formatEach } from "./AuctionFigures.tsx";
import { type LiveAuction, useAuctionClock } from "./use-auctions.ts";

interface BidFormProps {
  auction: LiveAuction;
  book: TokenBook;
  onReview: (request: BidRequest) => void;
}

function levelFor(auction: LiveAuction, text: string): number {
  const level = levelAtOrBelow(auction.levels, parseAuctionPrice(text, auction));
  if (level < 0) throw new Error(`The floor is ${formatAuctionPrice(auction.levels[0] ?? 0n, auction)}.`);
  return level;
}

export function BidForm({ auction, book, onReview }: BidFormProps): ReactNode {
  const { network } = useServices();
  const connections = useConnections();
  const ownAddresses = useOwnAddresses(network);
  const now = useAuctionClock(auction);
  const [token, setToken] = useState<Token>(book.onNear(auction.quoteId));
  const [price, setPrice] = useState("");
  const { data: balance } = useBalance(token);
  const [amountText, priceText] = [useAmountText(), usePriceText()];
  const each = (whole: bigint): string => priceText(formatEach(whole, auction), token);

  const { chain, chainName } = token;
  const sender = addressOn(connections, chain);
  const lastCall = lastCallOf(network, auction, chain);
  const sold = book.onNear(auction.tokenId);
  const isPayableOn = (there: Chain): boolean =>
    there === "near" || book.all.some((copy) => copy.nearId === sold.nearId && copy.chain === there && copy.canReceive);
  const { value: level } = tryParse(price, (text) => levelFor(auction, text));

  function review(form: FormValues): void {
    const amountIn = form.read("amount", (text) => parsePositive(text, token.decimals));
    form.read("price", (text) => levelFor(auction, text));
    const recipient = isPayableOn(chain) ? sender : form.read("recipient", (text) => parseAddress(text, "near"));
    const maxPrice = form.text("price");
    onReview({ auctionId: auction.id, tokenIn: token.address, amountIn, maxPrice, sender, recipient, ownAddresses });
  }

  function action(): ReactNode {
    if (now < auction.startsAt)
      return <Notice tone="info">{`Bids are taken from ${formatTime(auction.startsAt)}.`}</Notice>;
    if (now > lastCall) {
      return (
        <Notice tone="warn" title={`Closed on ${chainName}`}>
          {`A bid from ${chainName} could no longer arrive before the end.`}
        </Notice>
      );
    }
    return sender ? (
      <Button submit kind="primary" size="large">
        Review bid
      </Button>
    ) : (
      <Button kind="soft" size="large" onClick={() => openWallets(familyOf(chain))}>
        Connect {chainName} wallet
      </Button>
    );
  }

  return (
    <Card title="Bid" summary="You pay the clearing price, and get back what is not spent. A bid cannot be cancelled.">
      <Form onSubmit={review}>
        <div className="row wrap between">
          <TokenPicker
            label="Token to bid with"
            tokens={book.all.filter(({ nearId }) => nearId === auction.quoteId)}
            value={token}
            onChange={setToken}
          />
          {now <= lastCall && <span className="small muted">Until {formatTime(lastCall)}</span>}
        </div>
        <TokenField
          name="amount"
          label="Amount"
          token={token}
          hint={balance !== undefined && `You have ${amountText(balance, token)} on ${chainName}.`}
        />
        <TokenField
          name="price"
          label="Top price"
          token={token}
          isPrice
          suffix={`per ${sold.symbol}`}
          value={price}
          onChange={(event) => setPrice(event.target.value)}
          hint={
            level === undefined
              ? `The most that you would pay. It would clear at ${each(auction.clearing.price)} now.`
              : `It counts as ${each(auction.levels[level] ?? 0n)}, the nearest of the auction's prices within it.`
          }
        />
        {!isPayableOn(chain) && (
          <Field
            name="recipient"
            label="NEAR account for the tokens"
            defaultValue={connections.near?.address}
            hint={`${sold.symbol} cannot be paid on ${chainName}. A refund still goes there.`}
          />
        )}
        {action()}
      </Form>
    </Card>
  );
}
