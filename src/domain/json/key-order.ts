// A JavaScript object lists keys such as "10" first and in ascending order, however they were given. A ranking by ids
// would change its meaning. So an object whose keys would move is wrapped in a proxy that lists them as they were given.
// Spreading such an object, or copying it with `Object.fromEntries`, loses that order.

export function startsWithDigit(text: string, at = 0): boolean {
  const code = text.charCodeAt(at);
  return code >= 48 && code <= 57;
}

/** Works like `Object.fromEntries`, but keeps the order of all the keys. */
export function objectInOrder<T>(entries: (readonly [string, T])[]): Record<string, T> {
  const object = Object.fromEntries(entries);
  if (!entries.some(([key]) => startsWithDigit(key))) return object;
  const order = [...new Set(entries.map(([key]) => key))];
  if (Object.keys(object).every((key, at) => key === order[at])) return object;
  return new Proxy(object, {
    ownKeys: (target) => [
      ...new Set([...order.filter((key) => Object.hasOwn(target, key)), ...Reflect.ownKeys(target)]),
    ],
  });
}
