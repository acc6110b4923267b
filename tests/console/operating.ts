// Steps that the suites for operators share.
import { button, confirm, dialog, field, link } from "./session.ts";

export const tab = (page, name) => link(page.getByLabel("Deployment", { exact: true }), name).click();

/** Presses an operator's button, fills in its fields if it has any, and confirms. */
export async function act(page, name, fields = {}, options = undefined) {
  await button(page, name).click();
  for (const [label, text] of Object.entries(fields)) await field(dialog(page), label).fill(text);
  if (Object.keys(fields).length > 0) await button(page, "Review").click();
  await confirm(page, options);
}
