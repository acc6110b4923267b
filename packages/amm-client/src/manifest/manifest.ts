import { isAccountId } from "@estuary/amm-contracts";
import { z } from "zod";
import { checkValue, decodeJson } from "./file.ts";

export const MANIFEST_VERSION = 1;

export interface Deployment {
  /** The name of a network, such as `testnet`. With `exchangeId` it identifies the deployment. */
  network: string;
  exchangeId: string;
  /** The rest is a record of how it was deployed. The chain has the current values. */
  ownerId?: string;
  bridgeId?: string;
  codeHash?: string;
  /** ISO 8601. */
  deployedAt?: string;
  transactionHash?: string;
}

export interface Manifest {
  version: typeof MANIFEST_VERSION;
  deployments: Deployment[];
}

const accountId = z.string().trim().refine(isAccountId, "expected a NEAR account id, such as exchange.example.near");
const hash = z
  .string()
  .trim()
  .regex(/^[1-9A-HJ-NP-Za-km-z]{32,44}$/, "expected a base58 hash");

/** Also takes a space for the T, and an offset with no colon. A time with no zone is ambiguous, and is refused. */
const time = z
  .string()
  .trim()
  .transform((text) => text.replace(" ", "T").replace(/([+-]\d\d)(\d\d)$/, "$1:$2"))
  .pipe(z.iso.datetime({ offset: true, error: "expected a time such as 2026-01-31T12:00:00Z" }));

const sameDeployment = (a: Deployment, b: Deployment): boolean =>
  a.network === b.network && a.exchangeId === b.exchangeId;

// Unknown fields are kept, so that saving a manifest never drops what a person or a later release added.
const deploymentSchema = z.looseObject({
  network: z.string().trim().min(1, "expected the name of a network"),
  exchangeId: accountId,
  ownerId: accountId.optional(),
  bridgeId: accountId.optional(),
  codeHash: hash.optional(),
  deployedAt: time.optional(),
  transactionHash: hash.optional(),
});

const manifestSchema = z.looseObject({
  version: z.literal(MANIFEST_VERSION, {
    error: ({ input }) =>
      typeof input === "number" && input > MANIFEST_VERSION
        ? `version ${input} was written by a newer release of Estuary. Upgrade to read it`
        : `expected the number ${MANIFEST_VERSION}`,
  }),
  deployments: z.array(deploymentSchema).superRefine((deployments, context) => {
    deployments.forEach((deployment, index) => {
      const first = deployments.findIndex((other) => sameDeployment(other, deployment));
      if (first < index) context.addIssue({ code: "custom", path: [index], message: `repeats deployments[${first}]` });
    });
  }),
});

export function emptyManifest(): Manifest {
  return { version: MANIFEST_VERSION, deployments: [] };
}

/** @throws FileError. A caller that gets one must leave the file as it is. */
export function decodeManifest(bytes: Uint8Array, file: string): Manifest {
  return decodeJson(bytes, file, manifestSchema);
}

/** @throws FileError rather than write what could not be read back. */
export function encodeManifest(manifest: Manifest): string {
  return `${JSON.stringify(checkValue(manifest, "manifest", manifestSchema), null, 2)}\n`;
}

/** Adds a deployment, or updates the given fields of the one with the same network and account. */
export function withDeployment(manifest: Manifest, deployment: Deployment): Manifest {
  const { deployments } = manifest;
  const index = deployments.findIndex((other) => sameDeployment(other, deployment));
  if (index < 0) return { ...manifest, deployments: [...deployments, deployment] };
  const given = Object.fromEntries(Object.entries(deployment).filter(([, value]) => value !== undefined));
  return { ...manifest, deployments: deployments.with(index, { ...(deployments[index] as Deployment), ...given }) };
}
