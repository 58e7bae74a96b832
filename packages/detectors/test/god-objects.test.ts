import { expect, test } from 'vitest';
import { detectIn } from './detect-in.js';
import { method, SHOP, times, VERBS } from './projects.js';

async function godsIn(files, config) {
  const { detections } = await detectIn(files, { dead_code: { enabled: false }, ...config });
  const gods = [...detections.values()].flat().flatMap(({ godObject }) => godObject ?? []);
  return Promise.all(gods.map(({ describe }) => describe((path) => files[path])));
}

test('a hundred small pure helpers are no god object, and ten monsters are', async () => {
  const gods = await godsIn({
    'helpers.ts': times(100, 'export function scale#(a) { return a > # ? a : 0; }'),
    'monsters.ts': times(10, `export function step#(a) {\n${'if (a) a--;\n'.repeat(16)} return a; }`),
  });
  expect(gods).toMatchObject([
    { name: 'monsters.ts', detection_type: 'GodFile', method_count: 10, purity_distribution: { pure: 10 } },
  ]);
});

test('a god class has its figures, and the two best of its three parts', async () => {
  const [god] = await godsIn({ 'shop.py': SHOP });
  expect(god).toMatchObject({ name: 'Shop', detection_type: 'GodClass', field_count: 3, cohesion: 0.33 });
  expect(god.responsibilities).toEqual(['Communication', 'Persistence', 'Utilities', 'Validation']);
  expect(god.recommended_splits).toMatchObject(
    ['invoice', 'parcel'].map((topic) => ({
      suggested_name: `Shop${topic[0].toUpperCase()}${topic.slice(1)}s`,
      methods_to_move: VERBS.map((verb) => `${verb}_${topic}`),
      fields: [`${topic}s`],
      estimated_lines: 60,
      crossing_calls: 0,
    })),
  );
});

test.each([
  [
    'go',
    'package p\ntype Shop struct{ n int }\n',
    (file) => `package p\n${times(5, `func (s *Shop) Step${file}#(a int) {\n${'if a > 1 { s.n++ }\n'.repeat(14)}}`)}\n`,
  ],
  [
    'rs',
    'mod a; mod b;\npub struct Shop { n: u8 }',
    (file) =>
      `impl crate::Shop {\n${times(5, `fn step_${file}#(&mut self, a: u8) {\n${'if a > 1 { self.n += 1; }\n'.repeat(14)}}`)} }`,
  ],
])('methods in .%s are gathered across files', async (extension, declaration, methods) => {
  const files = {
    [`src/lib.${extension}`]: declaration,
    [`src/a.${extension}`]: methods('a'),
    [`src/b.${extension}`]: methods('b'),
  };
  expect(await godsIn(files)).toMatchObject([{ name: 'Shop', method_count: 10, field_count: 1 }]);
});

test('a file of many types is split by domain', async () => {
  const types = ['Invoice', 'Parcel'].flatMap((domain) =>
    ['Line', 'Rule', 'Batch', 'Draft', 'Total'].map(
      (part, index) => `class ${domain}${part}:\n${method('run', 'n', 14 + index)}`,
    ),
  );
  const [god] = await godsIn({ 'records.py': types.join('') });
  expect(god.detection_type).toBe('GodModule');
  expect(god.hardest_functions[0]).toMatchObject({ name: 'InvoiceTotal.run', cognitive: 18 });
  expect(god.recommended_splits.map(({ suggested_name }) => suggested_name).sort()).toEqual([
    'records_invoice.py',
    'records_parcel.py',
  ]);
});

test.each([[{ enabled: false }], [{ python: { max_methods: 500, max_lines: 50_000, max_traits: 20 } }]])(
  '[god_object_detection] %j finds none',
  async (settings) => expect(await godsIn({ 'shop.py': SHOP }, { god_object_detection: settings })).toEqual([]),
);
