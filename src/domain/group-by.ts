/** Does the job of `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Entry, Key>(entries: Iterable<Entry>, getKey: (entry: Entry) => Key): Map<Key, Entry[]> {
  const groups = new Map<Key, Entry[]>();
  for (const entry of entries) {
    const key = getKey(entry);
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return groups;
}
