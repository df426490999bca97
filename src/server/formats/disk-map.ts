/** A disk map holds what a reader must remember about each row, so that memory does not grow with the file. */
export interface DiskMap {
  get(key: string): string | undefined;
  /** Stores the result of `change` under the key, and returns it. */
  update(key: string, change: (value: string | undefined) => string): string;
}

/** Gives `work` an empty map, which is deleted when `work` ends. */
export type WithDiskMap = <T>(work: (map: DiskMap) => Promise<T>) => Promise<T>;
