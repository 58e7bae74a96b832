// Whether a new text of a file is as well typed as the first.
import { posix } from 'node:path';
import type ts from 'typescript';
import { refuse, type Refusal } from '../../../steps.js';
import type { Compiled, ProjectFile } from '../project/project.js';
import { anysIn, newAny, type Anys } from './anys.js';
import { errorsIn, firstNewError, type TypeFault } from './errors.js';
import { changedType, riskyWords, surfaceOf, type Surface } from './surface.js';

interface Baseline {
  errors: TypeFault[];
  anys: Anys;
  surface: Surface;
}

const MAX_MESSAGE = 160;

function refusalFor({ message, code }: TypeFault, place = ''): Refusal {
  const shown = message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message.replace(/\.$/, '');
  return refuse(`TypeScript would report "${shown}" (TS${code})${place}`);
}

function filesWith({ program, source }: Compiled, words: string[]): ts.SourceFile[] {
  const isOwn = (file: ts.SourceFile): boolean =>
    file !== source && !program.isSourceFileFromExternalLibrary(file) && !program.isSourceFileDefaultLibrary(file);
  const has = ({ text }: ts.SourceFile, word: string): boolean =>
    text.includes(word) && !!text.match(/[\p{ID_Continue}$]+/gu)?.includes(word);
  return program.getSourceFiles().filter((file) => isOwn(file) && words.some((word) => has(file, word)));
}

class Checker {
  private baseline?: Baseline;
  /** The risky words that no other file minds. */
  private readonly cleared = new Set<string>();

  constructor(
    private readonly file: ProjectFile,
    private readonly first: string,
  ) {}

  faultOf(text: string): Refusal | null {
    const before = (this.baseline ??= this.measureFirst());
    const compiled = this.file.compile(text);
    const error = firstNewError(before.errors, errorsIn(compiled.program, compiled.source));
    if (error) return refusalFor(error);
    const any = newAny(before.anys, anysIn(compiled));
    if (any) return refuse(`${any} would have the type \`any\``);
    const surface = surfaceOf(compiled);
    const changed = changedType(before.surface, surface);
    if (changed) return refuse(`the inferred type of \`${changed}\` would change`);
    return this.faultElsewhere(compiled, riskyWords(before.surface, surface));
  }

  private measureFirst(): Baseline {
    const compiled = this.file.compile(this.first);
    const errors = errorsIn(compiled.program, compiled.source);
    return { errors, anys: anysIn(compiled), surface: surfaceOf(compiled) };
  }

  private faultElsewhere(compiled: Compiled, risky: string[]): Refusal | null {
    const words = risky.filter((word) => !this.cleared.has(word));
    const failing = filesWith(compiled, words)
      .map((other) => ({ path: other.fileName, errors: errorsIn(compiled.program, other) }))
      .filter(({ errors }) => errors.length > 0);
    for (const { path, errors } of failing) {
      const { program } = this.file.compile(this.first);
      const other = program.getSourceFile(path);
      const error = firstNewError(other ? errorsIn(program, other) : [], errors);
      if (error) return refusalFor(error, ` in ${posix.basename(path)}`);
    }
    for (const word of words) this.cleared.add(word);
    return null;
  }
}

/** A plan that is made again repeats many of its steps, so the verdicts are remembered. */
export function checkerOf(file: ProjectFile, first: string): (text: string) => Refusal | null {
  const checker = new Checker(file, first);
  const verdicts = new Map<string, Refusal | null>();
  return (text) => {
    if (!verdicts.has(text)) verdicts.set(text, checker.faultOf(text));
    const verdict = verdicts.get(text) ?? null;
    if (!verdict) file.keep(text);
    return verdict;
  };
}
