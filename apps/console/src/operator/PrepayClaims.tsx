import { buildAdminCall } from "@estuary/amm-client";
import { STORAGE_BYTES, storageCost } from "@estuary/amm-contracts";
import type { ReactNode } from "react";
import { useNearText } from "../dollars/use-prices.ts";
import { parseInteger } from "../text/parse.ts";
import { Field } from "../ui/Form.tsx";
import { Action } from "./Action.tsx";
import { useOperator } from "./use-operator.ts";

const RECORD_COST = storageCost(STORAGE_BYTES.claim);
const MAX_RECORDS = 10_000;

export function PrepayClaims({ tokenId }: { tokenId: string }): ReactNode {
  const { exchange, book, anyone } = useOperator();
  const nearText = useNearText();
  const { label } = book.onNear(tokenId);
  return (
    <Action
      title={`Prepay claims of ${label}`}
      short="Prepay"
      review={(form) => {
        const count = form.read("count", (text) => parseInteger(text, 1, MAX_RECORDS));
        const payment = { accountId: anyone, deposit: BigInt(count) * RECORD_COST };
        return {
          summary: `${count} more for ${label}. The NEAR cannot be withdrawn.`,
          build: () => buildAdminCall(exchange, { ...payment, method: "prepay_claims", args: { token_id: tokenId } }),
        };
      }}
    >
      <Field
        name="count"
        label="Records"
        inputMode="numeric"
        initialFocus
        defaultValue="10"
        hint={`Each costs ${nearText(RECORD_COST, "up")}, and keeps one failed payout for its owner to claim.`}
      />
    </Action>
  );
}
