import { Gauge } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useServices } from "../data/services.ts";
import { Empty, Loaded } from "../ui/States.tsx";
import type { TokenBook } from "./token.ts";
import { useTokenBook } from "./use-tokens.ts";

/** For the pages that need an exchange: its tokens, or the reason why there are none. */
export function WithTokens({ children }: { children: (book: TokenBook) => ReactNode }): ReactNode {
  const { network } = useServices();
  const book = useTokenBook();
  if (!network.near.exchange) {
    return (
      <Empty icon={Gauge} title="This network has no exchange yet" action={<Link href="/operate/new">Deploy one</Link>}>
        Deploy one, or choose one of your manifest under Operate.
      </Empty>
    );
  }
  return (
    <Loaded query={book} what="tokens">
      {children}
    </Loaded>
  );
}
