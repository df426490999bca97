// Many annotators on two Heddle servers, over a ClickHouse that this file starts.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sql from 'sql-template-tag';
import { startClickHouse } from '../e2e/clickhouse/start-clickhouse.ts';
import { mean } from '../src/domain/statistics/estimate.ts';
import { Connection } from '../src/server/store/clickhouse/connection.ts';
import { PROGRESS } from '../src/server/store/sql/clauses.ts';
import { Annotator, measureAnswerRate, timeAnnotators } from './annotators.ts';
import { ALL_ITEMS, type Company, finishItems, FIRST_ITEMS, seedCompany, SLOTS } from './company-data.ts';
import { type Figure, percentile } from './figures.ts';
import { Api, BalancedApi, HEDDLE, type Server, startServer } from './server.ts';

const SECONDS = 15;
const CLAIMS = 20;

interface Setup {
  db: Connection;
  company: Company;
  servers: Server[];
}

export async function* clickHouseFigures(minutes: number): AsyncGenerator<Figure> {
  mkdirSync('.cache', { recursive: true });
  const dir = resolve(mkdtempSync('.cache/company-'));
  const company = await seedCompany(dir);
  const dataDir = join(dir, 'clickhouse');
  let clickHouse = await startClickHouse({ dataDir });
  const address = `${clickHouse.url}/bench`;
  const db = new Connection({ clickhouse: address });
  const serve = (): Promise<Server> => startServer(['--clickhouse', address], { HEDDLE_LOG_LEVEL: 'silent' });
  const servers: Server[] = [];
  try {
    execFileSync(process.execPath, [HEDDLE, 'copy', '--data', dir, '--to', address], { stdio: 'pipe' });
    const sqliteRate = await measureSqlite(dir, company);
    yield { what: 'SQLite: 60 annotators at full speed', value: sqliteRate, unit: 'answers/s' };
    await finishItems(db, company, 0, FIRST_ITEMS / 2);
    servers.push(await serve(), await serve());
    const setup = { db, company, servers };
    yield* rowFigures(setup);

    const team = company.annotators.map((key, at) => new Annotator(new BalancedApi(servers, key, at), company, at));
    yield* loadFigures(db, team, sqliteRate, minutes);

    const working = measureAnswerRate(team.slice(0, 60), 2 * SECONDS);
    await sleep(3000);
    await servers[0]?.stop('SIGKILL');
    servers[0] = await serve();
    await sleep(3000);
    await clickHouse.kill();
    clickHouse = await startClickHouse({ dataDir, port: Number(new URL(address).port) });
    yield { what: 'While a server and ClickHouse are each killed', value: await working, unit: 'answers/s' };
    yield* await auditFigures(db, team);
  } finally {
    await Promise.all([...servers.map((server) => server.stop()), db.close()]);
    await clickHouse.stop();
    rmSync(dir, { recursive: true, force: true });
  }
}

async function measureSqlite(dataDir: string, company: Company): Promise<number> {
  const server = await startServer(['--data', dataDir]);
  const team = company.annotators.slice(0, 60).map((_, at) => new Annotator(server.url, company, at));
  await Promise.all(team.map((annotator) => annotator.claim()));
  await measureAnswerRate(team, 3);
  return measureAnswerRate(team, SECONDS).finally(() => server.stop());
}

/** Returns by how much one of ClickHouse's own counters grows during the work. */
async function countEvents(
  db: Connection,
  event: 'Query' | 'SelectedRows',
  work: () => Promise<unknown>,
): Promise<number> {
  const read = (): Promise<number> => db.number(sql`SELECT value FROM system.events WHERE event = ${event}`);
  const before = await read();
  await work();
  return (await read()) - before;
}

