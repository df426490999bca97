import { expect, test } from 'vitest';
import { callWith, chatMessage } from '../testing/call-with.ts';
import { findCandidates } from './candidates.ts';

const [ONE, TWO] = ['Take the train.', 'Go by bus.'];
const found = (output, fields = []) =>
  findCandidates(callWith({ output }), fields).map(({ label, path }) => `${label} ${path}`);

test.each([
  [{ response2: TWO, response1: true, annotator1: 1, annotator2: 2 }, ['response1', 'response2']],
  [{ model_a: 'x', model_b: 'y', answer_a: ONE, answer_b: TWO }, ['answer_a', 'answer_b']],
  [{ modelAResponse: ONE, modelBResponse: TWO }, ['modelAResponse', 'modelBResponse']],
  [{ 'Response A': ONE, 'Response B': TWO }, ['Response A', 'Response B']],
  [{ rejected: [chatMessage('assistant', TWO)], chosen: [chatMessage('assistant', ONE)] }, ['chosen', 'rejected']],
  [{ a: ONE, b: TWO }, ['a', 'b']],
  [{ answer10: ONE, answer9: TWO, answer8: ONE, answer7: TWO }, ['answer7', 'answer8', 'answer9', 'answer10']],
  [
    { response_oak: ONE, response_elm: 'No', response_ash: TWO, response_id: 'r' },
    ['response_oak', 'response_elm', 'response_ash'],
  ],
  [
    [ONE, TWO],
    ['0', '1'],
  ],
  [{ row: { answers: [ONE, TWO] } }, ['row.answers.0', 'row.answers.1']],
  [
    { choices: [{ message: chatMessage('assistant', ONE) }, { message: chatMessage('assistant', TWO) }] },
    ['choices.0', 'choices.1'],
  ],
])('%j holds candidates', (output, keys) => {
  expect(found(output)).toEqual(keys.map((key, at) => `${'ABCD'[at]} output.${key}`));
});

test.each([
  [{ criteria1: ONE, criteria2: TWO }],
  [{ turns: [ONE, TWO] }],
  [{ choices: [ONE, TWO] }],
  [{ expected_answer: ONE, model_answer: TWO }],
  [{ response: ONE, response_with: TWO, response_before: ONE }],
  [{ response_text: ONE, response_reason: TWO }],
  [{ question1: 'How?', answer1: ONE, question2: 'Or?', answer2: TWO }],
  [{ answer1: 3, answer2: 4 }],
  [{ answers: Array.from({ length: 10 }, () => ONE) }],
  [[chatMessage('assistant', ONE), chatMessage('assistant', TWO)]],
  [['red', 'green']],
])('%j holds none', (output) => expect(found(output)).toEqual([]));

test('only shown fields count, and A is the first response in whatever order they are shown', () => {
  const output = { response1: ONE, response2: TWO };
  expect(found(output, ['output.response1'])).toEqual([]);
  expect(found(output, ['output.response2', 'output.response1'])).toEqual(['A output.response1', 'B output.response2']);
});
