import { near } from "near-sdk-js";
import { describeSource } from "../../runtime/source-metadata.ts";

const SOURCE = describeSource("exchange", { nep145: "1.0.0", nep297: "1.0.0" });

// A plain function, as the text is JSON already.
export function contract_source_metadata(): void {
  near.valueReturn(SOURCE);
}
