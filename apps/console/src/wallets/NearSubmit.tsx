import type { ReactNode } from "react";
import { openWallets } from "../app/dialogs.ts";
import { Button } from "../ui/Button.tsx";
import { useNearAccount } from "./connections.ts";

/** A form's submit button, or the way to connect while there is no NEAR wallet to sign with. */
export function NearSubmit({ children, disabled }: { children: ReactNode; disabled?: boolean }): ReactNode {
  return useNearAccount() ? (
    <Button submit kind="primary" size="large" disabled={disabled}>
      {children}
    </Button>
  ) : (
    <Button kind="soft" size="large" onClick={() => openWallets("near")}>
      Connect NEAR wallet
    </Button>
  );
}
