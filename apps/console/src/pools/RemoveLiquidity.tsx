import type { UnsignedTransaction } from "@estuary/amm-client";
import { type ReactNode, useState } from "react";
import { openReview } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { settingsStore } from "../swap/settings.ts";
import { formatBps } from "../text/format.ts";
import { parsePercent, tryParse } from "../text/parse.ts";
import type { Token } from "../tokens/token.ts";
import { Choices } from "../ui/Choices.tsx";
import { Checkbox, Field, Form, type FormValues } from "../ui/Form.tsx";
import { Fact, Facts } from "../ui/Layout.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { NearSubmit } from "../wallets/NearSubmit.tsx";
import { AmountFacts } from "./Amounts.tsx";

const PRESETS = ["25", "50", "75", "100"].map((value) => ({ value, label: `${value}%` }));

interface RemoveProps {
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
export function RemoveLiquidity({ tokens, held, preview, build }: RemoveProps): ReactNode {
  const { network } = useServices();
  const accountId = useNearAccount();
  const { slippageBps } = useStore(settingsStore);
  const [percent, setPercent] = useState("100");
  const { value: bps = 0, error } = tryParse(percent, (text) => parsePercent(text, 10_000));
  const shares = (held * BigInt(bps)) / 10_000n;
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
      <Field
        label="Part to remove"
        suffix="%"
        inputMode="decimal"
        value={percent}
        error={error}
        onChange={(event) => setPercent(event.target.value)}
      />
      <Choices legend="Usual parts" options={PRESETS} value={percent} onChange={setPercent} />
      {tokens.some(({ nearId }) => nearId === network.near.wnear) && (
        <Checkbox name="unwrap" label="Receive wNEAR as NEAR" defaultChecked />
      )}
      <Facts>{facts}</Facts>
      <NearSubmit disabled={shares === 0n}>Remove liquidity</NearSubmit>
    </Form>
  );
}
