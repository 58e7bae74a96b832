// saxes reads no DTD, so an entity that a report declares is an error and is never expanded.
import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { CoverageError } from '../coverage-error.js';
import { Recorder, type CoverageReport } from '../report.js';
import { asText } from '../text.js';

const MAX_BRANCHES_A_LINE = 1000;
const MAX_DEPTH = 100;

class CoberturaReader {
  readonly sources: string[] = [];
  readonly recorder = new Recorder('cobertura');
  private readonly open: string[] = [];
  private isFirstOfMethod = false;

  enter({ name, attributes }: SaxesTagPlain): void {
    if (this.open.length === 0 ? name !== 'coverage' : this.open.length === 1 && name === 'project')
      throw new CoverageError(`It is XML, but not Cobertura's: it has <${name}>`);
    if (this.open.push(name) > MAX_DEPTH) throw new CoverageError(`It is nested over ${MAX_DEPTH} levels deep`);
    if (name === 'class' && !attributes.filename) throw new CoverageError('A <class> has no filename');
    if (name === 'method') this.isFirstOfMethod = true;
    if (name === 'line' && this.open.includes('class')) this.recordLine(attributes);
  }

  private recordLine(attributes: Record<string, string | undefined>): void {
    const { number, hits, 'condition-coverage': conditions = '' } = attributes;
    if (Number.isNaN(Number(hits))) throw new CoverageError('A <line> has no count of hits');
    const [line, ran] = [Number(number), Number(hits) > 0];
    // The class lists a method's lines again.
    if (this.open.includes('method')) {
      if (this.isFirstOfMethod) this.recorder.start(line, ran);
      this.isFirstOfMethod = false;
      return;
    }
    this.recorder.line(line, ran);
    const [, taken = 0, total = 0] = /\((\d+)\/(\d+)\)/.exec(conditions)?.map(Number) ?? [];
    for (let way = 0; way < Math.min(total, MAX_BRANCHES_A_LINE); way++) this.recorder.branch(line, way, way < taken);
  }

  text(text: string): void {
    if (this.open.at(-1) === 'source' && text.trim()) this.sources.push(text.trim());
  }

  leave({ name, attributes: { filename } }: SaxesTagPlain): void {
    this.open.pop();
    if (name === 'class' && filename) this.recorder.endFile(filename);
  }
}

export async function readCobertura(chunks: AsyncIterable<Buffer>): Promise<CoverageReport> {
  const reader = new CoberturaReader();
  const parser = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
  let hasEnded = false;
  parser.on('opentag', (tag) => reader.enter(tag));
  parser.on('closetag', (tag) => reader.leave(tag));
  parser.on('text', (text) => reader.text(text));
  parser.on('cdata', (text) => reader.text(text));
  parser.on('error', ({ message }) => {
    if (message.startsWith('undefined entity'))
      throw new CoverageError('It uses an XML entity, and those are not expanded');
    throw new CoverageError(hasEnded ? 'The XML is cut short' : `It is not valid XML: ${message}`);
  });
  try {
    let isFirst = true;
    for await (const text of asText(chunks)) {
      // XML allows no space before its declaration, though tools write it.
      parser.write(isFirst ? text.replace(/^\s+(?=<\?xml)/, '') : text);
      isFirst = false;
    }
    hasEnded = true;
    parser.close();
  } catch (error) {
    throw error instanceof CoverageError ? new CoverageError(error.message, parser.line) : error;
  }
  return reader.recorder.toReport(reader.sources);
}
