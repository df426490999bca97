import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { PROJECT } from '../../server/testing/client.ts';
import { runHeddle, serveHeddle } from '../../server/testing/heddle-process.ts';
import { scratchDir } from '../../server/testing/scratch.ts';

test('files go in and answers come out while a server runs on the same data', { timeout: 60_000 }, async () => {
  const dir = scratchDir();
  const { api, stop } = await serveHeddle(dir);
  onTestFinished(async () => void (await stop()));
  const heddle = (...args: string[]) => runHeddle([...args, '--data', dir, '--project', PROJECT]);
  const [good, bad, later] = ['good.csv', 'bad.jsonl', 'later.csv'].map((name) => join(dir, name));
  writeFileSync(good, 'prompt,response\nHi,Hello\nBye,Farewell\n');
  writeFileSync(bad, '{"prompt":"a"}\n{"prompt":\n');
  writeFileSync(later, 'prompt\nLater\n');

  const imported = await heddle('import', good, bad, later);
  expect(imported.code).toBe(1);
  expect(imported.stdout).toContain(`${good}: 2 calls added`);
  expect(imported.stderr).toContain(`${bad}: Line 2:`);
  expect(imported.stderr).toContain(`Stored: ${good}. Not stored: ${bad}, ${later}.`);
  const calls = await api.post('/calls/stream_query');
  expect(calls.map((call) => call.output)).toEqual(['Hello', 'Farewell']);
  expect(
    (await heddle('export')).stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual(calls);

  const queue = await api.seedQueue({ calls: 1 });
  await api.complete(queue, queue.itemIds[0], { good: false });
  const exported = await heddle('export', '--queue', queue.id, '--format', 'csv');
  expect(exported).toMatchObject({ code: 0, stdout: expect.stringContaining(',local,completed,true,false,') });
  expect(await heddle('export', '--queue', 'nope')).toMatchObject({ code: 1, stdout: '' });
});

test('a refusal names the flags that get past it', { timeout: 60_000 }, async () => {
  const dir = scratchDir();
  const file = join(dir, 'run.csv');
  const heddle = (...flags: string[]) => runHeddle(['import', file, '--data', dir, '--project', PROJECT, ...flags]);
  writeFileSync(file, iconv.encode('prompt;reply\nПривет;Добрый день\nПока\n', 'windows-1251'));

  expect((await heddle()).stderr).toMatch(/Line 2: .* code page[^]*--encoding Windows-1251 +Привет Добрый день/);
  expect((await heddle('--encoding', 'cp1251')).stderr).toMatch(/Line 3: [^]*add --skip-broken/);
  const { stdout } = await heddle('--encoding', 'cp1251', '--skip-broken');
  expect(stdout).toMatch(/1 call added, 1 broken row skipped \(CSV, cp1251\)[^]*Line 3: The header has 2 cells/);
});
