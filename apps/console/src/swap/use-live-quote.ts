import type { SwapQuote } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { useDebounced } from "../ui/use-debounced.ts";
import { type FormRequest, quoteForm } from "./form-quote.ts";

export interface LiveQuote<Quote = SwapQuote> {
  /** While the next one loads, the last quote that `keeps` allows. */
  quote: Quote | undefined;
  /** Whether `quote` answers the request as it is now. */
  current: boolean;
  error: Error | null;
  retry(): void;
}

interface LiveOptions<Request, Quote> {
  /** What of the request calls for a new quote at once. Default: all of it. */
  keyOf?(request: Request): unknown;
  keeps?(last: Quote): boolean;
}

/** A quote of any kind that follows a form as it is typed, and the chain as it moves. */
export function useLive<Request, Quote extends object>(
  kind: string,
  request: Request | undefined,
  ask: (request: Request) => Promise<Quote>,
  { keyOf = (all) => all, keeps }: LiveOptions<Request, Quote> = {},
): LiveQuote<Quote> {
  const key = JSON.stringify(request ? keyOf(request) : null, (_, value) =>
    typeof value === "bigint" ? String(value) : value,
  );
  const settled = useDebounced(key) === key;
  const query = useQuery<{ quote: Quote }>({
    queryKey: [kind, key],
    queryFn: async () => ({ quote: await ask(request as Request) }),
    enabled: request !== undefined && settled,
    refetchInterval: REFRESH_MS,
    gcTime: 0,
    placeholderData: (last) => (last && keeps?.(last.quote) ? last : undefined),
  });
  const quote = query.isError ? undefined : query.data?.quote;
  return {
    quote,
    current: quote !== undefined && !query.isPlaceholderData,
    error: query.error,
    retry: () => void query.refetch(),
  };
}

export function useLiveQuote(request: FormRequest | undefined): LiveQuote {
  const { adapter } = useServices();
  return useLive("quote", request, (asked) => quoteForm(adapter, asked), {
    keeps: (last) => last.tokenIn === request?.tokenIn && last.tokenOut === request.tokenOut,
  });
}
