import { X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { IconButton } from "./Button.tsx";

const FOCUSABLE = "a[href], button, input:not(:disabled), select, summary";

/** Open dialogs, lowest first, each with the element that had the focus before it. */
const layers: { backdrop: HTMLElement; opener: Element | null }[] = [];

function updateInertness(): void {
  document.getElementById("root")?.toggleAttribute("inert", layers.length > 0);
  document.body.style.overflow = layers.length > 0 ? "hidden" : "";
  for (const layer of layers) layer.backdrop.inert = layer !== layers.at(-1);
}

function pushLayer(backdrop: HTMLElement): () => void {
  const layer = { backdrop, opener: document.activeElement };
  layers.push(layer);
  updateInertness();
  (backdrop.querySelector<HTMLElement>("[data-initial-focus]") ?? backdrop.querySelector("dialog"))?.focus();
  return () => {
    layers.splice(layers.indexOf(layer), 1);
    updateInertness();
    if (layer.opener instanceof HTMLElement) layer.opener.focus();
    // React may be removing the opener in the same commit.
    queueMicrotask(() => {
      if (document.activeElement !== document.body) return;
      (layers.at(-1)?.backdrop.querySelector("dialog") ?? document.querySelector("main"))?.focus();
    });
  };
}

function wrapFocus(event: KeyboardEvent<HTMLElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>(FOCUSABLE)];
  const leaving = event.shiftKey
    ? event.target === stops[0] || event.target === event.currentTarget
    : event.target === stops.at(-1);
  if (!leaving) return;
  event.preventDefault();
  stops.at(event.shiftKey ? -1 : 0)?.focus();
}

interface DialogProps {
  title: string;
  onClose: () => void;
  /** Ignores clicks beside it, which are easily made on the way back from a wallet. */
  sticky?: boolean;
  children: ReactNode;
}

/**
 * A modal dialog. It does without `showModal`, whose top layer would cover the prompts that NEAR wallets add to the
 * page, and make them inert.
 */
export function Dialog({ title, onClose, sticky, children }: DialogProps): ReactNode {
  const backdrop = useRef<HTMLDivElement>(null);
  const titleId = useId();
  useLayoutEffect(() => pushLayer(backdrop.current as HTMLElement), []);

  // When a pressed button is replaced, the focus would fall out of the dialog, and Escape with it.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) backdrop.current?.querySelector("dialog")?.focus();
  });

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    event.stopPropagation();
    if (event.key === "Escape") onClose();
    if (event.key === "Tab") wrapFocus(event);
  }

  return createPortal(
    <div className="backdrop" ref={backdrop}>
      <div className="scrim" aria-hidden onClick={(event) => !sticky && event.detail === 1 && onClose()} />
      <dialog open className="dialog" aria-modal aria-labelledby={titleId} tabIndex={-1} onKeyDown={onKeyDown}>
        <div className="stack">
          <div className="row between">
            <h2 id={titleId} className="clip">
              {title}
            </h2>
            <IconButton icon={X} label="Close" onClick={onClose} />
          </div>
          {children}
        </div>
      </dialog>
    </div>,
    document.body,
  );
}
