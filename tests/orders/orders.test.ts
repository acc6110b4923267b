import { describe } from "vitest";
import { pieces } from "./pieces.ts";
import { samePrice } from "./same-price.ts";
import { signedActions } from "./signed-actions.ts";
import { useStage } from "./stage.ts";

describe("for a user on another chain", { timeout: 240_000 }, () => {
  useStage();
  describe("the same price", samePrice);
  describe("signed actions", signedActions);
  // Last, because it moves the chains' clocks.
  describe("large and patient orders", pieces);
});
