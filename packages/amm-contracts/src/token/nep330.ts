import { near } from "near-sdk-js";
import { describeSource } from "../runtime/source-metadata.ts";

const SOURCE = describeSource("token", { nep141: "1.0.0", nep145: "1.0.0", nep148: "1.0.0" });

// A plain function, as the text is JSON already.
export function contract_source_metadata(): void {
  near.valueReturn(SOURCE);
}
