import { useSyncExternalStore } from "react";
import type { z } from "zod";

export interface Store<Value> {
  get(): Value;
  set(value: Value): void;
  subscribe(listener: () => void): () => void;
}

export function createStore<Value>(initial: Value): Store<Value> {
  let value = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next) {
      value = next;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/**
 * A store kept in localStorage and shared between tabs. The key carries the format's version. A value that does not
 * fit the schema reads as the default, and a browser that refuses storage keeps the value until the page closes.
 */
export function createSavedStore<Value>(name: string, schema: z.ZodType<Value>, fallback: Value): Store<Value> {
  const key = `estuary.v1.${name}`;
  function load(): Value {
    try {
      return schema.parse(JSON.parse(localStorage.getItem(key) ?? ""));
    } catch {
      return fallback;
    }
  }

  const store = createStore(load());
  addEventListener("storage", (event) => event.key === key && store.set(load()));
  return {
    ...store,
    set(value) {
      store.set(value);
      try {
        localStorage.setItem(key, JSON.stringify(value));
      } catch {
        // Storage is full or switched off.
      }
    },
  };
}

export function useStore<Value>(store: Store<Value>): Value {
  return useSyncExternalStore(store.subscribe, store.get);
}
