import type { SwapQuote } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { useDebounced } from "../ui/use-debounced.ts";
import { type FormRequest, quoteForm } from "./form-quote.ts";

export interface LiveQuote {
  /** While the next one loads, the last quote for the same pair. */
  quote: SwapQuote | undefined;
  /** Whether `quote` answers the request as it is now. */
  current: boolean;
  error: Error | null;
  retry(): void;
}

export function useLiveQuote(request: FormRequest | undefined): LiveQuote {
  const { adapter } = useServices();
  const key = JSON.stringify(request ?? null, (_, value) => (typeof value === "bigint" ? String(value) : value));
  const settled = useDebounced(key) === key;
  const query = useQuery({
    queryKey: ["quote", key],
    queryFn: () => quoteForm(adapter, request as FormRequest),
    enabled: request !== undefined && settled,
    refetchInterval: REFRESH_MS,
    gcTime: 0,
    placeholderData: (last?: SwapQuote) =>
      last && last.tokenIn === request?.tokenIn && last.tokenOut === request.tokenOut ? last : undefined,
  });
  const quote = query.isError ? undefined : query.data;
  return {
    quote,
    current: quote !== undefined && !query.isPlaceholderData,
    error: query.error,
    retry: () => void query.refetch(),
  };
}
