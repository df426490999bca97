import { createContext } from 'react';

/** The tags that an input offers, by scorer ref. Outside a queue there are none. */
export const TagsInUseContext = createContext<ReadonlyMap<string, string[]>>(new Map());
