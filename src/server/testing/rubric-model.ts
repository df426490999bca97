// The rules of changing a rubric in their plainest form, for the queue's model. The questions that change are required
// choices. They stand beside `good`, which is required, and `score`, which is optional.

export interface ModelRubric {
  /** The options of each choice, by its object id. */
  choices: Record<string, string[]>;
  /** By object id, and then by old option. */
  carry: Record<string, Record<string, string | null>>;
  askFinished: boolean;
}

/** The answers by object id, as they were given. Versions count from 1. */
export type GivenAnswers = Record<string, { value: unknown; version: number }>;

export class RubricModel {
  readonly versions: ModelRubric[] = [{ choices: {}, carry: {}, askFinished: false }];

  listQuestions = (version = this.versions.length) => [
    'good',
    'score',
    ...Object.keys(this.versions[version - 1].choices),
  ];

  /** Returns the answer's value today, or the version that asked for it again. */
  #follow(id: string, given: GivenAnswers[string]): { value?: unknown; lostIn?: number } {
    let { value } = given;
    for (let version = given.version + 1; version <= this.versions.length; version++) {
      const to = this.versions[version - 1].carry[id]?.[String(value)];
      if (to === null) return { lostIn: version };
      value = to ?? value;
    }
    return { value };
  }

  read(given: GivenAnswers): Record<string, unknown> {
    const entries = this.listQuestions().map((id) => [id, given[id] && this.#follow(id, given[id]).value]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** An export also holds the answers to removed questions. */
  readForExport(given: GivenAnswers): Record<string, unknown> {
    const removed = Object.entries(given).filter(([id]) => !this.listQuestions().includes(id));
    return { ...Object.fromEntries(removed.map(([id, { value }]) => [id, value])), ...this.read(given) };
  }

  /** Returns the questions that a follow-up would ask, if one is due. */
  listToAsk(given: GivenAnswers): string[] {
    const answers = this.read(given);
    const lacking = this.listQuestions().filter((id) => id !== 'score' && !(id in answers));
    const isOwed = (id: string) => {
      const since = given[id]
        ? this.#follow(id, given[id]).lostIn!
        : this.versions.findIndex(({ choices }) => id in choices) + 1;
      return id !== 'good' && this.versions.slice(since - 1).some(({ askFinished }) => askFinished);
    };
    return lacking.some(isOwed) ? lacking : [];
  }

  /** A revision replaces the answers to the questions of its own version, and leaves the others. */
  revise(earlier: GivenAnswers, answers: Record<string, unknown>, version: number): GivenAnswers {
    const kept = Object.entries(earlier).filter(([id]) => !this.listQuestions(version).includes(id));
    return Object.fromEntries([...kept, ...Object.entries(answers).map(([id, value]) => [id, { value, version }])]);
  }
}

/** Makes up the next version: it adds or removes a question, or renames, merges or splits an option. */
export function inventRubric({ versions }: RubricModel, pick: <T>(choices: readonly T[]) => T): ModelRubric {
  const choices = { ...versions.at(-1)!.choices };
  const rubric: ModelRubric = { choices, carry: {}, askFinished: pick([true, true, false]) };
  const fresh = `new${versions.length}`;
  const id = pick(Object.keys(choices));
  const move = id ? pick(['add', 'remove', 'rename', 'merge', 'split', 'ask again']) : 'add';
  if (move === 'add') choices[fresh] = ['x', 'y'];
  else if (move === 'remove') delete choices[id];
  else {
    const from = pick(choices[id]);
    const others = choices[id].filter((option) => option !== from);
    const to = { rename: fresh, merge: others[0] ?? fresh }[move] ?? null;
    rubric.carry[id] = { [from]: to };
    if (to !== null) choices[id] = [...new Set([...others, to])];
    else if (move === 'split') choices[id] = [...choices[id], fresh];
  }
  return rubric;
}
