import type { ReactNode } from "react";
import { openReview, openWallets, type Review } from "../app/dialogs.ts";
import { Button } from "../ui/Button.tsx";
import { useNearAccount } from "./connections.ts";

interface NearActionProps {
  children: ReactNode;
  label?: string;
  review: (accountId: string) => Review;
}

/** A row's button for something that the connected NEAR account signs. */
export function NearAction({ children, label, review }: NearActionProps): ReactNode {
  const accountId = useNearAccount();
  return (
    <Button
      kind="soft"
      size="compact"
      label={label}
      onClick={() => (accountId ? openReview(review(accountId)) : openWallets("near"))}
    >
      {children}
    </Button>
  );
}
