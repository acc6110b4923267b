import { createContext, type InputHTMLAttributes, type ReactNode, use, useId, useState } from "react";
import { messageOf } from "../transactions/failure.ts";
import { FailureNotice } from "./Notice.tsx";

export interface FormValues {
  /** The field's trimmed text, parsed. Whatever `parse` throws is shown under that field. */
  read<Value>(name: string, parse: (text: string) => Value): Value;
  text(name: string): string;
  checked(name: string): boolean;
  file(name: string): File | undefined;
}

class FieldError extends Error {
  readonly field: string;

  constructor(field: string, cause: unknown) {
    super(messageOf(cause));
    this.field = field;
  }
}

const FormError = createContext<unknown>(undefined);

function valuesOf(form: HTMLFormElement): FormValues {
  const data = new FormData(form);
  const text = (name: string): string => String(data.get(name) ?? "").trim();
  return {
    text,
    checked: (name) => data.has(name),
    file(name) {
      const file = data.get(name);
      return file instanceof File && file.name !== "" ? file : undefined;
    },
    read(name, parse) {
      try {
        return parse(text(name));
      } catch (error) {
        form.querySelector<HTMLElement>(`[name="${name}"]`)?.focus();
        throw new FieldError(name, error);
      }
    },
  };
}

interface FormProps {
  onSubmit: (values: FormValues) => void | Promise<void>;
  children: ReactNode;
}

export function Form({ onSubmit, children }: FormProps): ReactNode {
  const [error, setError] = useState<unknown>();
  return (
    <form
      className="stack"
      noValidate
      onChange={() => setError(undefined)}
      onSubmit={async (event) => {
        event.preventDefault();
        event.stopPropagation();
        try {
          setError(undefined);
          await onSubmit(valuesOf(event.currentTarget));
        } catch (thrown) {
          setError(thrown);
        }
      }}
    >
      <FormError value={error}>{children}</FormError>
      {error !== undefined && !(error instanceof FieldError) && <FailureNotice error={error} />}
    </form>
  );
}

export interface FieldProps extends InputHTMLAttributes<HTMLInputElement> {
  label: string;
  hint?: ReactNode;
  suffix?: string;
  /** At the end of the label's line, where it takes no room from what is typed. */
  aside?: ReactNode;
  /** A button at the end of the box. */
  action?: ReactNode;
  /** For a field that is checked as it is typed. In a `Form`, errors arrive by `name`. */
  error?: string;
  /** Takes the focus when its dialog opens. */
  initialFocus?: boolean;
}

export function Field({ label, hint, suffix, aside, action, error, initialFocus, ...input }: FieldProps): ReactNode {
  const id = useId();
  const formError = use(FormError);
  const problem = error ?? (formError instanceof FieldError && formError.field === input.name && formError.message);
  return (
    <div className="field">
      <div className="field-head">
        <label htmlFor={id}>{label}</label>
        {aside}
      </div>
      <div className="input">
        <input
          id={id}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          maxLength={1000}
          aria-invalid={problem ? true : undefined}
          aria-describedby={problem || hint ? `${id}-note` : undefined}
          data-initial-focus={initialFocus || undefined}
          {...input}
        />
        {suffix && <span className="suffix clip">{suffix}</span>}
        {action}
      </div>
      {(problem || hint) && (
        <p id={`${id}-note`} className={problem ? "small bad" : "small muted"} role={problem ? "alert" : undefined}>
          {problem || hint}
        </p>
      )}
    </div>
  );
}

interface SelectProps {
  label: string;
  name: string;
  options: { value: string; label: string }[];
  defaultValue?: string;
  onChange?: (value: string) => void;
}

export function Select({ label, options, onChange, ...select }: SelectProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="input">
        <select id={id} onChange={(event) => onChange?.(event.target.value)} {...select}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}

interface CheckboxProps extends InputHTMLAttributes<HTMLInputElement> {
  label: string;
  hint?: string;
}

export function Checkbox({ label, hint, ...input }: CheckboxProps): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" {...input} />
      <span>
        {label}
        {hint && <span className="small muted"> {hint}</span>}
      </span>
    </label>
  );
}
