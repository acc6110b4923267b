import { ArrowLeftRight, Coins, Gauge, Gavel, History, SunMoon, Wallet, Waves } from "lucide-react";
import { lazy, type ReactNode, Suspense, useEffect, useRef } from "react";
import { Link, useLocation } from "wouter";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { shorten } from "../text/format.ts";
import { ChainIcon } from "../tokens/ChainIcon.tsx";
import { Button, IconButton } from "../ui/Button.tsx";
import { Badge } from "../ui/Notice.tsx";
import { Loading } from "../ui/States.tsx";
import { hasChosenWallet, useConnections } from "../wallets/connections.ts";
import { useDiscovery } from "../wallets/use-wallets.ts";
import { WalletDialog } from "../wallets/WalletDialog.tsx";
import { FAMILY_CHAINS } from "../wallets/wallet.ts";
import { openWallets, reviewStore, signedReviewStore, walletDialogStore } from "./dialogs.ts";
import { ErrorBoundary } from "./ErrorBoundary.tsx";
import { ExchangeBanner } from "./ExchangeBanner.tsx";
import { LazyDialog } from "./LazyDialog.tsx";
import { toggleTheme } from "./theme.ts";
import "./shell.css";

const ReviewDialog = lazy(async () => ({ default: (await import("../transactions/ReviewDialog.tsx")).ReviewDialog }));
const SignedReviewDialog = lazy(async () => ({
  default: (await import("../transactions/SignedReviewDialog.tsx")).SignedReviewDialog,
}));

const SECTIONS = [
  { href: "/", label: "Swap", icon: ArrowLeftRight },
  { href: "/portfolio", label: "Portfolio", icon: Wallet },
  { href: "/activity", label: "Activity", icon: History },
  { href: "/pools", label: "Pools", icon: Waves },
  { href: "/auctions", label: "Auctions", icon: Gavel },
  { href: "/tokens", label: "Tokens", icon: Coins },
  { href: "/operate", label: "Operate", icon: Gauge },
];

function WalletButton(): ReactNode {
  const { near, evm, sol } = useConnections();
  const connections = [near, evm, sol].filter((connection) => connection !== undefined);
  const [first] = connections;
  if (!first) {
    return (
      <Button kind="primary" onClick={openWallets}>
        Connect
      </Button>
    );
  }
  return (
    <Button onClick={openWallets}>
      <span className="wallet-chains">
        {connections.map(({ wallet }) => (
          <ChainIcon key={wallet.family} chain={FAMILY_CHAINS[wallet.family]} size={18} />
        ))}
      </span>
      <span className="visually-hidden">Wallets: </span>
      <span className="wallet-address clip">{shorten(first.address)}</span>
    </Button>
  );
}

function Dialogs(): ReactNode {
  const review = useStore(reviewStore);
  const signed = useStore(signedReviewStore);
  const wallets = useStore(walletDialogStore);
  return (
    <>
      {review && (
        <LazyDialog>
          <ReviewDialog review={review} onClose={() => reviewStore.set(undefined)} />
        </LazyDialog>
      )}
      {signed && (
        <LazyDialog>
          <SignedReviewDialog review={signed} onClose={() => signedReviewStore.set(undefined)} />
        </LazyDialog>
      )}
      {wallets && <WalletDialog family={wallets.family} onClose={() => walletDialogStore.set(undefined)} />}
    </>
  );
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const { network } = useServices();
  const [location] = useLocation();
  const section = `/${location.split("/")[1]}`;
  useDiscovery(hasChosenWallet());

  // A new page starts at its top, for the eye and for the keyboard.
  const main = useRef<HTMLElement>(null);
  const shown = useRef(location);
  useEffect(() => {
    if (shown.current === location) return;
    shown.current = location;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [location]);

  return (
    <>
      <header className="header">
        <a className="skip-link button primary" href="#main">
          Skip to content
        </a>
        <Link href="/" className="brand">
          <img src="/icon.svg" alt="" width={30} height={30} /> Estuary
        </Link>
        <nav className="sections" aria-label="Main">
          {SECTIONS.map(({ href, label, icon: Icon }) => (
            <Link key={href} href={href} aria-current={href === section ? "page" : undefined}>
              <Icon size={20} />
              {label}
            </Link>
          ))}
        </nav>
        <div className="row">
          <Badge tone={network.near.networkId === "mainnet" ? "good" : "warn"}>
            <span className="network-name clip">{network.name}</span>
          </Badge>
          <IconButton icon={SunMoon} label="Switch between light and dark" onClick={toggleTheme} />
          <WalletButton />
        </div>
      </header>
      <ExchangeBanner />
      <main id="main" ref={main} tabIndex={-1}>
        <ErrorBoundary key={location}>
          <Suspense
            fallback={
              <div className="page">
                <Loading what="the page" />
              </div>
            }
          >
            {children}
          </Suspense>
        </ErrorBoundary>
      </main>
      <Dialogs />
    </>
  );
}
