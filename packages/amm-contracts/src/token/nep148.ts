import { view } from "near-sdk-js";
import type { TokenMetadata } from "../interface/token.ts";
import { NearBindgen } from "../runtime/bindgen.ts";
import { tokenMetadata } from "./ledger.ts";

@NearBindgen({})
export class Nep148 {
  @view({})
  ft_metadata(): TokenMetadata {
    return tokenMetadata();
  }
}
