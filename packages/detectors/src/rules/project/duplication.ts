import type { Detection } from '@debtmap/model/internal';
import { andMore } from '@debtmap/support';
import { rule, type ProjectContext } from '../../built-in.js';
import { example } from '../../languages/index.js';
import { duplicatedLines, findFamilies } from '../../clones/families.js';
import { fingerprint } from '../../clones/fingerprint.js';
import { findCopiedFolders, foldersBehind } from '../../clones/folders.js';
import { functionHolding, isWorthSharing, templateBehind, type KnownCopy } from '../../clones/likeness.js';
import { arePlatformVariants } from '../../clones/platforms.js';

type Report = ProjectContext<unknown>['report'];

const TRANSLATION = /(?:^|\/)(?:locales?|i18n|translations)\//;

/** `a.js` beside `a.ts` is what the compiler made of it. */
const isCompiled = (path: string, paths: Set<string>): boolean =>
  /\.[cm]?jsx?$/.test(path) && ['ts', 'tsx'].some((ending) => paths.has(path.replace(/jsx?$/, ending)));

function causeOf(copies: KnownCopy[], folders: string[] | undefined): Detection['sharedCause'] {
  if (folders)
    return {
      why: `The folders ${andMore(folders, 4)} hold copies of the same code`,
      action: 'Move what the folders share into one that all of them use, or retire those that are no longer needed',
    };
  const template = templateBehind(copies);
  return (
    template && {
      why: `The files in ${template.folder} repeat the same steps in \`${template.name}\``,
      action: 'Move the steps into one helper, and leave in each file only what differs',
    }
  );
}

function reportFamily(copies: KnownCopy[], folders: string[] | undefined, report: Report): void {
  const [first, ...others] = copies;
  if (!first) return;
  const related = others.map(({ facts, line, endLine }) => ({ file: facts.path, line, end_line: endLine }));
  const places = related.map(({ file, line }) => `${file}:${line}`);
  const lines = duplicatedLines(copies);
  const isNotable = isWorthSharing(copies);
  report(first.facts, {
    line: first.line,
    fn: functionHolding(first) ?? first.facts.topLevel ?? undefined,
    isNotable,
    severity: !isNotable || lines < 30 ? 'low' : lines < 150 ? 'medium' : 'high',
    message: `Lines ${first.line}-${first.endLine} are repeated at ${andMore(places, 3)}`,
    figures: { copies: copies.length, duplicated_lines: lines },
    details: { related },
    sharedCause: causeOf(copies, folders),
  });
}

export const duplication = rule({
  id: 'duplication',
  summary: 'The same logic in several places, also under other names',
  reason: 'A fix to one copy has to be made in all, and one gets missed.',
  fix: 'Extract it into one function that all copies call',
  exemptions: [
    'Fewer lines than `thresholds.duplication`, or less code than that many ordinary lines hold',
    'Imports, comments, declarations, data, and runs of like statements',
    'Variants of one function for different platforms or human languages',
    'JavaScript beside the TypeScript file of the same name',
    'Tests',
  ],
  debtType: 'Duplication',
  category: 'Architecture',
  grouping: 'by-cause',
  threshold: 'duplication',
  examples: {
    firing: [
      {
        'orders.py':
          'def order_totals(orders, limit):\n    total = 0\n    kept = []\n    for order in orders:\n        if order.count > limit and not order.void:\n            total += order.price * order.count - order.rebate\n            kept.append((order.name, order.price))\n        elif order.count < 0:\n            raise ValueError(describe(order, limit))\n        else:\n            log.info("skipped %s of %d", order.name, len(orders))\n    return Summary(round(total / max(len(kept), 1), 2), sorted(kept))\n',
        'invoices.py':
          'def invoice_sums(invoices, limit):\n    amount = 0\n    kept = []\n    for invoice in invoices:\n        if invoice.count > limit and not invoice.void:\n            amount += invoice.price * invoice.count - invoice.rebate\n            kept.append((invoice.name, invoice.price))\n        elif invoice.count < 0:\n            raise ValueError(describe(invoice, limit))\n        else:\n            log.info("skipped %s of %d", invoice.name, len(invoices))\n    return Summary(round(amount / max(len(kept), 1), 2), sorted(kept))\n',
      },
    ],
    silent: [
      example.python(`PRICES = [\n${'    ("tea", 2, 3, True, None),\n'.repeat(60)}]`),
      example.python('register(app, "name", Handler(1, 2), retries=3)\n'.repeat(60)),
    ],
  },
  note: ({ tree, limits, isTestCode }) => fingerprint(tree, limits.duplication, isTestCode),
  conclude({ files: all, isSuppressed, report }) {
    const known = new Set(all.map(({ path }) => path));
    const files = all.filter(({ path }) => !isCompiled(path, known));
    const families = findFamilies(files.map(({ notes }) => notes.runs))
      .map((family) =>
        family.flatMap((copy) => {
          const file = files[copy.file];
          return file && !isSuppressed(file.facts, copy.line)
            ? { ...copy, facts: file.facts, words: file.notes.words }
            : [];
        }),
      )
      .filter((copies) => {
        const paths = copies.map(({ facts }) => facts.path);
        return paths.length > 1 && !arePlatformVariants(paths) && !paths.every((path) => TRANSLATION.test(path));
      });
    const copied = findCopiedFolders(families, new Map(files.map(({ facts }) => [facts.path, facts.lines.code])));
    for (const family of families) reportFamily(family, foldersBehind(family, copied), report);
  },
});
