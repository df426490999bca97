// Agreement on answers that are more or less alike, such as marks and rankings.
import type { ItemComparison, ShownCall } from '../questions/kinds/question-kind.ts';
import { getKind } from '../questions/question.ts';
import { mean, unknownEstimate } from '../statistics/estimate.ts';
import { alphaOverUnits } from '../statistics/unit-alpha.ts';
import { answersDiffer } from './final-value.ts';
import { countedAnswers, type SheetItem, type SheetScorer } from './sheet.ts';

export interface ComparedItem extends ItemComparison {
  differs: boolean;
}

interface SimilarityFigures {
  level: 'nominal' | null;
  items: number;
  differing: number;
  varied_items: number;
  mean: number | null;
  alpha: number | null;
  alpha_interval: [number, number] | null;
  reason: string | null;
}

/** Returns undefined unless two or more counted answers can be compared. */
export function compareItem(item: SheetItem, scorer: SheetScorer, shown?: ShownCall): ComparedItem | undefined {
  const values = countedAnswers(item, scorer.ref);
  if (values.length < 2) return undefined;
  const comparison = getKind(scorer.question).measuring.similarity?.compare(scorer.question, values, shown);
  return comparison && { ...comparison, differs: answersDiffer(item, scorer) };
}

export function summarizeComparisons(compared: ComparedItem[]): SimilarityFigures {
  const units = compared.flatMap((item) => (item.units ? [item.units] : []));
  const lack = compared.length === 0 ? 'No item has answers to compare.' : 'Alpha is not measured on these answers.';
  const alpha = units.length > 0 ? alphaOverUnits(units) : unknownEstimate(lack);
  return {
    level: units.length > 0 ? 'nominal' : null,
    items: compared.length,
    differing: compared.filter(({ differs }) => differs).length,
    varied_items: units.filter((counts) => counts.some((count, pickers) => pickers > 0 && count > 0)).length,
    mean: mean(compared.map((item) => item.mean)),
    alpha: alpha.value,
    alpha_interval: alpha.interval,
    reason: alpha.reason,
  };
}
