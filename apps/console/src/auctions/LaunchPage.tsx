// The issuer's whole way, in order. Each step is read from the chains, so it can be left and resumed anywhere.
import { getToken } from "@estuary/amm-client";
import type { ForeignChain } from "@estuary/amm-contracts";
import { chainNameOf, foreignChainsOf, getTokenAddresses, getTokenDetails } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link, useSearchParams } from "wouter";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { parseAccountId, tryParse } from "../text/parse.ts";
import { type TokenBook, unlistedToken } from "../tokens/token.ts";
import { WithTokens } from "../tokens/WithTokens.tsx";
import { Button } from "../ui/Button.tsx";
import { Field, Form } from "../ui/Form.tsx";
import { Card, Page } from "../ui/Layout.tsx";
import { Badge, Notice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { Steps, type StepView } from "../ui/Steps.tsx";
import { NewAuctionForm } from "./NewAuctionForm.tsx";

interface Progress {
  tokenId: string;
  registeredOn: ForeignChain[];
  routesTo: ForeignChain[];
  listed: boolean;
}

function LaunchSteps({ progress }: { progress?: Progress }): ReactNode {
  const { network } = useServices();
  const { tokenId, registeredOn = [], routesTo = [], listed = false } = progress ?? {};
  const names = (chains: ForeignChain[]): string => chains.map((chain) => chainNameOf(network, chain)).join(", ");
  const unrouted = registeredOn.filter((chain) => !routesTo.includes(chain));
  const step = (label: string, isDone: boolean, detail: ReactNode): StepView => ({
    label,
    status: isDone ? "done" : "waiting",
    detail,
  });
  const byOperator = (text: string): ReactNode => (
    <>
      <Badge tone="info">Needs the operator</Badge> {text}
      {tokenId && <Link href={`/operate/${network.near.exchange}/tokens`}>Open Operate</Link>}
    </>
  );
  const steps = [
    step(
      "Create the token",
      tokenId !== undefined,
      tokenId ?? <Link href="/tokens/new?then=launch">Create one from shared code</Link>,
    ),
    step(
      "Register it with the bridge",
      registeredOn.length > 0,
      <>
        {registeredOn.length > 0 ? `It is on ${names(registeredOn)}.` : "Without this, winners are paid on NEAR only."}
        {tokenId && <Link href={`/tokens?token=near:${tokenId}`}>Register it</Link>}
      </>,
    ),
    step(
      "Have it listed",
      listed,
      listed ? undefined : byOperator("Until then bidders are warned, and it cannot be sold from other chains."),
    ),
    step(
      "Have its routes opened",
      routesTo.length > 0 && unrouted.length === 0,
      routesTo.length > 0 && unrouted.length === 0
        ? `Winners can be paid on ${names(routesTo)}.`
        : byOperator(`Until then winners cannot be paid on ${names(unrouted) || "other chains"}.`),
    ),
    step("Auction it", false, "Only the first step must come before this one."),
  ];
  return (
    <Card title="The launch">
      <Steps steps={steps} />
    </Card>
  );
}

function TokenLaunch({ tokenId, book }: { tokenId: string; book: TokenBook }): ReactNode {
  const { adapter, network } = useServices();
  const address = `near:${tokenId}` as const;
  const query = useQuery({
    queryKey: ["launch", network.near.exchange, tokenId],
    async queryFn() {
      const [details, addresses, known] = await Promise.all([
        getTokenDetails(adapter, address),
        getTokenAddresses(adapter, tokenId),
        getToken(adapter.exchange(), tokenId),
      ]);
      const registeredOn = foreignChainsOf(network).filter((chain) => addresses[chain]);
      const routesTo = known?.routes.map(({ chain }) => chain) ?? [];
      return { details, progress: { tokenId, registeredOn, routesTo, listed: known?.listed === true } };
    },
    refetchInterval: REFRESH_MS,
  });
  return (
    <Loaded query={query} what="the token">
      {({ details, progress }) => (
        <>
          <LaunchSteps progress={progress} />
          <Card title="The auction" summary="All winners pay one price, and the pool opens at it.">
            <NewAuctionForm token={book.find(address) ?? unlistedToken(network, address, details)} book={book} />
          </Card>
        </>
      )}
    </Loaded>
  );
}

export default function LaunchPage(): ReactNode {
  const [params, setParams] = useSearchParams();
  const { value: tokenId, error } = tryParse(params.get("token") ?? "", parseAccountId);
  return (
    <Page title="Launch a token" narrow summary="Let bids from every chain find its price, and open its first pool.">
      {error && <Notice tone="bad">{error}</Notice>}
      {tokenId ? (
        <WithTokens>{(book) => <TokenLaunch key={tokenId} tokenId={tokenId} book={book} />}</WithTokens>
      ) : (
        <>
          <LaunchSteps />
          <Card title="I have a token">
            <Form onSubmit={(form) => setParams({ token: form.read("token", parseAccountId) })}>
              <Field name="token" label="Its account on NEAR" />
              <Button submit kind="primary">
                Continue
              </Button>
            </Form>
          </Card>
        </>
      )}
    </Page>
  );
}
