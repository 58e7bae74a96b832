// Values go into JSON or YAML after it is parsed, so that none can change its structure.
import { randomBytes } from 'node:crypto';
import { messageOf } from '@debtmap/support';
import { parseDocument, visit } from 'yaml';
import { WorkflowError } from '../errors.js';
import { parseJson } from '../json.js';
import { interpolate, textOf, type Scope } from './variables.js';

export function interpolateData(template: string, format: 'json' | 'yaml', scope: Scope): string {
  const [values, mark] = [[] as unknown[], `v${randomBytes(6).toString('hex')}`];
  const marks = new RegExp(`${mark}_(\\d+)_`, 'g');
  const marked = interpolate(template, scope, (value, { isRaw }) =>
    isRaw ? textOf(value) : `${mark}_${values.push(value) - 1}_`,
  );
  const document = parseDocument(marked, { prettyErrors: false, logLevel: 'silent' });
  try {
    if (format === 'json') JSON.parse(marked.replace(marks, '1'));
    if (document.errors[0]) throw document.errors[0];
  } catch (error) {
    throw new WorkflowError(`The content is not valid ${format.toUpperCase()}: ${messageOf(error)}`);
  }
  const written = new Set<unknown>();
  visit(document, {
    Node(key, node) {
      if (written.has(node)) return visit.SKIP;
      if (!('value' in node) || typeof node.value !== 'string' || !node.value.includes(mark)) return undefined;
      const whole = values.find((_, index) => node.value === `${mark}_${index}_`);
      const text = node.value.replace(marks, (_, index: string) => textOf(values[Number(index)]));
      // Alone and unquoted, a value keeps its type, and captured JSON is data.
      const isData = whole !== undefined && node.type === 'PLAIN' && key !== 'key';
      const replacement = document.createNode(
        isData ? (typeof whole === 'string' ? (parseJson(whole) ?? whole) : whole) : text,
      );
      written.add(replacement);
      return replacement;
    },
  });
  return format === 'json' ? `${JSON.stringify(document.toJS(), null, 2)}\n` : document.toString();
}
