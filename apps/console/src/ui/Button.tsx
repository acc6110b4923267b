import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export function Spinner({ size = 16 }: { size?: number }): ReactNode {
  return <LoaderCircle className="spinner" size={size} />;
}

interface ButtonProps {
  children: ReactNode;
  onClick?: () => void;
  kind?: "plain" | "primary" | "soft" | "danger";
  size?: "compact" | "normal" | "large";
  submit?: boolean;
  disabled?: boolean;
  busy?: boolean;
  /** The accessible name, where the text alone would not tell this button from its neighbours. */
  label?: string;
}

/** Disabled through ARIA, so that a button keeps the keyboard's focus while it is busy. */
export function Button(props: ButtonProps): ReactNode {
  const { children, onClick, kind = "plain", size = "normal", submit, disabled, busy, label } = props;
  const inactive = disabled || busy;
  return (
    <button
      type={submit ? "submit" : "button"}
      className={`button ${kind} ${size}`}
      aria-disabled={inactive || undefined}
      aria-label={label}
      onClick={(event) => {
        // The second half of a double click would land on whatever the first half brought up.
        if (inactive || event.detail > 1) event.preventDefault();
        else onClick?.();
      }}
    >
      {busy && <Spinner />}
      {children}
    </button>
  );
}

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
  compact?: boolean;
}

export function IconButton({ icon: Icon, label, onClick, compact }: IconButtonProps): ReactNode {
  const className = compact ? "icon-button compact" : "icon-button";
  return (
    <button type="button" className={className} aria-label={label} title={label} onClick={onClick}>
      <Icon size={compact ? 14 : 18} />
    </button>
  );
}
