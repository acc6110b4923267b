import { CONTRACTS_VERSION, type SourceMetadata } from "../interface/source-metadata.ts";

export interface Release {
  link: string;
  source: string;
  image: string;
  command: string[];
}

/** Set by the build of a release. */
declare const ESTUARY_RELEASE: Release | undefined;

/**
 * NEP-330's answer, as JSON. Call it at the top level: that runs at build time, so calls load the text and no code.
 * @param standards Versions by name.
 */
export function describeSource(contract: string, standards: Record<string, string>): string {
  const release = typeof ESTUARY_RELEASE === "undefined" ? null : ESTUARY_RELEASE;
  const metadata: SourceMetadata = {
    version: CONTRACTS_VERSION,
    link: release?.link ?? null,
    standards: Object.entries({ ...standards, nep330: "1.3.0" }).map(([standard, version]) => ({ standard, version })),
    build_info: release && {
      build_environment: release.image,
      source_code_snapshot: release.source,
      contract_path: "",
      build_command: release.command,
      output_wasm_path: `packages/amm-contracts/build/${contract}.wasm`,
    },
  };
  return JSON.stringify(metadata);
}
