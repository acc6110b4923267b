import { buildDeployExchange, codeHash } from "@estuary/amm-client";
import {
  DEFAULT_TIMELOCK_SECONDS,
  type ExchangeInit,
  MAX_PROTOCOL_SHARE_BPS,
  MAX_TIMELOCK_SECONDS,
} from "@estuary/amm-contracts";
import type { ReactNode } from "react";
import { openReview } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { formatDuration } from "../text/format.ts";
import { parseAccountId, parseAccountIds, parseInteger, parsePercent, parseSubAccount } from "../text/parse.ts";
import { AccessKeyFields, readPublicKey } from "../transactions/AccessKeyFields.tsx";
import { ContractCodeNotice, useContractCode } from "../transactions/ContractCode.tsx";
import { Field, Form, type FormValues } from "../ui/Form.tsx";
import { Identifier } from "../ui/Identifier.tsx";
import { Fact, Facts, Page } from "../ui/Layout.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { NearSubmit } from "../wallets/NearSubmit.tsx";
import { readManifest, recordDeployment } from "./manifest-store.ts";

export default function DeployPage(): ReactNode {
  const { adapter, network } = useServices();
  const accountId = useNearAccount();
  const readCode = useContractCode("exchange");

  async function review(form: FormValues): Promise<void> {
    if (!accountId) return;
    const exchangeId = form.read("account", (text) => parseSubAccount(text, accountId));
    const init = {
      owner_id: form.read("owner", (text) => (text ? parseAccountId(text) : accountId)),
      guardians: form.read("guardians", parseAccountIds),
      protocol_share_bps: form.read("share", (text) => parsePercent(text, MAX_PROTOCOL_SHARE_BPS)),
      timelock_seconds: form.read("timelock", (text) => parseInteger(text, 0, MAX_TIMELOCK_SECONDS / 3600) * 3600),
      bridge_id: network.near.bridge,
      wnear_id: network.near.wnear,
    } satisfies ExchangeInit;
    const publicKey = readPublicKey(form);
    // A manifest that cannot take the record is reported before anything is paid for.
    readManifest();
    const { code, published } = await readCode();
    const hash = await codeHash(code);
    const warning =
      "With no access key, the code changes only through the owner's timelocked upgrades, and its storage deposit stays for good.";
    openReview({
      title: "Deploy an exchange",
      summary: (
        <Facts>
          <Fact label="Account">{exchangeId}</Fact>
          <Fact label="Owner">{init.owner_id}</Fact>
          <Fact label="Bridge">{init.bridge_id}</Fact>
          <Fact label="Timelock">{formatDuration(init.timelock_seconds)}</Fact>
          <Fact label={`Code, ${Math.round(code.length / 1000)} KB`}>
            <Identifier value={hash} what="code hash" />
          </Fact>
        </Facts>
      ),
      build: () => buildDeployExchange(adapter.rpc, { accountId, exchangeId, code, published, init, publicKey }),
      irreversible: publicKey ? undefined : { warning, phrase: exchangeId },
      exportable: true,
      success: "The exchange is deployed, and recorded in this browser's manifest.",
      onDone([outcome]) {
        const record = {
          ownerId: init.owner_id,
          bridgeId: init.bridge_id,
          codeHash: hash,
          transactionHash: outcome?.transaction.hash,
        };
        recordDeployment({ network: network.name, exchangeId, ...record, deployedAt: new Date().toISOString() });
        return { label: "Open the deployment", href: `/operate/${exchangeId}/readiness` };
      },
    });
  }

  return (
    <Page
      title="Deploy an exchange"
      narrow
      summary="One transaction creates its account, deploys the code and initialises it."
    >
      <div className="card stack">
        <ContractCodeNotice name="exchange" />
        <Form onSubmit={review}>
          <Field
            name="account"
            label="Account"
            suffix={accountId && `.${accountId}`}
            hint="The exchange's address: a sub-account of yours."
          />
          <Field
            name="owner"
            label="Owner"
            placeholder={accountId}
            hint="Changes settings and upgrades the code. It can be a multisig or a DAO."
          />
          <Field
            name="guardians"
            label="Guardians (optional)"
            hint="Accounts that can pause trading, separated by commas."
          />
          <div className="columns fields">
            <Field name="share" label="Protocol's share of fees" suffix="%" inputMode="decimal" defaultValue="0" />
            <Field
              name="timelock"
              label="Upgrade timelock"
              suffix="hours"
              inputMode="numeric"
              defaultValue={DEFAULT_TIMELOCK_SECONDS / 3600}
            />
          </div>
          <AccessKeyFields hint="The account is locked from the start. With a key, you can lock it later." />
          <NearSubmit>Review the cost</NearSubmit>
        </Form>
      </div>
    </Page>
  );
}
