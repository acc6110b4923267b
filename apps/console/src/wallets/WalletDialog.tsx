import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Droplet, FlaskConical, Wallet as WalletIcon } from "lucide-react";
import type { ReactNode } from "react";
import { refreshChainData } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { inlineImage, plainText } from "../text/untrusted.ts";
import { ChainIcon } from "../tokens/ChainIcon.tsx";
import { Button, Spinner } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Identifier } from "../ui/Identifier.tsx";
import { FailureNotice, Notice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { connect, disconnect, familiesOf, useConnections, useOwnAddresses, walletStore } from "./connections.ts";
import { requestFunds, TEST_WALLET_PREFIX } from "./faucet.ts";
import { useDiscovery, useFaucetOffer } from "./use-wallets.ts";
import { FAMILY_CHAINS, FAMILY_NAMES, type Family, type Wallet } from "./wallet.ts";

type Connect = (wallets: Wallet[]) => void;

function isTestWallet(wallet: Wallet): boolean {
  return wallet.id.startsWith(TEST_WALLET_PREFIX);
}

function TestAccounts({ onConnect }: { onConnect: Connect }): ReactNode {
  const offer = useFaucetOffer();
  const wallets = Object.values(useStore(walletStore)).flat();
  return (
    <section className="inset stack tight">
      <h3 className="row">
        <FlaskConical size={16} /> Test accounts
      </h3>
      <p className="small muted">Funded on every chain of this network. They sign without asking.</p>
      <Loaded query={offer} what="test accounts">
        {(data) => (
          <div className="row wrap">
            {data.wallets.map(({ name }) => (
              <Button
                key={name}
                onClick={() => onConnect(wallets.filter((wallet) => wallet.id === TEST_WALLET_PREFIX + name))}
              >
                {name.charAt(0).toUpperCase() + name.slice(1)}
              </Button>
            ))}
          </div>
        )}
      </Loaded>
    </section>
  );
}

function FamilySection({ family, onConnect }: { family: Family; onConnect: Connect }): ReactNode {
  const connection = useConnections()[family];
  const wallets = useStore(walletStore)[family]?.filter((wallet) => !isTestWallet(wallet)) ?? [];
  const name = FAMILY_NAMES[family];
  return (
    <section className="stack tight" aria-label={`${name} wallets`}>
      <h3 className="row">
        <ChainIcon chain={FAMILY_CHAINS[family]} size={20} /> {name}
      </h3>
      {connection && (
        <div className="option outlined">
          <div className="lines grow">
            <Identifier value={connection.address} what={`${name} address`} />
            <span className="small muted clip">
              {isTestWallet(connection.wallet) ? "Test account" : plainText(connection.wallet.name, 40)}
            </span>
          </div>
          <Button size="compact" label={`Disconnect ${name} wallet`} onClick={() => disconnect(connection.wallet)}>
            Disconnect
          </Button>
        </div>
      )}
      {!connection &&
        wallets.map((wallet) => (
          <button key={wallet.id} type="button" className="option outlined" onClick={() => onConnect([wallet])}>
            {inlineImage(wallet.icon) ? <img src={wallet.icon} alt="" width={24} height={24} /> : <WalletIcon />}
            <strong className="clip">{plainText(wallet.name, 40)}</strong>
          </button>
        ))}
      {!connection && wallets.length === 0 && (
        <p className="small muted">No {name} wallet was found in this browser.</p>
      )}
    </section>
  );
}

function Faucet({ url }: { url: string }): ReactNode {
  const { network } = useServices();
  const queryClient = useQueryClient();
  const addresses = useOwnAddresses(network);
  const funding = useMutation({
    mutationFn: () => Promise.all(addresses.map((address) => requestFunds(url, address))),
    onSettled: () => refreshChainData(queryClient),
  });
  if (addresses.length === 0) return null;
  return (
    <>
      <Button kind="soft" busy={funding.isPending} onClick={funding.mutate}>
        <Droplet size={16} /> Get test tokens
      </Button>
      {funding.isSuccess && <Notice tone="good">Gas money and test tokens were sent to your wallets.</Notice>}
      {funding.isError && <FailureNotice error={funding.error} />}
    </>
  );
}

/** With `family`, offers that family alone. */
export function WalletDialog({ family, onClose }: { family?: Family; onClose: () => void }): ReactNode {
  const { network, faucetUrl } = useServices();
  const discovery = useDiscovery();
  const connecting = useMutation({ mutationFn: (wallets: Wallet[]) => Promise.all(wallets.map(connect)) });
  const onConnect: Connect = (wallets) => connecting.mutate(wallets, { onSuccess: onClose });
  return (
    <Dialog title={family ? `Connect your ${FAMILY_NAMES[family]} wallet` : "Wallets"} onClose={onClose}>
      <Loaded query={discovery} what="wallets">
        {() => (
          <>
            {faucetUrl && <TestAccounts onConnect={onConnect} />}
            {(family ? [family] : familiesOf(network)).map((each) => (
              <FamilySection key={each} family={each} onConnect={onConnect} />
            ))}
          </>
        )}
      </Loaded>
      {connecting.isPending && (
        <p className="row small muted" role="status">
          <Spinner /> Waiting for the wallet
        </p>
      )}
      {connecting.isError && <FailureNotice error={connecting.error} />}
      {faucetUrl && <Faucet url={faucetUrl} />}
      <p className="small muted">Your keys stay in your wallet. Estuary's server never sees them.</p>
    </Dialog>
  );
}
