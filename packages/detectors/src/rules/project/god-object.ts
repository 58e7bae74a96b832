import type { Group } from '@debtmap/call-graph/internal';
import type { GodObject, Priority } from '@debtmap/model/internal';
import { counted } from '@debtmap/support';
import { rule } from '../../built-in.js';
import { example } from '../../languages/index.js';
import { cohesionOf } from '../../design/cohesion.js';
import { assessGodObject, type Figures } from '../../design/god-score.js';
import { limitsFor, MIN_METHODS } from '../../design/limits.js';
import { planSplits } from '../../design/splits/plan.js';

const repeated = (count: number, text: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => text(index)).join('');

const kindOf = ({ kind, members }: Group): GodObject['detection_type'] =>
  kind === 'class' ? 'GodClass' : members.some(({ isType }) => isType) ? 'GodModule' : 'GodFile';

const severityOf = (score: number): Priority => (score >= 400 ? 'high' : 'medium');

function describe({ name, kind }: Group, figures: Figures): string {
  const { method_count, field_count, responsibility_count, lines_of_code, complexity_sum } = figures;
  const size =
    kind === 'class'
      ? `${name} has ${method_count} methods, ${counted(field_count, 'field')}`
      : `It has ${method_count} functions`;
  const jobs = counted(responsibility_count, 'responsibility', 'responsibilities');
  return `${size} and ${jobs}, with ${complexity_sum} paths in ${lines_of_code} lines of code`;
}

export const godObject = rule({
  id: 'god-object',
  summary: 'A class or a file that has gathered too much logic and too many jobs',
  reason: 'Unrelated changes meet in it, and no part of it can be understood or tested alone.',
  fix: 'Move its new work elsewhere, and simplify its hardest functions',
  exemptions: [
    'Many small or pure functions',
    'Weight that comes from one function',
    'A file that holds a god class, or is little more than one class',
  ],
  debtType: 'GodObject',
  category: 'Architecture',
  examples: {
    firing: [
      example.python(
        `class Shop:\n${repeated(10, (index) => `    def step_${index}(self, a):\n${'        if a.ready: self.count += 1\n'.repeat(16)}`)}`,
      ),
    ],
    silent: [example.python(repeated(100, (index) => `def scale_${index}(a):\n    return a * ${index}\n`))],
  },
  conclude({ files, graph, config, report }) {
    for (const { facts } of config.god_object_detection.enabled ? files : []) {
      const limits = limitsFor(facts.language, config);
      const gods = graph.groupsIn(facts.path, Math.min(MIN_METHODS, limits.max_methods)).flatMap((group) => {
        const figures = group.members.length >= 3 ? assessGodObject(group, limits) : null;
        return figures ? { group, figures } : [];
      });
      for (const { group, figures } of gods.filter((god) => god.group.kind === 'class' || gods.length === 1)) {
        const { name, line, kind } = group;
        const { god_object_score, method_count: methods, field_count: fields } = figures;
        report(facts, {
          line,
          fn: facts.topLevel ?? undefined,
          isFileWide: kind === 'file',
          severity: severityOf(god_object_score),
          message: describe(group, figures),
          figures: { god_object_score, methods, fields, responsibilities: figures.responsibility_count },
          godObject: {
            name,
            describe: async (textOf) => ({
              name,
              detection_type: kindOf(group),
              line,
              ...figures,
              cohesion: cohesionOf(group),
              ...(await planSplits(group, graph, textOf)),
            }),
          },
        });
      }
    }
  },
});
