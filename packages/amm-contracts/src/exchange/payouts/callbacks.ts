// The callbacks of every payout. An upgrade can land before one runs, so their names and arguments stay.

import { call } from "near-sdk-js";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { settleBridgeOut, settleRouteCheck } from "./bridge-out.ts";
import { settleSponsoredTransfer, settleTransfer } from "./transfer.ts";
import { settleNearTransfer, settleUnwrap } from "./unwrap.ts";

@NearBindgen({})
export class PayoutCallbacks {
  @call({ privateFunction: true })
  on_transfer(input: Input): void {
    settleTransfer(input.own());
  }

  @call({ privateFunction: true })
  on_sponsored_transfer(input: Input): void {
    settleSponsoredTransfer(input.own());
  }

  @call({ privateFunction: true })
  on_unwrapped(input: Input): void {
    settleUnwrap(input.own());
  }

  @call({ privateFunction: true })
  on_near_sent(input: Input): void {
    settleNearTransfer(input.own());
  }

  @call({ privateFunction: true })
  on_route_checked(input: Input): void {
    settleRouteCheck(input.own());
  }

  @call({ privateFunction: true })
  on_bridged(input: Input): void {
    settleBridgeOut(input.own());
  }
}
