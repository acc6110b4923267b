// Dialogs that belong to the shell, so that one outlives the row or the page that opened it.
import type { TransactionOutcome, UnsignedTransaction } from "@estuary/amm-client";
import type { OwnerRequest } from "@estuary/bridge-adapter";
import type { ReactNode } from "react";
import { createStore } from "../data/store.ts";
import type { Family } from "../wallets/wallet.ts";

/** NEAR transactions for the user to look over and sign. */
export interface Review {
  title: string;
  summary?: ReactNode;
  build(): Promise<UnsignedTransaction[]>;
  /** For a step that cannot be undone: what is at stake, and the words to type. */
  irreversible?: { warning: string; phrase: string };
  /** Offers the unsigned transactions as a file. */
  exportable?: boolean;
  /** See `RunProgress`. */
  advice?: string;
  success: string;
  /** Called once all have succeeded, even if the dialog was closed meanwhile. May offer a page to go on to. */
  onDone?(outcomes: TransactionOutcome[]): { label: string; href: string } | undefined;
}

/** An action of an owner on another chain, who signs text for the server to submit. */
export interface SignedReview extends Pick<Review, "title" | "summary" | "success"> {
  build(): Promise<OwnerRequest>;
  /** What an owner who cannot sign can do instead. */
  otherwise?: string;
}

export const signedReviewStore = createStore<SignedReview | undefined>(undefined);
export const reviewStore = createStore<Review | undefined>(undefined);
export const walletDialogStore = createStore<{ family?: Family } | undefined>(undefined);

export function openReview(review: Review): void {
  if (!reviewStore.get()) reviewStore.set(review);
}

export function openSignedReview(review: SignedReview): void {
  if (!signedReviewStore.get()) signedReviewStore.set(review);
}

export function openWallets(family?: Family): void {
  walletDialogStore.set({ family });
}
