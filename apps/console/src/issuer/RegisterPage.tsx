import { type Chain, type ChainAddress, chainOf, localAddressOf, MAX_SYMBOL_LENGTH } from "@estuary/amm-contracts";
import { chainNameOf, parseTokenAddress } from "@estuary/bridge-adapter";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useSearchParams } from "wouter";
import { chainsOf } from "../data/chains.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { shorten } from "../text/format.ts";
import { tryParse } from "../text/parse.ts";
import { plainText } from "../text/untrusted.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { Field, Form, type FormValues, Select } from "../ui/Form.tsx";
import { Card } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { useFaucetOffer } from "../wallets/use-wallets.ts";
import { IssuerPage } from "./IssuerPage.tsx";
import { RegistrationCards } from "./RegistrationCards.tsx";
import { forgetRegistration, registrationStore } from "./registrations.ts";

function Unfinished(): ReactNode {
  const { network } = useServices();
  const saved = useStore(registrationStore).filter((registration) => registration.network === network.name);
  if (saved.length === 0) return null;
  return (
    <Card title="Unfinished">
      <ul className="entries">
        {saved.map(({ token, symbol }) => (
          <li key={token} className="entry">
            <span className="lines grow">
              <strong>{plainText(symbol, MAX_SYMBOL_LENGTH)}</strong>
              <span className="small muted">{token}</span>
            </span>
            <Link className="button soft compact" href={`/tokens?token=${token}`}>
              Resume
            </Link>
            <IconButton icon={X} label={`Forget ${token}`} onClick={() => forgetRegistration(network.name, token)} />
          </li>
        ))}
      </ul>
    </Card>
  );
}

function Samples(): ReactNode {
  const { network } = useServices();
  const samples = (useFaucetOffer().data?.unregisteredTokens ?? []) as ChainAddress[];
  if (samples.length === 0) return null;
  return (
    <p className="row wrap small muted">
      Test tokens to try:
      {samples.map((token) => (
        <Link key={token} href={`/tokens?token=${token}`}>
          {chainNameOf(network, chainOf(token))} {shorten(localAddressOf(token))}
        </Link>
      ))}
    </p>
  );
}

export default function RegisterPage(): ReactNode {
  const { network } = useServices();
  const [params, setParams] = useSearchParams();
  const { value: token, error } = tryParse(params.get("token") ?? "", parseTokenAddress);
  const options = chainsOf(network).map((value) => ({ value, label: chainNameOf(network, value) }));

  function lookUp(form: FormValues): void {
    const chain = form.text("chain") as Chain;
    setParams({
      token: form.read("address", (text) => parseTokenAddress(text, text.includes(":") ? undefined : chain)),
    });
  }

  return (
    <IssuerPage>
      <Card title="Find the token" summary="Registering makes it bridgeable. Anyone can do it, for any token.">
        <Form key={token} onSubmit={lookUp}>
          <div className="lookup">
            <Select name="chain" label="Chain" options={options} defaultValue={token && chainOf(token)} />
            <Field name="address" label="Token address" defaultValue={token && localAddressOf(token)} />
            <Button submit kind={token ? "plain" : "primary"}>
              Look up
            </Button>
          </div>
        </Form>
        {!token && <Samples />}
      </Card>
      {error && <Notice tone="bad">{error}</Notice>}
      {token ? <RegistrationCards key={token} token={token} /> : <Unfinished />}
    </IssuerPage>
  );
}
