import { expect, it } from "vitest";
import { assertSuccess, exchangeEvents, findFailures } from "../index.ts";

const receipt = (executor_id, status, logs = []) => ({ id: "r", outcome: { executor_id, status, logs } });
const OK = { SuccessValue: "" };
const failed = (kind) => ({ Failure: { ActionError: { index: 0, kind } } });
const panicked = (text) => failed({ FunctionCallError: { ExecutionError: `Smart contract panicked: ${text}` } });
const outcomeOf = (...receipts) => ({
  status: OK,
  transaction_outcome: receipt("alice.near", OK),
  receipts_outcome: receipts,
});

it.each([
  [panicked("ERR_PAUSED: the exchange is paused"), "PAUSED", "x.near refused: the exchange is paused. Try again once"],
  [panicked("The account doesn't have enough balance"), "PANIC", "x.near refused the call: The account doesn't have"],
  [panicked("MethodNotFound"), "PANIC", "refused the call"],
  [failed({ FunctionCallError: { ExecutionError: "Exceeded the prepaid gas." } }), "OUT_OF_GAS", "Attach more"],
  [failed({ FunctionCallError: { MethodResolveError: "MethodNotFound" } }), "NO_METHOD", "x.near"],
  [failed({ AccountDoesNotExist: { account_id: "x.near" } }), "UNKNOWN_ACCOUNT", "x.near does not exist"],
  [failed({ SomethingNew: {} }), "ACTION_FAILED", "SomethingNew"],
])("finds a failure behind a successful status (%#)", (status, code, message) => {
  const outcome = outcomeOf(receipt("token.near", OK), receipt("x.near", status));
  expect(findFailures(outcome)).toMatchObject([{ code, accountId: "x.near" }]);
  expect(() => assertSuccess(outcome)).toThrow(message);
});

it("keeps a contract's panic short and free of terminal controls", () => {
  const [{ message }] = findFailures(outcomeOf(receipt("x.near", panicked(`\u001b[2J\u202e${"a".repeat(9000)}`))));
  expect(message).toMatch(/^[ -~]{1,400}…$/);
});

it("takes events only from the exchange's receipts that succeeded", () => {
  const log = (seconds) =>
    `EVENT_JSON:{"standard":"estuary","version":"1.0.0","event":"timelock_changed","data":[{"seconds":${seconds}}]}`;
  const outcome = outcomeOf(
    receipt("amm.near", OK, [log(1)]),
    receipt("imitator.near", OK, [log(2)]),
    receipt("amm.near", panicked("no"), [log(3)]),
  );
  expect(exchangeEvents(outcome, "amm.near")).toEqual([{ event: "timelock_changed", data: { seconds: 1 } }]);
});
