import type { Finding, GasMoney, Health } from "./responses.ts";

export interface HealthCheck {
  name: string;
  ok: boolean;
  /** Untrusted text, as is `fix`. */
  detail: string;
  fix: string | null;
}

/** The `part` of a problem or a warning about a signer's balance. */
export function gasMoneyPart({ role, chain }: Pick<GasMoney, "role" | "chain">): string {
  return `${role}'s gas money on ${chain}`;
}

function failed({ part, message, fix }: Finding): HealthCheck {
  return { name: part, ok: false, detail: message, fix: fix ?? "Look for this part in the server's log." };
}

/** A server's health as a checklist: whatever stops transfers, then each signer's gas money. */
export function checksOfHealth({ problems, warnings = [], gasMoney = [] }: Health): HealthCheck[] {
  const balances = gasMoney.map((signer): HealthCheck => {
    const name = gasMoneyPart(signer);
    const finding = [...problems, ...warnings].find(({ part }) => part === name);
    return finding ? failed(finding) : { name, ok: true, detail: `It pays for ${signer.stepsLeft} steps.`, fix: null };
  });
  const stops = problems.filter(({ part }) => !balances.some(({ name }) => name === part)).map(failed);
  const clear = { name: "transfers", ok: true, detail: "The server knows of nothing else that stops them.", fix: null };
  return [...(stops.length > 0 ? stops : [clear]), ...balances];
}
