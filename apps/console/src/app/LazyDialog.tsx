import { type ReactNode, Suspense } from "react";
import { ErrorBoundary } from "./ErrorBoundary.tsx";

/** For a dialog whose code is fetched when it opens. If that fails, the page behind it stays. */
export function LazyDialog({ children }: { children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}
