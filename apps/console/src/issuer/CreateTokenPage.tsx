import { buildCreateToken, MAX_NEW_TOKEN_DECIMALS } from "@estuary/amm-client";
import { MAX_SYMBOL_LENGTH } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import { base64 } from "@scure/base";
import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { openReview } from "../app/dialogs.ts";
import { useServices } from "../data/services.ts";
import { parseInteger, parsePositive, parseSubAccount } from "../text/parse.ts";
import { inlineImage, plainText } from "../text/untrusted.ts";
import { AccessKeyFields, readPublicKey } from "../transactions/AccessKeyFields.tsx";
import { ContractCodeNotice, useContractCode } from "../transactions/ContractCode.tsx";
import { Field, Form, type FormValues } from "../ui/Form.tsx";
import { Card, Fact, Facts } from "../ui/Layout.tsx";
import { useNearAccount } from "../wallets/connections.ts";
import { NearSubmit } from "../wallets/NearSubmit.tsx";
import { IssuerPage } from "./IssuerPage.tsx";

const MAX_NAME_LENGTH = 100;
/** In base64 it has to fit the contract's limit on arguments. */
const MAX_ICON_BYTES = 10_000;

function readText(form: FormValues, name: string, maxLength: number): string {
  return form.read(name, (text) => {
    if (text.length > 0 && text.length <= maxLength) return text;
    throw new Error(`Enter a ${name} of 1 to ${maxLength} characters.`);
  });
}

async function readIcon(form: FormValues): Promise<string | undefined> {
  const file = form.file("icon");
  if (!file) return undefined;
  const prefix = form.read("icon", () => {
    if (file.size > MAX_ICON_BYTES) throw new Error(`The icon has ${file.size} bytes; the limit is ${MAX_ICON_BYTES}.`);
    const head = inlineImage(`data:${file.type};base64,`);
    if (!head) throw new Error("The icon must be an SVG, PNG, JPEG or WebP image.");
    return head;
  });
  return prefix + base64.encode(new Uint8Array(await file.arrayBuffer()));
}

export default function CreateTokenPage(): ReactNode {
  const { adapter } = useServices();
  const accountId = useNearAccount();
  const isLaunch = useSearchParams()[0].get("then") === "launch";
  const readCode = useContractCode("token");

  async function review(form: FormValues): Promise<void> {
    if (!accountId) return;
    const name = readText(form, "name", MAX_NAME_LENGTH);
    const symbol = readText(form, "symbol", MAX_SYMBOL_LENGTH);
    const decimals = form.read("decimals", (text) => parseInteger(text, 0, MAX_NEW_TOKEN_DECIMALS));
    const totalSupply = form.read("supply", (text) => parsePositive(text, decimals));
    const tokenId = form.read("account", (text) => parseSubAccount(text, accountId));
    const publicKey = readPublicKey(form);
    const metadata = { name, symbol, decimals, icon: await readIcon(form) };
    const warning =
      "With no access key, nobody can ever change this token or take back the NEAR that pays for its storage.";
    openReview({
      title: "Create a token",
      summary: (
        <Facts>
          <Fact label="Name">{plainText(name, MAX_NAME_LENGTH)}</Fact>
          <Fact label="Supply, all yours">
            {formatAmount(totalSupply, decimals, { group: true })} {plainText(symbol, MAX_SYMBOL_LENGTH)}
          </Fact>
          <Fact label="Account">{tokenId}</Fact>
        </Facts>
      ),
      build: async () =>
        buildCreateToken(adapter.rpc, {
          accountId,
          tokenId,
          ...(await readCode()),
          metadata,
          totalSupply,
          publicKey,
        }),
      irreversible: publicKey ? undefined : { warning, phrase: tokenId },
      exportable: true,
      success: `The token exists, and ${accountId} holds all of it.`,
      onDone: () =>
        isLaunch
          ? { label: "Go on with the launch", href: `/auctions/new?token=${tokenId}` }
          : { label: "Register it, or open a pool", href: `/tokens?token=near:${tokenId}` },
    });
  }

  return (
    <IssuerPage>
      <Card
        title="A new NEP-141 token"
        summary="One transaction creates its account, deploys its code and mints a fixed supply."
      >
        <ContractCodeNotice name="token" />
        <Form onSubmit={review}>
          <div className="columns fields">
            <Field name="name" label="Name" autoCapitalize="words" />
            <Field name="symbol" label="Symbol" autoCapitalize="characters" />
          </div>
          <div className="columns fields">
            <Field name="supply" label="Total supply" inputMode="decimal" />
            <Field name="decimals" label="Decimals" inputMode="numeric" defaultValue="18" />
          </div>
          <Field
            name="account"
            label="Account"
            suffix={accountId && `.${accountId}`}
            hint="The token's address: a sub-account of yours."
          />
          <Field
            name="icon"
            label="Icon (optional)"
            type="file"
            accept="image/svg+xml,image/png,image/jpeg,image/webp"
            hint="Up to 10 KB. It is stored on chain."
          />
          <AccessKeyFields hint="Holders can then trust that the code and the supply never change." />
          <NearSubmit>Review the cost</NearSubmit>
        </Form>
      </Card>
    </IssuerPage>
  );
}
