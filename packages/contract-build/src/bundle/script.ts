/** Turns the bundle into an expression whose value is the list of its exports: name, value, name, value… */
export function toScript(module: string): string {
  const [statement = "", list = ""] = /export\{([^{}]*)\};\s*$/.exec(module) ?? [];
  const pairs = list
    .split(",")
    .filter(Boolean)
    .map((entry) => {
      const [local, name = local] = entry.split(" as ");
      return `${JSON.stringify(name)},${local}`;
    });
  return `(()=>{"use strict";${module.slice(0, module.length - statement.length)};return[${pairs}]})()`;
}
