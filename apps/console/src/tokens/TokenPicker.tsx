import { type Chain, isAccountId } from "@estuary/amm-contracts";
import { getTokenDetails } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import { ChevronDown, SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useServices } from "../data/services.ts";
import { Dollars } from "../dollars/Dollars.tsx";
import { formatUnits } from "../text/format.ts";
import { Choices } from "../ui/Choices.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Field } from "../ui/Form.tsx";
import { Empty } from "../ui/States.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { ChainIcon } from "./ChainIcon.tsx";
import { TokenIcon } from "./TokenIcon.tsx";
import { TokenName } from "./TokenName.tsx";
import { type Token, unlistedToken } from "./token.ts";
import { useBalance } from "./use-tokens.ts";

/** Each row reads a balance. Searching reaches the rest. */
const MAX_ROWS = 40;

interface PickerProps {
  /** Names the button and its dialog, as in "Token to sell". */
  label: string;
  tokens: Token[];
  value: Token | undefined;
  onChange: (token: Token) => void;
  /** Also finds any NEAR token by its account, known to the exchange or not. */
  anyNearToken?: boolean;
}

function Option({ token, onChoose }: { token: Token; onChoose: () => void }): ReactNode {
  const { data: balance } = useBalance(token);
  return (
    <li>
      <button type="button" className="option" onClick={onChoose}>
        <TokenName token={token} />
        {balance ? (
          <span className="lines small figure">
            {formatUnits(balance, token.decimals)}
            <Dollars amount={balance} token={token} />
          </span>
        ) : null}
      </button>
    </li>
  );
}

function useTokenLookup(tokenId: string, enabled: boolean): Token | undefined {
  const { adapter, network } = useServices();
  const address = `near:${tokenId}` as const;
  return useQuery({
    queryKey: ["token-lookup", address],
    queryFn: async () => unlistedToken(network, address, await getTokenDetails(adapter, address)),
    enabled: enabled && isAccountId(tokenId),
  }).data;
}

function TokenList({ tokens, onChange, anyNearToken = false }: Omit<PickerProps, "label" | "value">): ReactNode {
  const [search, setSearch] = useState("");
  const [chain, setChain] = useState<Chain | "all">("all");
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = tokens.filter((token) => {
    const text = `${token.symbol} ${token.chainName} ${token.originName}`.toLowerCase();
    // Short words are not looked for in addresses, which can be made to contain any symbol.
    const matchesWord = (word: string): boolean =>
      text.includes(word) || (word.length > 5 && token.address.toLowerCase().includes(word));
    return (chain === "all" || token.chain === chain) && words.every(matchesWord);
  });
  const found = useTokenLookup(useDebounced(search.trim()).replace(/^near:/, ""), anyNearToken && matches.length === 0);
  const shown = found && matches.length === 0 ? [found] : matches.slice(0, MAX_ROWS);

  const chains = [...new Map(tokens.map((token) => [token.chain, token.chainName]))].map(([value, name]) => ({
    value,
    label: (
      <>
        <ChainIcon chain={value} /> {name}
      </>
    ),
  }));
  return (
    <>
      <Field
        label="Search by symbol or address"
        initialFocus
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      {chains.length > 1 && (
        <Choices
          legend="Chain"
          options={[{ value: "all", label: "All" }, ...chains]}
          value={chain}
          onChange={setChain}
        />
      )}
      <div className="token-list">
        <ul aria-label="Tokens">
          {shown.map((token) => (
            <Option key={token.address} token={token} onChoose={() => onChange(token)} />
          ))}
        </ul>
        {matches.length > MAX_ROWS && (
          <p className="empty small muted">Search to find {matches.length - MAX_ROWS} more.</p>
        )}
        {shown.length === 0 && (
          <Empty icon={SearchX} title="No token matches">
            {anyNearToken
              ? "Paste a token's whole NEAR account to use it."
              : "A token appears here once it has a pool."}
          </Empty>
        )}
      </div>
    </>
  );
}

export function TokenPicker({ label, value, onChange, ...list }: PickerProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className={value ? "token-button" : "token-button unset"}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <span className="visually-hidden">{label}: </span>
        {value ? (
          <>
            <TokenIcon token={value} size={32} chain={value.chain} />
            <span className="lines">
              <strong className="clip">{value.symbol}</strong>{" "}
              <span className="small muted clip">on {value.chainName}</span>
            </span>
          </>
        ) : (
          <strong>Select token</strong>
        )}
        <ChevronDown size={18} />
      </button>
      {open && (
        <Dialog title={label} onClose={() => setOpen(false)}>
          <TokenList
            {...list}
            onChange={(token) => {
              setOpen(false);
              onChange(token);
            }}
          />
        </Dialog>
      )}
    </>
  );
}
