import { type ReactNode, useState } from "react";
import { Checkbox, Field, type FormValues } from "../ui/Form.tsx";

/** Whether a new contract's account keeps a full-access key. */
export function AccessKeyFields({ hint }: { hint: string }): ReactNode {
  const [keyless, setKeyless] = useState(true);
  return (
    <>
      <Checkbox
        name="keyless"
        label="Leave no access key"
        hint={hint}
        checked={keyless}
        onChange={(event) => setKeyless(event.target.checked)}
      />
      {!keyless && (
        <Field
          name="publicKey"
          label="Public key"
          placeholder="ed25519:…"
          hint="Whoever holds its secret key can replace the code at any time."
        />
      )}
    </>
  );
}

/** Undefined for an account with no key. The builder checks the key's form. */
export function readPublicKey(form: FormValues): string | undefined {
  if (form.checked("keyless")) return undefined;
  return form.read("publicKey", (text) => {
    if (text) return text;
    throw new Error("Enter a public key, or leave no access key.");
  });
}
