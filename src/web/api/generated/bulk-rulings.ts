// Written by `npm run generate` from src/domain/contract. Do not edit.
import { ruleOnItems, undoRulings } from '../../../domain/contract/bulk-rulings.ts';
import { type Mutation, useRouteMutation } from '../route-hooks.ts';

/** Give one ruling to many items: those of item_ids, or all that a filter of the grid selects. */
export function useRuleOnItems(): Mutation<typeof ruleOnItems> {
  return useRouteMutation(ruleOnItems);
}

/** Undo a ruling on many items. The rulings that it replaced stand again, and later ones stay. */
export function useUndoRulings(): Mutation<typeof undoRulings> {
  return useRouteMutation(undoRulings);
}
