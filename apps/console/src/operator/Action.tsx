import { type ReactNode, useState } from "react";
import { openReview, type Review } from "../app/dialogs.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Form, type FormValues } from "../ui/Form.tsx";

type Request = Pick<Review, "summary" | "build" | "irreversible"> & { success?: string };

type ActionProps = {
  /** Names the button for screen readers, and its dialogs. */
  title: string;
  /** The button's text, if shorter than the title. */
  short?: string;
  danger?: boolean;
} & (
  | { children?: undefined; review: () => Request }
  /** Fields to fill in first. */
  | { children: ReactNode; review: (form: FormValues) => Request | Promise<Request> }
);

/** An operator's button. Whatever it builds can be signed here or exported unsigned. */
export function Action(props: ActionProps): ReactNode {
  const { title, short, danger } = props;
  const [asking, setAsking] = useState(false);
  function show(request: Request): void {
    setAsking(false);
    openReview({ title, exportable: true, success: "The change is on chain.", ...request });
  }
  return (
    <>
      <Button
        size="compact"
        kind={danger ? "danger" : "plain"}
        label={title}
        onClick={() => (props.children === undefined ? show((props.review as () => Request)()) : setAsking(true))}
      >
        {short ?? title}
      </Button>
      {asking && (
        <Dialog title={title} onClose={() => setAsking(false)}>
          <Form onSubmit={async (form) => show(await props.review(form))}>
            {props.children}
            <Button submit kind="primary" size="large">
              Review
            </Button>
          </Form>
        </Dialog>
      )}
    </>
  );
}

/** A setting or a state, with the buttons that change it. */
export function Setting({
  name,
  value,
  children,
}: {
  name: ReactNode;
  value: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="entry setting">
      <div className="lines grow">
        <strong>{name}</strong>
        <span className="small muted">{value}</span>
      </div>
      <div className="row wrap">{children}</div>
    </li>
  );
}
