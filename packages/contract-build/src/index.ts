export { type BuildContractParameters, type BuiltContract, buildContract } from "./build-contract.ts";
export { ContractBuildError } from "./errors.ts";
