import sql from 'sql-template-tag';
import { expect, onTestFinished, test } from 'vitest';
import { Refusal } from '../../../../domain/refusal.ts';
import { scratchDir } from '../../../testing/scratch.ts';
import { Connection, databaseFile } from '../connection.ts';
import { groupCommits } from './group-commit.ts';

function twoConnections() {
  const file = databaseFile({ dataDir: scratchDir() });
  const [db, reader] = [new Connection(file), new Connection(file)];
  onTestFinished(() => [db, reader].forEach(({ database }) => database.close()));
  db.database.exec('PRAGMA journal_mode = WAL; CREATE TABLE notes (text)');
  return {
    write: groupCommits(db),
    add: (text: string) => db.run(sql`INSERT INTO notes VALUES (${text})`),
    committed: () => reader.column(sql`SELECT text FROM notes`),
  };
}

test('writes that arrive together share a commit, and none is answered before it', async () => {
  const { write, add, committed } = twoConnections();
  const [seenOnAnswer, seenWithin] = await Promise.all([
    write(() => add('a')).then(committed),
    write(() => add('b') && committed()),
  ]);
  expect(seenWithin).toEqual([]);
  expect(seenOnAnswer).toEqual(['a', 'b']);
});

test('a refused write leaves nothing, and costs the others in its group nothing', async () => {
  const { write, add, committed } = twoConnections();
  const outcomes = await Promise.allSettled([
    write(() => add('a')),
    write(() => {
      add('b');
      throw new Refusal(404, 'No such item.');
    }),
    write(() => add('c')),
  ]);
  expect(outcomes).toMatchObject([{ value: 1 }, { reason: { status: 404 } }, { value: 1 }]);
  expect(committed()).toEqual(['a', 'c']);
});
