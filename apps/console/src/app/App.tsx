import { useQuery } from "@tanstack/react-query";
import { Compass } from "lucide-react";
import { lazy, type ReactNode } from "react";
import { Link, Route, Switch } from "wouter";
import { connectServices } from "../data/connect-services.ts";
import { READ_ONCE } from "../data/query-client.ts";
import { ServicesContext } from "../data/services.ts";
import { SwapPage } from "../swap/SwapPage.tsx";
import { Page } from "../ui/Layout.tsx";
import { Empty, Loaded } from "../ui/States.tsx";
import { Shell } from "./Shell.tsx";

const ActivityPage = lazy(() => import("../activity/ActivityPage.tsx"));
const TransferPage = lazy(() => import("../activity/TransferPage.tsx"));
const PortfolioPage = lazy(() => import("../portfolio/PortfolioPage.tsx"));
const PoolsPage = lazy(() => import("../pools/PoolsPage.tsx"));
const NewPoolPage = lazy(() => import("../pools/NewPoolPage.tsx"));
const PoolPage = lazy(() => import("../pools/PoolPage.tsx"));
const AuctionsPage = lazy(() => import("../auctions/AuctionsPage.tsx"));
const LaunchPage = lazy(() => import("../auctions/LaunchPage.tsx"));
const AuctionPage = lazy(() => import("../auctions/AuctionPage.tsx"));
const CreateTokenPage = lazy(() => import("../issuer/CreateTokenPage.tsx"));
const RegisterPage = lazy(() => import("../issuer/RegisterPage.tsx"));
const DeploymentsPage = lazy(() => import("../operator/DeploymentsPage.tsx"));
const DeployPage = lazy(() => import("../operator/DeployPage.tsx"));
const IntegratorPage = lazy(() => import("../operator/IntegratorPage.tsx"));
const DeploymentPage = lazy(() => import("../operator/DeploymentPage.tsx"));

function NotFound(): ReactNode {
  const action = <Link href="/">Go to Swap</Link>;
  return (
    <Page title="Page not found" narrow>
      <Empty icon={Compass} title="There is nothing at this address" action={action} />
    </Page>
  );
}

export function App(): ReactNode {
  const services = useQuery({ ...READ_ONCE, queryKey: ["services"], queryFn: connectServices });
  if (!services.data) {
    return (
      <main className="page narrow">
        <Loaded query={services} what="Estuary">
          {() => null}
        </Loaded>
      </main>
    );
  }
  return (
    <ServicesContext value={services.data}>
      <Shell>
        <Switch>
          <Route path="/" component={SwapPage} />
          <Route path="/activity" component={ActivityPage} />
          <Route path="/activity/:hash" component={TransferPage} />
          <Route path="/portfolio" component={PortfolioPage} />
          <Route path="/pools" component={PoolsPage} />
          <Route path="/pools/new" component={NewPoolPage} />
          <Route path="/pools/:id" component={PoolPage} />
          <Route path="/auctions" component={AuctionsPage} />
          <Route path="/auctions/new" component={LaunchPage} />
          <Route path="/auctions/:id" component={AuctionPage} />
          <Route path="/tokens" component={RegisterPage} />
          <Route path="/tokens/new" component={CreateTokenPage} />
          <Route path="/operate" component={DeploymentsPage} />
          <Route path="/operate/new" component={DeployPage} />
          <Route path="/operate/integrators" component={IntegratorPage} />
          <Route path="/operate/:exchangeId/:section" component={DeploymentPage} />
          <Route component={NotFound} />
        </Switch>
      </Shell>
    </ServicesContext>
  );
}
