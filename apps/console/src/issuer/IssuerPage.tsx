import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { SectionLinks } from "../ui/Choices.tsx";
import { Page } from "../ui/Layout.tsx";

const SECTIONS = [
  { href: "/tokens", label: "Register a token" },
  { href: "/tokens/new", label: "Create a token" },
];

export function IssuerPage({ children }: { children: ReactNode }): ReactNode {
  const [location] = useLocation();
  return (
    <Page title="Tokens" narrow summary="Bring a token to more chains, or start a new one on NEAR.">
      <SectionLinks label="Tokens" links={SECTIONS.map((link) => ({ ...link, current: link.href === location }))} />
      {children}
    </Page>
  );
}
