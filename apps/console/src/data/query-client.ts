import { QueryClient } from "@tanstack/react-query";

export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      // The chain clients retry by themselves. Being offline says nothing about a network on this machine.
      queries: { retry: false, staleTime: 3_000, networkMode: "always" },
      mutations: { networkMode: "always" },
    },
  });
}

/** After a transaction: reads everything again, except queries marked `meta.fixed`. */
export function refreshChainData(queryClient: QueryClient): void {
  void queryClient.invalidateQueries({ predicate: (query) => !query.meta?.fixed });
}

/** Options of a query whose answer holds for as long as the page is open. */
export const READ_ONCE = {
  staleTime: Number.POSITIVE_INFINITY,
  gcTime: Number.POSITIVE_INFINITY,
  meta: { fixed: true },
};

/** How often figures on show are read again. */
export const REFRESH_MS = 10_000;
