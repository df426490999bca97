import { createContext } from 'react';

/** What a form is for. A preview has no call beside it, and a ruling stands beside other people's answers. */
export const FormPurposeContext = createContext<'answer' | 'ruling' | 'preview'>('answer');
