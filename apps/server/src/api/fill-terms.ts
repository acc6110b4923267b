import type { FillTermsSource } from "@estuary/bridge-adapter/relay";
import { type ApiClient, ApiError } from "./client.ts";
import { termsOfFiller } from "./filler.ts";

/** For the adapter's `fillTerms`. A server from before fills has no such route, and so no filler. */
export function fillTermsFrom(api: ApiClient): FillTermsSource {
  return () =>
    api.getFiller().then(termsOfFiller, (error: unknown) => {
      if (error instanceof ApiError && error.status === 404) return null;
      throw error;
    });
}
