/** A build that failed because of the contract's source or size. The message names the cause. */
export class ContractBuildError extends Error {
  override readonly name = "ContractBuildError";
}
