import { type ReactNode, useEffect, useId } from "react";

export function usePageTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Estuary`;
  }, [title]);
}

interface PageProps {
  title: string;
  /** Drawn in place of the plain title. */
  heading?: ReactNode;
  summary?: ReactNode;
  actions?: ReactNode;
  narrow?: boolean;
  children: ReactNode;
}

export function Page({ title, heading, summary, actions, narrow, children }: PageProps): ReactNode {
  usePageTitle(title);
  return (
    <div className={narrow ? "page narrow stack" : "page stack"}>
      <div className="page-head row wrap between">
        <div className="stack tight">
          <h1>{heading ?? title}</h1>
          {summary && <div className="muted">{summary}</div>}
        </div>
        {actions && <div className="row wrap">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

interface CardProps {
  title: string;
  summary?: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Card({ title, summary, actions, children }: CardProps): ReactNode {
  const id = useId();
  return (
    <section className="card stack" aria-labelledby={id}>
      <div className="card-head row wrap between">
        <div className="lines">
          <h2 id={id}>{title}</h2>
          {summary && <p className="small muted">{summary}</p>}
        </div>
        {actions && <div className="row wrap">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className="facts">{children}</dl>;
}

interface FactProps {
  label: ReactNode;
  /** Goes under its label, at full width. */
  isSentence?: boolean;
  children: ReactNode;
}

export function Fact({ label, isSentence, children }: FactProps): ReactNode {
  return (
    <div className={isSentence ? "sentence" : undefined}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function Stats({ items }: { items: { label: string; value: ReactNode }[] }): ReactNode {
  return (
    <dl className="stats">
      {items.map(({ label, value }) => (
        <div key={label} className="card">
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
