import type { Deployment } from "@estuary/amm-client/manifest";
import { useMutation } from "@tanstack/react-query";
import { ChevronRight, Download, Gauge, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { formatTime } from "../text/format.ts";
import { tryParse } from "../text/parse.ts";
import { plainText } from "../text/untrusted.ts";
import { Button } from "../ui/Button.tsx";
import { download } from "../ui/download.ts";
import { Field } from "../ui/Form.tsx";
import { Card, Page } from "../ui/Layout.tsx";
import { Badge, Notice } from "../ui/Notice.tsx";
import { Empty } from "../ui/States.tsx";
import { importManifest, MANIFEST_FILE, manifestStore, readManifest } from "./manifest-store.ts";
import { useSwitch } from "./use-switch.ts";

function Row({ deployment }: { deployment: Deployment }): ReactNode {
  const { network } = useServices();
  const { exchangeId, deployedAt } = deployment;
  const { isCurrent, open } = useSwitch(exchangeId);
  const here = deployment.network === network.name;
  const name = (
    <span className="lines grow">
      <strong>{exchangeId}</strong>
      <span className="small muted">
        {plainText(deployment.network, 40)}
        {deployedAt && ` · deployed ${formatTime(Date.parse(deployedAt) / 1000)}`}
      </span>
    </span>
  );
  if (!here)
    return (
      <li className="entry">
        {name}
        <Badge>Another network</Badge>
      </li>
    );
  return (
    <li className="row">
      <Link className="entry grow" href={`/operate/${exchangeId}/health`}>
        {name}
        {isCurrent && <Badge tone="info">Traded here</Badge>}
        <ChevronRight size={18} className="muted" />
      </Link>
      {!isCurrent && (
        <Button size="compact" label={`Trade on ${exchangeId}`} onClick={() => open?.("/")}>
          Trade on it
        </Button>
      )}
    </li>
  );
}

export default function DeploymentsPage(): ReactNode {
  const { network, servedExchange: exchangeId } = useServices();
  const text = useStore(manifestStore);
  const manifest = tryParse(text, readManifest);
  const importing = useMutation({ mutationFn: importManifest });
  const kept = manifest.value?.deployments ?? [];
  const isKept = kept.some((each) => each.network === network.name && each.exchangeId === exchangeId);
  const deployments = exchangeId && !isKept ? [{ network: network.name, exchangeId }, ...kept] : kept;
  return (
    <Page
      title="Operate"
      narrow
      summary="Deploy exchanges, watch them and keep them running."
      actions={
        <>
          <Link className="button" href="/operate/integrators">
            Integrators
          </Link>
          <Link className="button primary" href="/operate/new">
            <Plus size={16} /> Deploy an exchange
          </Link>
        </>
      }
    >
      <Card title="Deployments">
        {deployments.length === 0 ? (
          <Empty icon={Gauge} title="No deployments yet">
            Deploy an exchange, or load a manifest.
          </Empty>
        ) : (
          <ul className="entries">
            {deployments.map((each) => (
              <Row key={`${each.network}/${each.exchangeId}`} deployment={each} />
            ))}
          </ul>
        )}
      </Card>
      <Card
        title="Manifest"
        summary={`The command line keeps deployments in ${MANIFEST_FILE}. This browser keeps its own copy.`}
        actions={
          <Button size="compact" onClick={() => download(MANIFEST_FILE, "application/json", text)}>
            <Download size={15} /> Save manifest
          </Button>
        }
      >
        {manifest.error && <Notice tone="bad">{manifest.error}</Notice>}
        <Field
          label="Load a manifest"
          type="file"
          accept=".json,application/json"
          error={importing.error?.message}
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) importing.mutate(file);
            // Lets the same file be chosen again once it is mended.
            target.value = "";
          }}
        />
        {importing.isSuccess && (
          <Notice tone="good">{`Loaded ${importing.data} ${importing.data === 1 ? "deployment" : "deployments"}.`}</Notice>
        )}
      </Card>
    </Page>
  );
}
