import { expect, it } from "vitest";
import { decodeManifest, emptyManifest, encodeManifest, withDeployment } from "./index.ts";

const deployment = { network: "réseau", exchangeId: "amm.alice.testnet", deployedAt: "2026-01-31T12:00:00.000Z" };
const manifest = withDeployment(emptyManifest(), deployment);
const text = encodeManifest(manifest);
const read = (content) => decodeManifest(typeof content === "string" ? Buffer.from(content) : content, "estuary.json");
const withFields = (fields) => JSON.stringify({ version: 1, deployments: [{ ...deployment, ...fields }] });

it.each([
  ["UTF-8", text],
  ["a byte-order mark", `\ufeff${text}`],
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16LE with no mark", Buffer.from(text, "utf16le")],
  ["UTF-16BE with no mark", Buffer.from(text, "utf16le").swap16()],
  ["a space in its time", withFields({ deployedAt: "2026-01-31 12:00:00.000Z" })],
  ["spaces pasted around an account", withFields({ exchangeId: " amm.alice.testnet " })],
])("reads a file with %s", (_, content) => {
  expect(read(content)).toEqual({ version: 1, deployments: [deployment] });
});

it.each([
  [" \r\n", "estuary.json: the file is empty."],
  [Buffer.from(text, "latin1"), "estuary.json: the text is not in UTF-8 or UTF-16. Save it as UTF-8."],
  [text.slice(0, 40), "cut short"],
  ['{\n"version": 1,\n}', "estuary.json: the file is not valid JSON near line 3: remove the comma"],
  [`// mine\n${text}`, "JSON has no comments"],
  [`\`\`\`json\n${text}\`\`\``, "Markdown fence"],
  ["{\u201cversion\u201d: 1}", "straight double quotes"],
  ["[".repeat(200_000) + "]".repeat(200_000), "expected object"],
  [" ".repeat(1_000_001), "limit of 1 MB"],
  ['{"version": 2}', "estuary.json: version: version 2 was written by a newer release"],
  ['{"version": 1}', "estuary.json: deployments: this field is missing."],
  [withFields({ exchangeId: "Amm!" }), "estuary.json: deployments[0].exchangeId: expected a NEAR account id"],
  [withFields({ deployedAt: "31/01/2026" }), "deployments[0].deployedAt: expected a time such as"],
  [JSON.stringify({ version: 1, deployments: [deployment, deployment] }), "deployments[1]: repeats deployments[0]"],
])("names the file, field and cause (%#)", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

it("updates a deployment in place, and keeps fields that it does not know", () => {
  const change = { ...deployment, ownerId: "dao.testnet", deployedAt: undefined };
  const updated = withDeployment(read(withFields({ note: "mine" })), change);
  expect(read(encodeManifest(updated)).deployments).toEqual([{ ...deployment, ownerId: "dao.testnet", note: "mine" }]);
  expect(withDeployment(manifest, { ...deployment, network: "mainnet" }).deployments).toHaveLength(2);
});

it("does not write what it could not read", () => {
  expect(() => encodeManifest(withDeployment(manifest, { network: "", exchangeId: "a.near" }))).toThrow(
    "deployments[1].network",
  );
});
