import { expect, test } from 'vitest';
import { mergeMarks } from './merge-marks.ts';

const TEXT = [...'a😀cdefghij'];
const path = 'output.0.content';
const words = (start, end, label?) => ({ path, words: { start, end, text: TEXT.slice(start, end).join('') }, label });

test.each([
  ['characters that two of three marked', [[words(0, 4)], [words(1, 6)], [words(5, 9)]], [words(1, 4), words(5, 6)]],
  ['nothing for one of two', [[words(0, 4)], []], []],
  ['one vote for a person’s overlapping marks', [[words(0, 4), words(2, 6)], [], []], []],
  ['pieces that touch as one mark', [[words(0, 3), words(3, 6)], [words(0, 6)]], [words(0, 6)]],
  [
    'a label only where most gave it',
    [[words(0, 4, 'A')], [words(0, 2, 'A'), words(2, 4, 'B')]],
    [words(0, 2, 'A'), words(2, 4)],
  ],
  [
    'two labels on the same words',
    [
      [words(0, 4, 'A'), words(0, 2, 'B')],
      [words(0, 4, 'A'), words(0, 4, 'B')],
    ],
    [words(0, 4, 'A'), words(0, 2, 'B')],
  ],
  ['words within another’s whole message', [[{ path: 'output.0' }], [words(1, 3)], []], [words(1, 3)]],
  [
    'a whole message without what it covers',
    [[{ path: 'output.0' }], [{ path: 'output.0' }], [words(1, 3)]],
    [{ path: 'output.0' }],
  ],
  ['nothing for different messages', [[{ path: 'output.1' }], [{ path: 'output.10' }]], []],
])('the final value has %s', (_, answers, merged) => expect(mergeMarks(answers)).toEqual(merged));
