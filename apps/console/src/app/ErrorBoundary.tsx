import { Component, type ReactNode } from "react";
import { FailureNotice } from "../ui/Notice.tsx";

/** Catches a page that fails to draw, or whose code cannot be fetched, as after the server was upgraded. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return this.props.children;
    return (
      <div className="page narrow">
        <FailureNotice error={this.state.error} onRetry={() => location.reload()} />
      </div>
    );
  }
}
