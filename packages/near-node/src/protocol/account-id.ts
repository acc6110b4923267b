/** The sender of refunds. No account can take this name. */
export const SYSTEM = "system";

export function isValidAccountId(id: string): boolean {
  return id.length >= 2 && id.length <= 64 && /^[a-z\d]+(?:[-_.][a-z\d]+)*$/.test(id);
}

export function accountType(id: string): "named" | "near-implicit" | "eth-implicit" | "deterministic" {
  if (/^[\da-f]{64}$/.test(id)) return "near-implicit";
  if (/^0x[\da-f]{40}$/.test(id)) return "eth-implicit";
  return /^0s[\da-f]{40}$/.test(id) ? "deterministic" : "named";
}

export function isDirectSubAccount(id: string, parentId: string): boolean {
  return id.slice(id.indexOf(".") + 1) === parentId && id !== parentId;
}
