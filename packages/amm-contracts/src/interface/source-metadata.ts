/** The package's version, which a test holds it to. */
export const CONTRACTS_VERSION = "0.1.0";

/** NEP-330. */
export interface SourceMetadata {
  version: string;
  /** The repository. Null, as is `build_info`, unless this is a release's build. */
  link: string | null;
  standards: { standard: string; version: string }[];
  build_info: {
    /** A Docker image. */
    build_environment: string;
    /** `git+URL?rev=commit` */
    source_code_snapshot: string;
    /** Where in the repository to run the command: at its root. */
    contract_path: string;
    build_command: string[];
    output_wasm_path: string;
  } | null;
}
