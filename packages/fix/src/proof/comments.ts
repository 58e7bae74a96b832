// Many rules take a comment as a reason to stay silent. That is the team's call, and no fix.
import { analyzeText } from '@debtmap/engine/internal';
import type { FileResult } from '@debtmap/model/internal';
import { MARKERS } from '../provable.js';
import { shapeOf, type ParsedFile } from './parsed.js';
import { problemsOf, type Problem, type Proof } from './proof.js';

const commentsIn = ({ tree }: ParsedFile): string[] =>
  tree.comments.map(({ start, end }) => tree.text.slice(start, end));

function withoutNewComments({ tree }: ParsedFile, known: string[]): string {
  const left = [...known];
  return tree.comments.reduceRight((text, { start, end }) => {
    const comment = text.slice(start, end);
    const index = left.indexOf(comment);
    if (index >= 0) left.splice(index, 1);
    return index >= 0 ? text : text.slice(0, start) + comment.replace(/./g, ' ') + text.slice(end);
  }, tree.text);
}

async function silencedIn(file: ParsedFile, { now, change, target }: Proof): Promise<string[]> {
  const text = withoutNewComments(file, change.oldFiles.flatMap(commentsIn));
  if (text === file.tree.text) return [];
  const {
    config,
    findings: { selection },
    graph: { results },
  } = now.analysis;
  const placesIn = (result: FileResult | undefined): string[] =>
    (result?.inspection?.candidates ?? [])
      .filter(({ rule }) => target.findings.some((finding) => finding.rule === rule))
      .map(({ rule, line }) => `${rule} at ${file.path}:${line}`);
  const reported = placesIn(results.find(({ facts }) => facts?.path === file.path));
  const identity = { path: file.path, language: file.tree.language, context: file.context };
  const bare = placesIn(await analyzeText(text, identity, { config, selection, detail: 'none' }));
  return bare
    .filter((place) => !reported.includes(place))
    .map((place) => `${place} is silenced by a new comment. Change the code instead`);
}

function silencedTypeChecks({ change }: Proof): string[] {
  const count = (files: ParsedFile[]): number =>
    files.flatMap(commentsIn).filter((comment) => /^\W*@ts-(?:nocheck|ignore)\b/.test(comment)).length;
  return count(change.newFiles) > count(change.oldFiles)
    ? ['A new @ts-nocheck or @ts-ignore comment switches off type checking']
    : [];
}

export async function findSilencing(proof: Proof, isImproved: boolean): Promise<Problem[]> {
  const { change, targetCode } = proof;
  const isSame = (left: ParsedFile[], right: ParsedFile[]): boolean =>
    shapeOf(left.map(({ tree }) => tree.root)) === shapeOf(right.map(({ tree }) => tree.root));
  if (isImproved && isSame(change.oldFiles, change.newFiles))
    return problemsOf('suppressed', ['Only comments are changed']);
  const isMarkerOnly = proof.target.findings.every(({ rule }) => MARKERS.has(rule));
  if (isImproved && isMarkerOnly && shapeOf(targetCode.node) === shapeOf(change.successorOf(targetCode)?.node))
    return problemsOf('suppressed', ['The comment is gone, and the code that it was about is as it was']);
  const silenced = await Promise.all(change.newFiles.map((file) => silencedIn(file, proof)));
  return problemsOf('suppressed', [...silenced.flat(), ...silencedTypeChecks(proof)]);
}
