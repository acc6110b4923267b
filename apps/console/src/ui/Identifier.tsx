import { Check, Copy } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { shorten } from "../text/format.ts";
import { IconButton } from "./Button.tsx";

interface IdentifierProps {
  value: string;
  /** What it is, for the copy button's name. */
  what: string;
  href?: string;
  full?: boolean;
}

/** An address or a hash, with a button that copies all of it. */
export function Identifier({ value, what, href, full }: IdentifierProps): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      // Pages served over plain HTTP have no clipboard.
      prompt(`Copy the ${what}`, value);
    }
  }

  const text = <code title={value}>{full ? value : shorten(value)}</code>;
  return (
    <span className="identifier">
      {href ? (
        <a href={href} target="_blank" rel="noreferrer">
          {text}
        </a>
      ) : (
        text
      )}
      <IconButton compact icon={copied ? Check : Copy} label={copied ? "Copied" : `Copy ${what}`} onClick={copy} />
    </span>
  );
}
