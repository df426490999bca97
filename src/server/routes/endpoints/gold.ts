import * as routes from '../../../domain/contract/gold.ts';
import { setGold } from '../../services/gold/mark-gold.ts';
import { readPractice } from '../../services/gold/practice.ts';
import { setAsideAnswers } from '../../services/work/set-aside.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const goldEndpoints: Endpoint[] = [
  implement(routes.setGold, setGold),
  implement(routes.readPractice, readPractice),
  implement(routes.setAsideAnswers, async (context, request) => ({ changed: await setAsideAnswers(context, request) })),
];
