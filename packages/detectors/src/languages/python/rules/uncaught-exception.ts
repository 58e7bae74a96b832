import type { LanguageRule } from '../../../built-in.js';
import { Flow, noteFlow, type FlowNotes } from '../exception-flow.js';

const MEANT_TO_END_IT =
  /^(?:SystemExit|KeyboardInterrupt|Stop\w+|(?:NotImplemented|Assertion|Type|Attribute)Error|Exit|Abort|ClickException|UsageError|BadParameter|Argument\w*Error)$/;

export const uncaughtException: LanguageRule<FlowNotes> = {
  id: 'uncaught-exception',
  summary: "An exception that the project raises, and that can reach a program's entry point",
  reason: 'The user gets a traceback in place of a message.',
  fix: 'Catch it at the entry point, and say what went wrong',
  exemptions: [
    'Exceptions that mean a bug or an exit, such as `TypeError`, `NotImplementedError` or `SystemExit`',
    'A `raise` in the entry point itself',
    'Calls that are guessed, decorated, or lead out of the project',
    'Web handlers and tasks, whose framework catches',
  ],
  group: 'propagation',
  severity: 'low',
  offByDefault: 'Most entry points that it finds are maintenance scripts, whose authors want the traceback',
  examples: {
    firing: [
      'def check(item):\n    if not item:\n        raise ValueError("empty")\ndef main():\n    for item in sys.argv:\n        check(item)\nif __name__ == "__main__":\n    main()',
    ],
    silent: [
      'class Empty(ValueError): pass\ndef check(item):\n    raise Empty()\ndef main():\n    try:\n        check(sys.argv)\n    except ValueError as error:\n        sys.exit(error)\nif __name__ == "__main__":\n    main()',
    ],
  },
  note: noteFlow,
  conclude({ files, graph, report }) {
    const flow = new Flow(new Map(files.map(({ facts, notes }) => [facts.path, notes])), graph);
    const commands = graph.commands();
    for (const { facts } of files) {
      const reported = new Set<string>();
      for (const entry of [...commands.filter(({ file }) => file === facts.path), { name: '__main__', line: 0 }]) {
        for (const { type, line, through, origin } of flow.escapesFrom(facts.path, entry.line)) {
          const isInEntry = through.length <= (entry.line === 0 && through[0] === 'main' ? 1 : 0);
          if (isInEntry || reported.has(type) || [...flow.lineageOf(type)].some((name) => MEANT_TO_END_IT.test(name)))
            continue;
          reported.add(type);
          report(facts, {
            line,
            message: `${type} from ${origin.file}:${origin.line} is never caught: ${[entry.name, ...through].join(' -> ')}`,
            details: { related: [origin] },
          });
        }
      }
    }
  },
};
