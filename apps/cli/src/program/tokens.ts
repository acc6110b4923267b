import { MAX_NEW_TOKEN_DECIMALS } from "@estuary/amm-client";
import { type Command, Option } from "commander";
import { define, run, withExchange, withKeys, withSending, withTypedConfirmation } from "./define.ts";
import { filled, integer, list } from "./values.ts";

export function withNewContract(command: Command): Command {
  return withTypedConfirmation(command)
    .option("--published", "use the code that `estuary publish` put on the network, and pay for no copy of it")
    .option("--public-key <key>", "the new account's full-access key (default: the signer's)", filled)
    .addOption(new Option("--keyless", "give the new account no access key, for good").conflicts("publicKey"));
}

export function defineTokens(program: Command): void {
  const token = define(program, "token", "List, create or register tokens", ["token list", "token register --help"]);

  withExchange(define(token, "list", "List the exchange's tokens on every chain", ["token list"])).action(
    run(() => import("../commands/tokens.ts"), "list"),
  );

  withExchange(define(token, "prices", "Show dollar prices", ["token prices", "token prices --stablecoin USDC@eth"]))
    .option(
      "--stablecoin <tokens>",
      "work them out from the chain, with these as a dollar (default: ask the server)",
      (text, earlier?: string[]) => list(filled(text), earlier),
    )
    .action(run(() => import("../commands/prices.ts"), "listPrices"));

  const balance = define(token, "balance", "Show a balance on any chain", [
    "token balance eth:USDC",
    "token balance NEAR provider.test.near",
  ]);
  withKeys(withExchange(balance))
    .argument("<token>", "a listed symbol or an address, after its chain unless that is NEAR")
    .argument("[owner]", "default: your own address on that chain")
    .action(run(() => import("../commands/tokens.ts"), "balance"));

  const create = define(token, "create", "Create a NEP-141 token in one transaction", [
    'token create gold --name "Gold Coin" --symbol GOLD --supply 1000000',
  ])
    .argument("<new-account>", "a sub-account of the signer, in full or by its first part")
    .requiredOption("--name <name>", "as wallets show it")
    .requiredOption("--symbol <symbol>", "as wallets show it")
    .requiredOption("--supply <amount>", "in whole tokens; it cannot change later")
    .option("--decimals <count>", "digits after the point", integer(0, MAX_NEW_TOKEN_DECIMALS), 18)
    .option("--icon <file>", "a small SVG, PNG, JPEG or WebP image", filled)
    .option("--owner <account>", "gets the supply (default: the signer)", filled);
  withNewContract(create).action(run(() => import("../commands/tokens.ts"), "create"));

  const register = define(token, "register", "Register a token with the bridge; run it again to resume", [
    "token register gold.trader.test.near --to eth,sol",
    "token register eth:0x1c7D4B196Cb0C7B01d743Fbc6116a902379C7238 --to base --dry-run",
  ]);
  withSending(register)
    .argument("<token>", "its address, after its chain unless that is NEAR")
    .option("--to <chains>", "where it should be besides its own chain and NEAR, such as eth,base,sol", list)
    .option("--strict", "stop at any warning, even with --yes")
    .action(run(() => import("../commands/register.ts"), "register"));
}
