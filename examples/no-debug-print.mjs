// One rule for all five languages: debtmap analyze --plugin no-debug-print.mjs
import { defineRule } from 'debtmap/detectors';

const PRINTERS = {
  rust: ['dbg', 'println'],
  python: ['print', 'pprint'],
  javascript: ['console.log', 'console.debug'],
  typescript: ['console.log', 'console.debug'],
  go: ['fmt.Println', 'fmt.Printf'],
};

export default defineRule({
  id: 'no-debug-print',
  summary: 'A print that was left in after debugging',
  reason: 'It has no level, so nobody can turn it off.',
  fix: 'Delete it, or use the logger',
  severity: 'low',
  visit: {
    call(node, { tree, nameOf, report }) {
      const name = nameOf(node);
      if (PRINTERS[tree.language].includes(name)) report(node, `${name} bypasses the logger`);
    },
  },
});
