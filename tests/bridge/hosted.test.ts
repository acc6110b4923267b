// The exchange with no relayer of its own: a model of Omni Bridge's hosted relayer carries, and a keeper helps it.
import { afterAll, beforeAll, describe } from "vitest";
import { keeperSuite } from "./hosted/keeper.suite.ts";
import { modelSuite } from "./hosted/model.suite.ts";
import { startStage } from "./hosted/stage.ts";
import { strangerSuite } from "./hosted/stranger.suite.ts";
import { BRIDGE } from "./test/harness.ts";

const stage = {};
beforeAll(async () => Object.assign(stage, await startStage()));
afterAll(() => stage.stop?.());

describe(`the hosted relayer alone, on ${BRIDGE}`, () => modelSuite(stage));
describe(`the hosted relayer and a keeper, on ${BRIDGE}`, () => keeperSuite(stage));
describe(`a stranger's token, on ${BRIDGE}`, () => strangerSuite(stage));
