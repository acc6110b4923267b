import { actions } from "./actions.ts";
import { altBn128 } from "./alt-bn128.ts";
import { bls12381 } from "./bls12381.ts";
import { crypto } from "./crypto.ts";
import type { HostFunction } from "./define.ts";
import { environment } from "./environment.ts";
import { logs } from "./logs.ts";
import { promises } from "./promises.ts";
import { storage } from "./storage.ts";
import { yields } from "./yield.ts";

/** Everything that a contract may import from `env`. */
export const HOST_FUNCTIONS: ReadonlyMap<string, HostFunction> = new Map(
  [environment, logs, storage, promises, actions, yields, crypto, altBn128, bls12381].flatMap(Object.entries),
);
