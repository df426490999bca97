// This model has the queue rules in their plainest form, with lists and scans, and shares no code with the product.
// Each action returns what the server must answer, or the status with which it must refuse.
import { type GivenAnswers, type ModelRubric, RubricModel } from './rubric-model.ts';

export const CLAIM_SECONDS = 600;

type State = 'in_progress' | 'completed' | 'skipped';

interface Content {
  given: GivenAnswers;
  note: string | null;
}

export interface Submission {
  id: string;
  who: string;
  call: string;
  state: 'completed' | 'skipped';
  answers: Record<string, unknown>;
  note: string | null;
  /** This is the version of the rubric that the annotator had. */
  version: number;
}

/** This is one annotator's progress on one item. */
interface Row {
  who: string;
  state: State;
  counted: boolean;
  /** The claim may be live or expired. */
  claim?: { until: number; order: number };
  /** This is the row's place in the annotator's history. */
  order?: number;
  /** This stays true until the author finishes the item again. */
  requeued?: boolean;
  skippedFollowUp?: boolean;
}

interface Item {
  call: string;
  removed: boolean;
  rows: Row[];
  /** Its tie-break slot has opened. */
  tied?: boolean;
  /** It has a ruling on the question `good`. */
  ruled?: boolean;
  /** The contents are keyed by annotator. Only a submission changes them. */
  contents: Record<string, Content>;
}

const findRow = (item: Item, who: string) => item.rows.find((row) => row.who === who);
const completions = (item: Item) => item.rows.filter((row) => row.counted).length;
const someone = (state: State) => (item: Item) => item.rows.some((row) => row.state === state);

/** The queue's random draws for the item at a position. */
interface Draws {
  getKey: (position: number) => number;
  isInOverlap: (position: number, share: number) => boolean;
  isGoldTurn: (turn: number) => boolean;
}

export class QueueModel {
  deleted = false;
  order = 'added';
  share = 1;
  tieBreak = false;
  /** The gold items, in the order of marking. The first that is in the queue is for practice. */
  gold: Item[] = [];
  readonly setAside = new Set<string>();
  draws!: Draws;
  readonly items: Item[] = [];
  readonly rubric = new RubricModel();
  readonly #firstReplies = new Map<string, { counted: boolean }>();
  #order = 0;

  constructor(
    public slots: number,
    /** The time is in milliseconds. */
    public now: number,
  ) {}

  #item = (call: string) => this.items.find((item) => item.call === call)!;
  #listed = () => this.items.filter((item) => !item.removed);
  #position = (item: Item) => this.items.indexOf(item) + 1;
  #planned = (item: Item) => (this.draws.isInOverlap(this.#position(item), this.share) ? this.slots : 1);
  #slots = (item: Item) => (this.gold.includes(item) ? 0 : this.#planned(item) + (item.tied ? 1 : 0));
  #done = (item: Item) => completions(item) >= this.#slots(item);
  #live = (row?: Row) => row?.claim !== undefined && row.claim.until > this.now;
  #takers = (item: Item) => item.rows.filter((row) => row.counted || this.#live(row)).map((row) => row.who);
  #hasRoom = (item: Item, who: string) =>
    this.#takers(item).includes(who) || this.#takers(item).length < this.#slots(item);
  #skippedBy = (who: string) =>
    this.#listed().filter((item) => !this.#done(item) && findRow(item, who)?.state === 'skipped');

