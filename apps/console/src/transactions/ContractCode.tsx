// How a new contract's code gets to the network: inside the transaction, or by reference to a published copy.
import { buildPublishCode, codeHash, isCodePublished, publishingCost } from "@estuary/amm-client";
import { storageCost } from "@estuary/amm-contracts";
import { queryOptions, useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { openReview } from "../app/dialogs.ts";
import { type Services, useServices } from "../data/services.ts";
import { fetchContract } from "../data/wasm.ts";
import { useNearText } from "../dollars/use-prices.ts";
import { Notice } from "../ui/Notice.tsx";
import { useConnections } from "../wallets/connections.ts";
import { ABLE_WALLETS, limitOf } from "../wallets/near-limits.ts";

type ContractName = "exchange" | "token";

interface Code {
  code: Uint8Array;
  published: boolean;
}

const COMMANDS = { exchange: "estuary deploy", token: "estuary token create" };

function codeQuery({ adapter }: Services, name: ContractName) {
  return queryOptions({
    queryKey: ["contract-code", name],
    async queryFn(): Promise<Code> {
      const code = await fetchContract(name);
      // A node that cannot answer leaves the way that needs no answer.
      return { code, published: await isCodePublished(adapter.rpc, await codeHash(code)).catch(() => false) };
    },
    structuralSharing: false,
    staleTime: 60_000,
  });
}

/** Gives a builder's `code` and `published`. The published copy is used wherever the connected wallet can. */
export function useContractCode(name: ContractName): () => Promise<Code> {
  const services = useServices();
  const queryClient = useQueryClient();
  const wallet = useConnections().near?.wallet;
  return async () => {
    const { code, published } = await queryClient.fetchQuery(codeQuery(services, name));
    return { code, published: published && !limitOf(wallet, "published") };
  };
}

function Publish({ name, code, accountId }: { name: ContractName; code: Uint8Array; accountId: string }): ReactNode {
  const { adapter } = useServices();
  const nearText = useNearText();
  const price = nearText(publishingCost(code), "up");
  const review = (): void =>
    openReview({
      title: `Publish the ${name}'s code`,
      summary: `Anyone can then create a${name === "token" ? "" : "n"} ${name} from it, without carrying or storing a copy.`,
      build: () => buildPublishCode(adapter.rpc, { accountId, code }),
      irreversible: { warning: `It burns ${price}.`, phrase: name },
      exportable: true,
      success: "The code is published.",
    });
  return (
    <p className="small muted">
      Its own copy of the code holds {nearText(storageCost(code.length), "up")}. For {price}, once, every later {name}{" "}
      on this network can share one.{" "}
      <button type="button" className="text-button" onClick={review}>
        Publish the code
      </button>
    </p>
  );
}

/** Stands above the form, so that a wallet's limit is known before anything is typed. */
export function ContractCodeNotice({ name }: { name: ContractName }): ReactNode {
  const { data } = useQuery(codeQuery(useServices(), name));
  const nearText = useNearText();
  const connection = useConnections().near;
  if (!data || !connection) return null;
  const { wallet, address } = connection;
  const others = (
    <>
      Connect {ABLE_WALLETS} instead, or run <code>{COMMANDS[name]}</code>.
    </>
  );
  const [noAccounts, noCode] = [limitOf(wallet, "accounts"), limitOf(wallet, "code")];
  if (data.published && !limitOf(wallet, "published")) {
    return <p className="small muted">This code is published on the network, so you pay for no copy of it.</p>;
  }
  if (!noAccounts && !noCode) {
    return limitOf(wallet, "publish") ? null : <Publish name={name} code={data.code} accountId={address} />;
  }
  return (
    <Notice tone="warn" title="This wallet cannot do this">
      <p>
        {noAccounts ?? noCode} {others}
      </p>
      {!noAccounts && (
        <p>
          It can once anyone has published the code, on this page or with <code>estuary publish {name}</code>. That
          burns {nearText(publishingCost(data.code), "up")}.
        </p>
      )}
    </Notice>
  );
}
