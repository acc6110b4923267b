import { localAddressOf } from "@estuary/amm-contracts";
import { type BidQuote, type BidRequest, buildBid, chainNameOf, quoteBid } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { Amount, Price } from "../dollars/Dollars.tsx";
import { useAmountText } from "../dollars/use-prices.ts";
import { formatTime } from "../text/format.ts";
import { TokenAmount } from "../tokens/TokenAmount.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { type PreparedOrder, SourceReview } from "../transactions/SourceReview.tsx";
import { prepareSteps } from "../transactions/source-steps.ts";
import { Fact, Facts } from "../ui/Layout.tsx";

interface BidReviewProps {
  request: BidRequest;
  book: TokenBook;
  onSent: () => void;
  onClose: () => void;
}

const FEE_NAMES: Record<string, string> = {
  relayer: "Relayer's fee",
  wormhole: "Wormhole's fee",
  sponsor: "Storage fee",
  bridge_out: "Fee for sending the tokens",
};

function Terms({ quote, book }: { quote: BidQuote; book: TokenBook }): ReactNode {
  const { network } = useServices();
  const { refund, recipient } = quote;
  const refunded = useAmountText()(refund.amount, book.get(refund.token));
  return (
    <Facts>
      <Fact label="Top price">
        <Price price={quote.topPrice} quote={book.get(refund.token)} />
      </Fact>
      <Fact label="Recipient">{recipient && <code>{localAddressOf(recipient)}</code>}</Fact>
      {quote.fees
        .filter(({ kind }) => kind in FEE_NAMES)
        .map(({ kind, token, amount }) => (
          <Fact key={`${kind} ${token}`} label={FEE_NAMES[kind]}>
            <Amount amount={amount} token={book.get(token)} rounding="up" />
          </Fact>
        ))}
      <Fact label="If you are outbid">
        {refunded} is {refund.asClaim ? "held as your claim" : `refunded on ${chainNameOf(network, refund.chain)}`}
      </Fact>
      <Fact label="Held until">{formatTime(quote.terms.deadline)}</Fact>
    </Facts>
  );
}

export function BidReview({ request, ...props }: BidReviewProps): ReactNode {
  const { adapter } = useServices();
  const { book } = props;

  async function prepare(): Promise<PreparedOrder> {
    const requote = (): Promise<BidQuote> => quoteBid(adapter, request);
    const quote = await requote();
    const sides = (
      <div className="inset stack">
        <TokenAmount label="You bid" amount={quote.amountIn} token={book.get(quote.tokenIn)} exact />
        <TokenAmount
          label="Filled whole, you get at least"
          amount={quote.minAmountOut}
          token={book.get(quote.tokenOut)}
        />
      </div>
    );
    const steps = await prepareSteps(adapter, quote, {
      build: (options) => buildBid(adapter, quote, options),
      requote,
    });
    return { ...steps, quote, sides, facts: <Terms quote={quote} book={book} /> };
  }

  return <SourceReview title="Your bid" prepare={prepare} {...props} />;
}
