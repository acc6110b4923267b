import { parseTransactionHash, type TransferState } from "@estuary/bridge-adapter";
import { type Options, openSession } from "../session.ts";
import { EXIT } from "../terminal/errors.ts";
import { printResult } from "../terminal/output.ts";
import { describeTransfers, follow, lookUp } from "../tracking.ts";

const BAD_NEWS: TransferState[] = ["unknown", "failed", "stalled"];

export async function status(input: Options & { hash: string; wait?: boolean; index?: number }): Promise<void> {
  const { hash } = parseTransactionHash(input.hash);
  const session = await openSession(input);
  const found = await (input.wait ? follow : lookUp)(session, hash, input.index);
  printResult(input, found, describeTransfers(found, { withSteps: !input.wait }));
  if ((found.transfers ?? [found]).some(({ state }) => BAD_NEWS.includes(state))) process.exitCode = EXIT.attention;
}
