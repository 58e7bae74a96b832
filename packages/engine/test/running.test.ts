import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { AbortError, FileError, InputError } from '@debtmap/model';
import { analyze, analyzeSource } from '../src/index.js';
import { namesOf, project, tangle, withoutTime } from './project.js';

const MANY = Object.fromEntries(
  Array.from({ length: 40 }, (_, index) => {
    const extension = ['ts', 'py', 'rs', 'go'][index % 4];
    return [`m${index}.${extension}`, tangle[extension](`f${index}`, 5 + (index % 3)) + (index % 9 === 0 ? ')(' : '')];
  }),
);
const THREADS = { parallel: { max_concurrency: 3, batch_size: 2 } };

function onWorker(listener) {
  process.on('worker', listener);
  onTestFinished(() => process.off('worker', listener));
}

test('workers give the same report as the main thread alone', async () => {
  const options = { paths: [project(MANY)], includeFunctions: true, includeFiles: true };
  let batches = 0;
  onWorker((worker) => worker.on('message', () => batches++));
  const alone = await analyze({ ...options, config: { parallel: { ...THREADS.parallel, enabled: false } } });
  expect(batches).toBe(0);
  const together = await analyze({ ...options, cacheDir: false, config: THREADS });
  expect(batches).toBeGreaterThanOrEqual(2);
  expect(JSON.stringify(withoutTime(together))).toBe(JSON.stringify(withoutTime(alone)));
});

test('the work of a worker that dies is done again', async () => {
  const paths = [project(MANY)];
  const expected = withoutTime(await analyze({ paths }));
  onWorker((worker) => worker.terminate());
  expect(withoutTime(await analyze({ paths, cacheDir: false, config: THREADS }))).toEqual(expected);
});

test('an abort rejects with its reason, before or during the run', async () => {
  const paths = [project(MANY)];
  await expect(analyze({ paths, signal: AbortSignal.abort('why') })).rejects.toMatchObject({
    code: 'aborted',
    cause: 'why',
  });
  const controller = new AbortController();
  const steps = [];
  const onProgress = ({ done }) => steps.push(done) > 1 && controller.abort();
  await expect(
    analyze({ paths, cacheDir: false, config: THREADS, signal: controller.signal, onProgress }),
  ).rejects.toBeInstanceOf(AbortError);
  expect(steps).toEqual([0, 2]);
});

test('bad input costs only that file', async () => {
  const root = project({
    'good.py': tangle.py('good'),
    'binary.js': Buffer.from([0x7f, 0x45, 0, 0, 0xff, 1]),
    'broken.ts': 'const a = 1;\nfunction (',
    'deep.js': '['.repeat(20_000),
    'large.go': `// ${'x'.repeat(30_000)}`,
    'partly.rs': `${tangle.rs('kept')}fn lost() { let = ; }`,
  });
  execFileSync('mkfifo', [join(root, 'pipe.py')]);
  const report = await analyze({ paths: [root], config: { limits: { max_file_bytes: 25_000 } } });
  expect(namesOf(report).sort()).toEqual(['good', 'kept']);
  expect(report.summary).toMatchObject({ files_analyzed: 2, files_failed: 5 });
  expect(report.diagnostics).toMatchObject([
    { file: 'binary.js', kind: 'binary' },
    { file: 'broken.ts', kind: 'parse_error', line: 2 },
    { file: 'deep.js', kind: 'too_deep' },
    { file: 'large.go', kind: 'too_large' },
    { file: 'partly.rs', kind: 'parse_error', line: 15 },
    { file: 'pipe.py', kind: 'unreadable' },
  ]);
});

test('fail_fast stops at the same bad file whatever the threads', async () => {
  const paths = [project(MANY)];
  const failure = (config) =>
    analyze({ paths, config: { ...config, batch_analysis: { fail_fast: true } } }).catch((error) => error);
  const alone = await failure({});
  expect(alone).toBeInstanceOf(FileError);
  expect((await failure(THREADS)).diagnostic).toEqual(alone.diagnostic);
});

const SAVED_AS = {
  'a BOM': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

test.each(Object.entries(SAVED_AS))('source with %s gives the same result', async (_, save) => {
  const resultOf = async (encode) => {
    const files = Object.keys(tangle).map((extension) => [
      `a.${extension}`,
      encode(`${extension === 'py' ? '#' : '//'} é\n${tangle[extension]('café')}`),
    ]);
    const { items, summary, diagnostics } = await analyze({ paths: [project(Object.fromEntries(files))] });
    return { items, summary, diagnostics };
  };
  const clean = await resultOf((text) => text);
  expect(namesOf(clean)).toEqual(['café', 'café', 'café', 'café']);
  expect(await resultOf(save)).toEqual(clean);
});

test('text in memory gives the items that its file would', async () => {
  const source = tangle.go('F');
  expect((await analyzeSource(source, { path: 'a.go' })).items).toEqual(
    (await analyze({ paths: [project({ 'a.go': source })] })).items,
  );
});

test.each([
  [() => analyze({ paths: 'src' }), /paths: expected array/],
  [() => analyze({ path: ['src'] }), /"path"/],
  [() => analyze({ filters: { top: -1 } }), /filters\.top/],
  [() => analyzeSource('', { path: 'a.txt' }), /language/],
  [() => analyzeSource({ text: '' }), /must be a string/],
])('bad options are typed errors: case %#', async (call, message) => {
  await expect(call()).rejects.toThrow(message);
  await expect(call()).rejects.toBeInstanceOf(InputError);
});