/** One annotator works alone, so that no batch shares a claim's reads. The queue grows from 30,000 answers to 300,000. */
async function* rowFigures({ db, company, servers }: Setup): AsyncGenerator<Figure> {
  const url = servers[0]?.url ?? '';
  const annotator = new Annotator(url, company, company.annotators.length - 1);
  const countRows = async (): Promise<[first: number, mean: number]> => {
    const rows: number[] = [];
    while (rows.length <= CLAIMS) {
      rows.push(await countEvents(db, 'SelectedRows', () => annotator.claim()));
      await annotator.submit();
    }
    return [rows[0] ?? NaN, mean(rows.slice(1)) ?? NaN];
  };
  const [, small] = await countRows();
  const api = new Api(url, company.manager);
  await api.post(`/annotation_queues/${company.queueId}/items`, {
    filter: {},
    display_fields: ['inputs.messages', 'output'],
  });
  await finishItems(db, company, FIRST_ITEMS / 2, ALL_ITEMS - FIRST_ITEMS);
  const [overview, large] = await countRows();
  yield { what: 'Rows read for a claim at 30,000 answers', value: small, unit: 'rows' };
  yield { what: 'Rows read for a claim at 300,000 answers, against that', value: large / small, unit: '×', budget: 2 };
  yield { what: "Rows read by the claim that makes a server's overview of that queue", value: overview, unit: 'rows' };
}

async function* loadFigures(
  db: Connection,
  everyone: Annotator[],
  sqliteRate: number,
  minutes: number,
): AsyncGenerator<Figure> {
  const gather = async (count: number): Promise<Annotator[]> => {
    const team = everyone.slice(0, count);
    await Promise.all(team.map((annotator) => annotator.claim()));
    return team;
  };
  await measureAnswerRate(await gather(60), 3);
  const rate = await measureAnswerRate(await gather(60), SECONDS);
  yield { what: 'ClickHouse: 60 annotators at full speed', value: rate, unit: 'answers/s' };
  yield { what: 'The same against SQLite', value: rate / sqliteRate, unit: '×', budget: 0.1, atLeast: true };

  const team = await gather(200);
  let times: number[] = [];
  const statements = await countEvents(db, 'Query', async () => (times = await timeAnnotators(team, minutes * 60, 10)));
  const paced = `200 annotators, an item every 10 s for ${minutes} min`;
  yield { what: `${paced}: submit plus claim, p50`, value: percentile(times, 0.5), unit: 'ms' };
  yield { what: `${paced}: submit plus claim, p95`, value: percentile(times, 0.95), unit: 'ms', budget: 3000 };
  yield { what: 'Statements for each answer at that load', value: statements / times.length, unit: '', budget: 3 };

  const best = Math.max(rate, await measureAnswerRate(team, SECONDS));
  yield { what: 'Its best, with 60 or 200 annotators at full speed', value: best, unit: 'answers/s' };
  const crowd = await gather(everyone.length - 1);
  const overloaded = await measureAnswerRate(crowd, SECONDS, (crowd.length / (3 * best)) * 1000);
  yield {
    what: 'With three times that load offered, against its best',
    value: overloaded / best,
    unit: '×',
    budget: 0.8,
    atLeast: true,
  };
}

async function auditFigures(db: Connection, team: Annotator[]): Promise<Figure[]> {
  const overfull = await db.number(sql`
    SELECT count() FROM (SELECT item_id FROM ${PROGRESS} WHERE counted GROUP BY item_id HAVING count() > ${SLOTS})`);
  const stored = new Set(
    await db.column<string>(sql`
      SELECT concat(a.name, ' ', p.item_id) FROM ${PROGRESS} AS p JOIN accounts AS a ON a.id = p.annotator_id
      WHERE p.attempt_id IN (SELECT attempt_id FROM feedback FINAL GROUP BY attempt_id HAVING count() = 3)`),
  );
  const confirmed = team.flatMap(({ number, answeredIds }) => answeredIds.map((id) => `user-${number + 1} ${id}`));
  return [
    { what: `Items with more than ${SLOTS} counted answers`, value: overfull, unit: '', budget: 0 },
    {
      what: `Lost, of ${confirmed.length} confirmed answers`,
      value: confirmed.filter((one) => !stored.has(one)).length,
      unit: '',
      budget: 0,
    },
  ];
}