  /** A ruling spares the follow-up on its question. */
  #ask = (item: Item, row?: Row) => this.#lacks(item, row).filter((id) => !(id === 'good' && item.ruled));
  #lacks = (item: Item, row?: Row) =>
    row?.state === 'completed' ? this.rubric.listToAsk(item.contents[row.who]?.given ?? {}) : [];
  #awaitsFollowUp = (item: Item, row?: Row) => row?.counted === true && this.#ask(item, row).length > 0;
  #countFollowUps = () =>
    this.#listed().flatMap((item) => item.rows.filter((row) => this.#awaitsFollowUp(item, row))).length;
  #followUps = (who: string, skipped: boolean) =>
    this.#listed().filter(
      (item) =>
        this.#awaitsFollowUp(item, findRow(item, who)) && (findRow(item, who)!.skippedFollowUp ?? false) === skipped,
    );

  /** A skip lasts only as long as its follow-up. */
  #forgetEndedSkips(): void {
    for (const item of this.items)
      for (const row of item.rows) if (this.#ask(item, row).length === 0) delete row.skippedFollowUp;
  }

  #ensureRow(item: Item, who: string): Row {
    if (!findRow(item, who)) item.rows.push({ who, state: 'in_progress', counted: false });
    return findRow(item, who)!;
  }

  /** Once a slot is taken, a clock that is set back revives no lapsed claim on the item. */
  #endLapsedClaims(item: Item): void {
    for (const row of item.rows) if (!this.#live(row)) delete row.claim;
  }

  #hold(item: Item, who: string): void {
    this.#endLapsedClaims(item);
    this.#ensureRow(item, who).claim = { until: this.now + CLAIM_SECONDS * 1000, order: ++this.#order };
  }

  #finish(item: Item, who: string, state: State, counted: boolean): void {
    const row = this.#ensureRow(item, who);
    // A revision keeps its place, but an item that was served again is the latest once it is answered again.
    if (row.order === undefined || row.claim) row.order = ++this.#order;
    Object.assign(row, { state, counted, claim: undefined, requeued: false });
    if (counted) this.#endLapsedClaims(item);
  }

  #dropClaims(item: Item, whose: (row: Row) => boolean): void {
    for (const row of item.rows.filter(whose)) delete row.claim;
    item.rows = item.rows.filter((row) => !whose(row) || row.state !== 'in_progress');
  }

  /** Returns the calls on which this annotator has a claim, live or expired. */
  claimedBy = (who: string) => this.items.filter((item) => findRow(item, who)?.claim).map((item) => item.call);

  followUpsFor = (who: string) => this.#followUps(who, false).map((item) => item.call);

  claim(who: string, count: number, exclude: string[], reclaim: string[]) {
    if (this.deleted) return 404;
    if (this.setAside.has(who)) return 409;
    const due = this.followUpsFor(who);
    const offered = due.filter((call) => !exclude.includes(call));
    const served = offered.filter((call) => reclaim.includes(call));
    for (const call of offered) if (served.length < count && !served.includes(call)) served.push(call);
    const rest = this.#claimItems(
      who,
      count - served.length,
      exclude,
      reclaim.filter((call) => !due.includes(call)),
    );
    return {
      ...rest,
      claims: [...served.map((call) => ({ item: { call_id: call }, work: { counted: true } })), ...rest.claims],
      available: rest.available + offered.length - served.length,
      skipped_by_me: rest.skipped_by_me + this.#followUps(who, true).length,
      follow_ups: due.length,
    };
  }

  #claimItems(who: string, count: number, exclude: string[], reclaim: string[]) {
    const claimOn = (item: Item) => findRow(item, who)!.claim!;
    const mine = (item: Item) => this.#live(findRow(item, who));
    const offered = () => this.#listed().filter((item) => !exclude.includes(item.call));
    const wants = (item: Item) => {
      const row = findRow(item, who);
      return !item.removed && !this.#done(item) && !mine(item) && !row?.counted && row?.state !== 'skipped';
    };
    const wanted = () => offered().filter(wants);
    const free = () => wanted().filter((item) => this.#hasRoom(item, who));

    for (const item of this.items.filter(mine)) claimOn(item).until = this.now + CLAIM_SECONDS * 1000;
    const gold = this.gold.filter((item) => !item.removed);
    const isFinished = (item: Item) => (findRow(item, who)?.state ?? 'in_progress') !== 'in_progress';
    const unmet = () => gold.filter((item) => !isFinished(item) && !mine(item));
    const heldGold = gold.filter((item) => !isFinished(item) && mine(item)).length;
    const planned = unmet().filter(({ call }) => ![...exclude, ...reclaim].includes(call));
    const toCome = [...planned];
    let turn = this.items.filter((item) => isFinished(item) || mine(item)).length;
    for (const item of reclaim.map(this.#item))
      if (unmet().includes(item) || (wants(item) && this.#hasRoom(item, who))) this.#hold(item, who);
    const progress = (item: Item) => completions(item) - (item.tied && completions(item) > 1 ? 1 : 0);
    const key = (item: Item) => (this.order === 'random' ? this.draws.getKey(this.#position(item)) : 0);
    const inServingOrder = free().sort((a, b) => progress(b) - progress(a) || key(a) - key(b));
    for (let wanted = count - offered().filter(mine).length; wanted > 0; wanted--, turn++) {
      const isPractice = toCome.length > 0 && toCome[0] === gold[0];
      const isGold = isPractice || (this.draws.isGoldTurn(turn) && inServingOrder.length > 0);
      const item = (isGold ? toCome.shift() : undefined) ?? inServingOrder.shift();
      if (item) this.#hold(item, who);
    }
    // While there is other work, gold is counted as open until it is completed.
    const hasWork = free().length > 0;
    const goldAvailable = toCome.filter((item) => hasWork || item === gold[0]).length;
    const goldSkipped = gold.filter((item) => hasWork && findRow(item, who)?.state === 'skipped').length;
    const goldOpen = goldAvailable + goldSkipped + heldGold + planned.length - toCome.length;

    const held = wanted().filter((item) => !this.#hasRoom(item, who));
    const liveOn = (items: Item[]) => items.flatMap((item) => item.rows.filter(this.#live));
    return {
      claims: offered()
        .filter(mine)
        .sort((a, b) => claimOn(a).order - claimOn(b).order)
        .map((item) => ({ item: { call_id: item.call }, expires_at: iso(claimOn(item).until) })),
      lost: reclaim
        .map(this.#item)
        .filter((item) => !mine(item))
        .map((item) => ({ finished_by_me: findRow(item, who)?.order !== undefined })),
      available: free().length + goldAvailable,
      held_by_others: held.length,
      held_until: held.length > 0 ? iso(Math.min(...liveOn(held).map((row) => row.claim!.until))) : null,
      skipped_by_me: this.#skippedBy(who).length + goldSkipped,
      other_annotators: new Set(liveOn(this.items).flatMap((row) => (row.who === who ? [] : row.who))).size,
      total_items: this.#listed().length,
      done_items: this.#listed().filter(this.#done).length - goldOpen,
      completed_by_me: this.items.filter((item) => findRow(item, who)?.state === 'completed').length,
    };
  }

  release(who: string, calls: string[]) {
    for (const call of calls) this.#dropClaims(this.#item(call), (row) => row.who === who);
    return {};
  }

  submit({ id, who, call, state, answers, note, version }: Submission) {
    const item = this.#item(call);
    const earlier = item.contents[who] ?? { given: {}, note: null };
    const skipsFollowUp = state === 'skipped' && this.#awaitsFollowUp(item, findRow(item, who));
    if (!this.#firstReplies.has(id) && skipsFollowUp) {
      findRow(item, who)!.skippedFollowUp = true;
      item.contents[who] = { ...earlier, note: note ?? earlier.note };
      this.#firstReplies.set(id, { counted: true });
    }
    if (!this.#firstReplies.has(id)) {
      const isClosed = this.deleted || item.removed || this.gold.includes(item);
      const fits = isClosed ? findRow(item, who)?.counted === true : this.#hasRoom(item, who);
      const counted = state === 'completed' && fits && !this.setAside.has(who);
      this.#finish(item, who, state, counted);
      item.contents[who] = {
        given: state === 'skipped' ? {} : this.rubric.revise(earlier.given, answers, version),
        note,
      };
      this.#forgetEndedSkips();
      this.#firstReplies.set(id, { counted });
    }
    if (!skipsFollowUp) this.#breakTie(item);
    const seemsCounted = this.gold.includes(item) && !this.deleted && !item.removed && !this.setAside.has(who);
    return state === 'completed' && seemsCounted ? { counted: true } : this.#firstReplies.get(id)!;
  }

  #breakTie(item: Item): void {
    if (!this.tieBreak || this.gold.includes(item) || completions(item) !== this.#planned(item)) return;
    const answers = item.rows
      .filter((row) => row.counted)
      .map((row) => this.rubric.read(item.contents[row.who]?.given ?? {}));
    const lacksMajority = (id: string) => {
      const values = answers.filter((one) => id in one).map((one) => one[id]);
      const hasMajority = (value: unknown) => values.filter((other) => other === value).length > values.length / 2;
      return values.length > 0 && !values.some(hasMajority);
    };
    const isSettled = (id: string) => id === 'score' || (id === 'good' && item.ruled);
    item.tied = this.rubric.listQuestions().some((id) => !isSettled(id) && lacksMajority(id));
    if (item.tied && !this.deleted && !item.removed) this.#countExtras(item);
  }

  /** Models Weave's progress route. */
  progress(who: string, call: string, state: State) {
    const item = this.#item(call);
    const before = findRow(item, who)?.state;
    if (item.removed || (before !== undefined && before !== 'in_progress' && before !== state)) return 400;
    if (before !== state) this.#changeState(item, who, state);
    if (state === 'completed') this.#breakTie(item);
    return {};
  }

  #changeState(item: Item, who: string, state: State): void {
    const hasRoom = this.gold.includes(item) ? state === 'in_progress' : this.#hasRoom(item, who);
    const fits = !this.deleted && !this.setAside.has(who) && hasRoom;
    if (state !== 'in_progress') this.#finish(item, who, state, fits && state === 'completed');
    else if (fits) this.#hold(item, who);
    else this.#ensureRow(item, who);
  }

  reopenSkips(who: string) {
    if (this.deleted) return 404;
    const skipped = this.#skippedBy(who);
    for (const item of skipped) item.rows = item.rows.filter((row) => row.who !== who);
    const followUps = this.#followUps(who, true);
    for (const item of followUps) delete findRow(item, who)!.skippedFollowUp;
    return { reopened: skipped.length + followUps.length };
  }

  changeRubric(rubric: ModelRubric) {
    if (this.deleted) return 404;
    this.rubric.versions.push(rubric);
    this.#forgetEndedSkips();
    return { version: this.rubric.versions.length, follow_ups: this.#countFollowUps() };
  }

  /** Lists every answer in the store, as it was given. */
  storedAnswers() {
    return this.items.flatMap(({ call, contents }) =>
      Object.values(contents).flatMap(({ given }) =>
        Object.entries(given).map(([id, answer]) => ({ call, id, ...answer })),
      ),
    );
  }

  add(calls: string[]) {
    if (this.deleted) return 404;
    const absent = calls.filter((call) => !this.#listed().some((item) => item.call === call));
    for (const call of absent) {
      if (this.#item(call)) this.#item(call).removed = false;
      else this.items.push({ call, removed: false, rows: [], contents: {} });
    }
    return { added_count: absent.length, duplicates: calls.length - absent.length };
  }

  setRemoved(calls: string[], removed: boolean) {
    const changed = calls.map(this.#item).filter((item) => item.removed !== removed);
    for (const item of changed) {
      item.removed = removed;
      if (removed) this.#dropClaims(item, () => true);
    }
    return { changed: changed.length };
  }

  requeue(calls: string[]) {
    const changed = calls.map(this.#item).filter((item) => !item.removed);
    for (const item of changed) {
      item.tied = false;
      item.rows = item.rows.filter((row) => row.state === 'completed');
      for (const row of item.rows) Object.assign(row, { counted: false, claim: undefined, requeued: true });
    }
    this.#unmarkGold(calls);
    return { changed: changed.length };
  }

  #unmarkGold(calls: string[]): void {
    for (const item of this.gold.filter(({ call }) => calls.includes(call))) this.#dropClaims(item, () => true);
    this.gold = this.gold.filter(({ call }) => !calls.includes(call));
  }

  /** Rules on the item and marks it as gold, or makes it ordinary again. */
  toggleGold(call: string) {
    const item = this.#item(call);
    if (this.deleted) return 404;
    if (this.gold.includes(item)) {
      this.#unmarkGold([call]);
      return { changed: 1 };
    }
    if (item.removed) return 400;
    if (!item.ruled && !someone('completed')(item)) return 409;
    item.ruled = true;
    this.#forgetEndedSkips();
    this.#breakTie(item);
    this.gold.push(item);
    return { changed: 1 };
  }

  toggleSetAside(who: string) {
    if (this.deleted) return 404;
    if (this.setAside.delete(who)) {
      for (const item of this.#listed()) this.#countExtras(item, who);
      for (const item of this.#listed()) this.#breakTie(item);
      return {};
    }
    if (!this.items.some((item) => findRow(item, who))) return 404;
    this.setAside.add(who);
    for (const item of this.items) if (findRow(item, who)?.claim) this.#dropClaims(item, (row) => row.who === who);
    const counted = this.items.flatMap((item) => item.rows.filter((row) => row.who === who && row.counted));
    for (const row of counted) row.counted = false;
    return { changed: counted.length };
  }

  setServing(slots: number, share: number, tieBreak: boolean, order: string) {
    if (this.deleted) return 404;
    const raises = slots > this.slots || share > this.share;
    if (slots !== this.slots || share !== this.share || tieBreak !== this.tieBreak)
      for (const item of this.items) item.tied = false;
    Object.assign(this, { slots, share, tieBreak, order });
    if (raises) for (const item of this.#listed()) this.#countExtras(item);
    for (const item of this.#listed()) this.#breakTie(item);
    return {};
  }

  #countExtras(item: Item, only?: string): void {
    for (const row of item.rows.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0))) {
      const answered = 'good' in (item.contents[row.who]?.given ?? {}) || this.#lacks(item, row).length > 0;
      const waits = row.state === 'completed' && !row.counted && !row.requeued && !this.#live(row) && answered;
      if (this.setAside.has(row.who) || (only ?? row.who) !== row.who) continue;
      if (!waits || !this.#hasRoom(item, row.who)) continue;
      row.counted = true;
      this.#endLapsedClaims(item);
    }
  }

  setDeleted(deleted: boolean) {
    if (deleted && this.deleted) return 404;
    this.deleted = deleted;
    return {};
  }

  #stateOf(item: Item): string {
    if (this.#done(item)) return 'done';
    if (item.rows.some(this.#live)) return 'claimed';
    if (completions(item) > 0) return 'started';
    return someone('skipped')(item) ? 'skipped' : 'open';
  }

  #workOf(item: Item, row: Row) {
    const { given = {}, note = null } = item.contents[row.who] ?? {};
    const until = this.#live(row) ? iso(row.claim!.until) : null;
    const ask = row.counted ? this.#ask(item, row) : [];
    return { who: row.who, state: row.state, counted: row.counted, until, answers: this.rubric.read(given), note, ask };
  }

  #byAnnotator = (item: Item) => item.rows.toSorted((a, b) => a.who.localeCompare(b.who));

  stats() {
    const count = (condition: (item: Item) => boolean) => this.#listed().filter(condition).length;
    return {
      total_items: this.#listed().length,
      completed_items: count((item) => someone('completed')(item) || someone('skipped')(item)),
      done_items: count(this.#done),
      started_items: count((item) => completions(item) > 0 && !this.#done(item)),
      skipped_items: count((item) => completions(item) === 0 && someone('skipped')(item) && !this.#done(item)),
      follow_ups: this.#countFollowUps(),
    };
  }

  grid() {
    return this.#listed().map((item) => ({
      call: item.call,
      state: this.#stateOf(item),
      completions: completions(item),
      slots: this.#slots(item),
      work: this.#byAnnotator(item)
        .filter((row) => row.state !== 'in_progress' || this.#live(row))
        .map((row) => this.#workOf(item, row)),
    }));
  }

  history(who: string) {
    return this.#listed()
      .filter((item) => findRow(item, who)?.order !== undefined)
      .sort((a, b) => findRow(b, who)!.order! - findRow(a, who)!.order!)
      .map((item) => ({
        call: item.call,
        ...this.#workOf(item, findRow(item, who)!),
        ...(this.gold.includes(item) && { counted: findRow(item, who)!.state === 'completed' }),
      }));
  }

  export() {
    return this.items.flatMap((item) =>
      this.#byAnnotator(item)
        .filter((row) => row.state !== 'in_progress')
        .map((row) => {
          const { who, state, counted, note } = this.#workOf(item, row);
          const answers = this.rubric.readForExport(item.contents[who]?.given ?? {});
          return { call: item.call, who, state, counted: counted && !item.removed, answers, note };
        }),
    );
  }
}

function iso(time: number): string {
  return new Date(time).toISOString();
}
