import type { Command } from "commander";
import { define, run, withExchange, withExport } from "./define.ts";
import { integer, percent } from "./values.ts";

const load = (): Promise<typeof import("../commands/integrator.ts")> => import("../commands/integrator.ts");

export function defineIntegrator(program: Command): void {
  const group = define(program, "integrator", "Take a fee on the orders that your app builds", [
    "integrator register 0.25",
    "integrator show 0",
  ]);
  withExport(define(group, "register", "Get a number for orders to name", ["integrator register 0.25 NEAR USDC@eth"]))
    .argument("<max-fee>", "the most that an order may pay you, in percent: at most 1, and never changed", percent)
    .argument("[tokens...]", "to be paid in (default: every listed token)")
    .action(run(load, "register"));
  withExport(define(group, "add-tokens", "Be paid in further tokens", ["integrator add-tokens WETH"]))
    .argument("[tokens...]", "default: every listed token")
    .action(run(load, "addTokens"));
  withExchange(define(group, "show", "Show an integrator's fee, tokens and deposits", ["integrator show 0"]))
    .argument("<number>", "as `integrator register` gave it", integer(0))
    .action(run(load, "show"));
  withExport(define(group, "withdraw", "Withdraw your deposits, where fees gather", ["integrator withdraw"]))
    .argument("[tokens...]", "default: every token on deposit")
    .action(run(load, "withdraw"));
}
