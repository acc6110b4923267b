import { localAddressOf } from "@estuary/amm-contracts";
import { BridgeError, buildSwap, quoteSwap, type SwapQuote } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { TokenAmount } from "../tokens/TokenAmount.tsx";
import type { TokenBook } from "../tokens/token.ts";
import { type PreparedOrder, SourceReview } from "../transactions/SourceReview.tsx";
import { prepareSteps } from "../transactions/source-steps.ts";
import { expectedInput, expectedOutput, type FormRequest, quoteForm } from "./form-quote.ts";
import { QuoteFacts } from "./QuoteFacts.tsx";

interface SwapReviewProps {
  request: FormRequest;
  book: TokenBook;
  /** The swap may have left the wallet, so the form should not offer it again. */
  onSent: () => void;
  onClose: () => void;
}

function Sides({ quote, book }: { quote: SwapQuote; book: TokenBook }): ReactNode {
  return (
    <div className="inset stack">
      <TokenAmount label="You pay" amount={expectedInput(quote)} token={book.get(quote.tokenIn)} exact />
      <TokenAmount label="You receive" amount={expectedOutput(quote)} token={book.get(quote.tokenOut)} />
      <p className="recipient small muted">
        To <code>{quote.recipient && localAddressOf(quote.recipient)}</code>
      </p>
    </div>
  );
}

export function SwapReview({ request, ...props }: SwapReviewProps): ReactNode {
  const { adapter } = useServices();
  const { book } = props;

  async function prepare(): Promise<PreparedOrder> {
    const quote = await quoteForm(adapter, request);
    async function requote(): Promise<SwapQuote> {
      const now = await quoteSwap(adapter, "amountOut" in request ? { ...request, amountIn: quote.amountIn } : request);
      if (now.amountOut >= quote.minAmountOut || quote.onMiss.action === "rest") return now;
      throw new BridgeError("PRICE_MISSED", "The price has moved past your minimum. Review a new quote.");
    }
    const steps = await prepareSteps(adapter, quote, {
      build: (options) => buildSwap(adapter, quote, options),
      requote,
    });
    return {
      ...steps,
      quote,
      sides: <Sides quote={quote} book={book} />,
      facts: <QuoteFacts quote={quote} book={book} withDeadline />,
    };
  }

  const title = request.parts ? "Your order in parts" : "limitAmountOut" in request ? "Your limit order" : "Your swap";
  return <SourceReview title={title} prepare={prepare} {...props} />;
}
