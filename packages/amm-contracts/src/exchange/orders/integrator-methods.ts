import { call, near, view } from "near-sdk-js";
import { MAX_INTEGRATOR_FEE_BPS } from "../../interface/limits.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import type { IntegratorView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { integerIn, natural } from "../../runtime/readers.ts";
import { billCaller } from "../ledger/billing.ts";
import { nextNumber } from "../ledger/counters.ts";
import { emit } from "../ledger/emit.ts";
import { findIntegrator, saveIntegrator } from "./integrators.ts";

@NearBindgen({})
export class IntegratorMethods {
  @call({ payableFunction: true })
  register_integrator(input: Input): number {
    const max_fee_bps = integerIn(input.fields().max_fee_bps, "max_fee_bps", 1, MAX_INTEGRATOR_FEE_BPS);
    const integrator = { number: nextNumber("integrator"), account_id: near.predecessorAccountId(), max_fee_bps };
    saveIntegrator(integrator);
    emit("integrator_registered", integrator);
    billCaller(storageCost(STORAGE_BYTES.integrator));
    return integrator.number;
  }

  @view({})
  get_integrator(input: Input): IntegratorView | null {
    return findIntegrator(natural(input.fields().number, "number"));
  }
}
