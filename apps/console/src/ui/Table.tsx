import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** For a column of buttons, whose title only screen readers need. */
  untitled?: boolean;
  /** Makes the title a button. */
  onSort?: () => void;
  sorted?: "ascending" | "descending";
}

interface TableProps<Row> {
  label: string;
  /** The first column names its row. */
  columns: [Column<Row>, ...Column<Row>[]];
  rows: Row[];
  /** The cells are short, so a phone shows them side by side. */
  figures?: boolean;
  keyOf: (row: Row) => string | number;
}

function Heading<Row>({ title, untitled, onSort, sorted }: Column<Row>): ReactNode {
  const Arrow = sorted === "ascending" ? ArrowUp : ArrowDown;
  return (
    <th scope="col" aria-sort={sorted}>
      {onSort ? (
        <button type="button" className="sort" onClick={onSort}>
          {sorted && <Arrow size={14} />} {title}
        </button>
      ) : (
        <span className={untitled ? "visually-hidden" : undefined}>{title}</span>
      )}
    </th>
  );
}

export function Table<Row>({ label, columns, rows, figures, keyOf }: TableProps<Row>): ReactNode {
  const [first, ...others] = columns;
  return (
    <table className={figures ? "table figures" : "table"} aria-label={label}>
      <thead>
        <tr>
          {columns.map((column) => (
            <Heading key={column.title} {...column} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={keyOf(row)}>
            <th scope="row">{first.cell(row)}</th>
            {others.map(({ title, cell, untitled }) => (
              <td key={title} data-label={untitled ? "" : title}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
