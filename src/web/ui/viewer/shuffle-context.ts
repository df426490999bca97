import { createContext } from 'react';
import type { Shuffle } from '../../../domain/comparing/shown-order.ts';

/** It is set around a call whose candidates are shuffled and unnamed. */
export const ShuffleContext = createContext<Shuffle | undefined>(undefined);
