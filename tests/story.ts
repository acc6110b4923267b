import { test } from "vitest";

/**
 * For tests that are the steps of one story. A step first takes those before it that have not been taken, so it passes
 * alone. Use the result in place of `test`. Put every step inside a `describe` or none: Vitest collects a file's
 * top level first, which would make a step there the first of the story.
 */
export function story() {
  let latest = async () => {};
  return (name, work) => {
    const before = latest;
    let taken;
    latest = () => (taken ??= before().then(work));
    test(name, latest);
  };
}
