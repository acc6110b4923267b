import {
  EVENT_STANDARD,
  EVENT_VERSION,
  type ExchangeEventData,
  type ExchangeEventName,
} from "../../interface/events.ts";
import { eventLogger } from "../../runtime/log.ts";

export const emitAll: <E extends ExchangeEventName>(event: E, data: ExchangeEventData[E][]) => void = eventLogger(
  EVENT_STANDARD,
  EVENT_VERSION,
);

export function emit<E extends ExchangeEventName>(event: E, data: ExchangeEventData[E]): void {
  emitAll(event, [data]);
}
