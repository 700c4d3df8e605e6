/** A function that works out its answer for each key once. */
export function remembered<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key);
    if (value !== undefined || known.has(key)) return value as Value;
    const worked = work(key);
    known.set(key, worked);
    return worked;
  };
}
