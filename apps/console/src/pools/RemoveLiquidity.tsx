import type { UnsignedTransaction } from "@estuary/amm-client";
import type { ReactNode } from "react";
import { openReview } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { settingsStore } from "../swap/settings.ts";
import { formatBps } from "../text/format.ts";
import type { Token } from "../tokens/token.ts";
import { Checkbox, Form, type FormValues } from "../ui/Form.tsx";
import { Fact, Facts } from "../ui/Layout.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { NearSubmit } from "../wallets/NearSubmit.tsx";
import { AmountFacts } from "./Amounts.tsx";
import { PartField, type PartProps, partOf } from "./PartField.tsx";

interface RemoveProps extends PartProps {
  tokens: Token[];
  /** The position's shares, or its liquidity. */
  held: bigint;
  preview(part: bigint, slippageBps: number): { amounts: bigint[]; minAmounts: bigint[] };
  build(
    part: bigint,
    request: { accountId: string; minAmounts: bigint[]; unwrapNear: boolean },
  ): Promise<UnsignedTransaction[]>;
}

/** A NEAR account takes each token, from a pool of any kind. */
export function RemoveLiquidity({ tokens, held, preview, build, ...field }: RemoveProps): ReactNode {
  const { network } = useServices();
  const accountId = useNearAccount();
  const { slippageBps } = useStore(settingsStore);
  const shares = partOf(held, field.percent);
  const { amounts, minAmounts } = preview(shares, slippageBps);
  const facts = <AmountFacts tokens={tokens} amounts={amounts} />;

  function review(form: FormValues): void {
    if (!accountId || shares === 0n) return;
    const request = { accountId, minAmounts, unwrapNear: form.checked("unwrap") };
    openReview({
      title: "Remove liquidity",
      summary: (
        <Facts>
          {facts}
          <Fact label="Slippage">{formatBps(slippageBps)}</Fact>
        </Facts>
      ),
      build: () => build(shares, request),
      advice: "Whatever has left the pool and not reached your wallet is on deposit. Withdraw it under Pools.",
      success: "The tokens are in your wallet.",
    });
  }

  return (
    <Form onSubmit={review}>
      <PartField {...field} />
      {tokens.some(({ nearId }) => nearId === network.near.wnear) && (
        <Checkbox name="unwrap" label="Receive wNEAR as NEAR" defaultChecked />
      )}
      <Facts>{facts}</Facts>
      <NearSubmit disabled={shares === 0n}>Remove liquidity</NearSubmit>
    </Form>
  );
}
