import { Ajv2020 } from "ajv/dist/2020.js";
import { expect } from "vitest";

/** A `get` that holds each answer to the server's own openapi.json, and fails on a field that it does not describe. */
export async function documentedApi(serverUrl: string) {
  const root = `${serverUrl}/api/v1`;
  const closed = (_key, value) =>
    value?.type === "object" && value.properties ? { additionalProperties: false, ...value } : value;
  const { paths } = JSON.parse(await (await fetch(`${root}/openapi.json`)).text(), closed);
  const ajv = new Ajv2020({ validateFormats: false, allowUnionTypes: true });

  return async (path: string, query = {}) => {
    const response = await fetch(`${root}${path}?${new URLSearchParams(query)}`);
    const text = await response.text();
    expect(response.status, `${path}: ${text}`).toBe(200);
    const fits = (pattern: string) => new RegExp(`^${pattern.replace(/\{\w+\}/g, "[^/]+")}$`).test(path);
    const { content } = (paths[path] ?? paths[Object.keys(paths).find(fits)]).get.responses[200];
    const [type] = response.headers.get("content-type").split(";");
    const body = type === "application/json" ? JSON.parse(text) : text;
    const validate = ajv.compile(content[type].schema);
    expect(validate(body) ? [] : validate.errors, path).toEqual([]);
    return body;
  };
}
