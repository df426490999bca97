import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { StorageChange, OutboxStorage, TabMessage } from './outbox-storage.ts';

interface Schema extends DBSchema {
  entries: { key: number; value: unknown; indexes: { id: string } };
}
type Database = IDBPDatabase<Schema>;

/** IndexedDB sometimes never responds, and a frozen tab may keep a lock. This timeout lets the work be sent anyway. */
const STORAGE_TIMEOUT_MS = 4000;

async function applyChange(database: Database, change: StorageChange): Promise<void> {
  const durability = change.type === 'add' ? 'strict' : 'default';
  const { store, done } = database.transaction('entries', 'readwrite', { durability });
  const write = async (): Promise<unknown> => {
    const cursor = await store.index('id').openCursor(change.id);
    if (change.type === 'remove') return cursor?.delete();
    return cursor ? cursor.update(change.row) : change.type === 'add' && store.add(change.row);
  };
  await Promise.all([write(), done]);
}

async function readAll(database: Database): Promise<{ key: number; row: unknown }[]> {
  const { store, done } = database.transaction('entries');
  const [keys, rows] = await Promise.all([store.getAllKeys(), store.getAll(), done]);
  return keys.map((key, at) => ({ key, row: rows[at] }));
}

/** Stores one user's outbox in IndexedDB. `hear` receives the messages of the user's other tabs. */
export function browserStorage(userId: string, hear: (message: TabMessage) => void): OutboxStorage {
  const name = `heddle-outbox:${userId}`;
  const otherTabs = new BroadcastChannel(`${name}:changes`);
  otherTabs.addEventListener('message', ({ data }: MessageEvent<TabMessage>) => hear(data));

  let connection: Promise<Database> | undefined;
  const withDatabase = async <T>(work: (database: Database) => Promise<T>): Promise<T> => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tooSlow = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error('The storage does not answer.')), STORAGE_TIMEOUT_MS);
    });
    try {
      connection ??= openDB<Schema>(name, 1, {
        upgrade: (db) => db.createObjectStore('entries', { autoIncrement: true }).createIndex('id', 'id'),
      });
      return await Promise.race([connection.then(work), tooSlow]);
    } catch (error) {
      // The connection may be the cause, so the next attempt opens another.
      connection?.then((database) => database.close()).catch(() => undefined);
      connection = undefined;
      throw error;
    } finally {
      clearTimeout(timer);
    }
  };

  return {
    read: () => withDatabase(readAll),
    apply: (change) => withDatabase((database) => applyChange(database, change)),
    removeByKey: (key) => withDatabase((database) => database.delete('entries', key)),
    // Web Locks are not available over plain HTTP.
    exclusively: async (work) => {
      await ('locks' in navigator
        ? navigator.locks.request(name, { signal: AbortSignal.timeout(STORAGE_TIMEOUT_MS) }, work)
        : work());
    },
    tellOtherTabs: (message) => otherTabs.postMessage(message),
  };
}
