/**
 * Copies a declared default or implied value, so that a program which changes one result changes
 * neither the declaration nor a later result. An instance of any other class than those named here
 * cannot be copied faithfully, and is shared.
 *
 * @param copies The containers met so far, with their copies, for a value that contains itself.
 */
export function copyValue(value: unknown, copies?: Map<object, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  const known = copies ?? new Map<object, unknown>();
  if (known.has(value)) return known.get(value);

  if (Array.isArray(value)) {
    const array: unknown[] = [];
    known.set(value, array);
    for (const element of value) array.push(copyValue(element, known));
    return array;
  }
  switch (Object.getPrototypeOf(value)) {
    case Date.prototype:
      return new Date(value as Date);
    case URL.prototype:
      return new URL(value as URL);
    case Set.prototype: {
      const set = new Set();
      known.set(value, set);
      for (const element of value as Set<unknown>) set.add(copyValue(element, known));
      return set;
    }
    case Map.prototype: {
      const map = new Map();
      known.set(value, map);
      for (const [key, inner] of value as Map<unknown, unknown>) {
        map.set(copyValue(key, known), copyValue(inner, known));
      }
      return map;
    }
    case Object.prototype: {
      // Spreading defines every key first, so that assigning to "__proto__" is harmless.
      const object: Record<string, unknown> = { ...value };
      known.set(value, object);
      for (const key of Object.keys(object)) object[key] = copyValue(object[key], known);
      return object;
    }
    default:
      return value;
  }
}
