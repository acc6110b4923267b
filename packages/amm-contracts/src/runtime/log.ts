import { encode, near } from "near-sdk-js";
import { EVENT_PREFIX } from "../interface/events.ts";

/** Returns a function that logs NEP-297 events of one standard. */
export function eventLogger(standard: string, version: string): (event: string, data: object[]) => void {
  const head = `${EVENT_PREFIX}{"standard":"${standard}","version":"${version}","event":"`;
  return (event, data) => near.logUtf8(encode(`${head}${event}","data":${JSON.stringify(data)}}`));
}
