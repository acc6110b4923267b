// What other people's programs see, on one devnet with two days of history. Each suite passes alone.
import { describe } from "vitest";
import { listingSuite } from "../test/public/listings.ts";
import { quoteSuite } from "../test/public/quotes.ts";
import { releasedClientSuite } from "../test/public/released-client.ts";
import { useStage } from "../test/public/stage.ts";

const stage = useStage();

describe("quotes", () => quoteSuite(stage));
describe("listings", () => listingSuite(stage));
describe("the released client", () => releasedClientSuite(stage));
