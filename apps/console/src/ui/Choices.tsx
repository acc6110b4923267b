import { type ReactNode, useId } from "react";
import { Link } from "wouter";

interface ChoicesProps<Value> {
  legend: string;
  showLegend?: boolean;
  options: { value: Value; label: ReactNode }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** Radio buttons drawn as pills. */
export function Choices<Value extends string | number>(props: ChoicesProps<Value>): ReactNode {
  const { legend, showLegend, options, value, onChange } = props;
  const name = useId();
  return (
    <fieldset>
      <legend className={showLegend ? "legend" : "visually-hidden"}>{legend}</legend>
      <div className="choices">
        {options.map((option) => (
          <label key={option.value}>
            <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
            {option.label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

interface SectionLinksProps {
  label: string;
  links: { href: string; label: string; current: boolean }[];
}

/** The same pills, as links between the sections of a page. */
export function SectionLinks({ label, links }: SectionLinksProps): ReactNode {
  return (
    <nav className="choices" aria-label={label}>
      {links.map((link) => (
        <Link key={link.href} href={link.href} aria-current={link.current ? "page" : undefined}>
          {link.label}
        </Link>
      ))}
    </nav>
  );
}
