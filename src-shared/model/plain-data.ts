/** Sets an optional field, or leaves it out where there is no value, so that files stay free of empty fields. */
export function setField<T extends object, K extends keyof T>(
  target: T,
  key: K,
  value: T[K] | undefined,
): void {
  if (value === undefined) Reflect.deleteProperty(target, key);
  else target[key] = value;
}

/** A deep copy of plain data. Unlike `structuredClone` it also takes an immer draft. */
export function copyOf<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}
