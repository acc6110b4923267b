import { buildRegisterIntegrator, getTokens, registeredIntegrator } from "@estuary/amm-client";
import { MAX_INTEGRATOR_FEE_BPS } from "@estuary/amm-contracts";
import { type ReactNode, useState } from "react";
import { openReview } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { formatBps } from "../text/format.ts";
import { parsePercent } from "../text/parse.ts";
import { Field, Form, type FormValues } from "../ui/Form.tsx";
import { Card, Page } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { NearSubmit } from "../wallets/NearSubmit.tsx";

function parseFee(text: string): number {
  const bps = parsePercent(text, MAX_INTEGRATOR_FEE_BPS);
  if (bps === 0) throw new Error("Enter a fee above zero.");
  return bps;
}

export default function IntegratorPage(): ReactNode {
  const { adapter } = useServices();
  const accountId = useNearAccount();
  const [number, setNumber] = useState<number>();

  function review(form: FormValues): void {
    if (!accountId) return;
    const exchange = adapter.exchange();
    const maxFeeBps = form.read("fee", parseFee);
    openReview({
      title: "Register as an integrator",
      summary: `Orders that name you pay ${accountId} up to ${formatBps(maxFeeBps)} of what they buy, in any token that is listed today.`,
      async build() {
        const tokenIds = (await getTokens(exchange)).filter(({ listed }) => listed).map(({ token_id }) => token_id);
        return buildRegisterIntegrator(exchange, { accountId, maxFeeBps, tokenIds });
      },
      success: "You are registered.",
      onDone: (outcomes) => void setNumber(registeredIntegrator(outcomes, exchange.exchangeId)),
    });
  }

  return (
    <Page title="Integrators" narrow summary="Take a fee on the orders that your app or your link brings.">
      {number !== undefined && (
        <Notice tone="good" title={`You are integrator ${number}`}>
          Link to <code>{`${location.origin}/?integrator=${number}`}</code>, or name that number in a quote.
        </Notice>
      )}
      <Card title="Register" summary="Fees gather in your deposits, which you withdraw under Pools.">
        <Form onSubmit={review}>
          <Field
            name="fee"
            label="Largest fee"
            inputMode="decimal"
            suffix="%"
            hint="At most 1%, and it can never be changed. An order may name less."
          />
          <NearSubmit>Review</NearSubmit>
        </Form>
      </Card>
    </Page>
  );
}
