import type { UseQueryResult } from "@tanstack/react-query";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { FailureNotice } from "./Notice.tsx";

export function Loading({ what }: { what: string }): ReactNode {
  return (
    <div className="stack tight" role="status" data-loading>
      <span className="visually-hidden">Loading {what}</span>
      <div className="skeleton" />
      <div className="skeleton" />
    </div>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ icon: Icon, title, children, action }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      <Icon size={22} />
      <strong>{title}</strong>
      {children && <p className="small muted">{children}</p>}
      {action}
    </div>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  what: string;
  children: (data: Data) => ReactNode;
}

/** A query's loading and error states. When a refresh fails, the old data stays, under the error. */
export function Loaded<Data>({ query, what, children }: LoadedProps<Data>): ReactNode {
  return (
    <>
      {query.isError && <FailureNotice error={query.error} onRetry={() => void query.refetch()} />}
      {query.isPending && <Loading what={what} />}
      {query.data !== undefined && children(query.data)}
    </>
  );
}
