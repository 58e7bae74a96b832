// Many rules take a comment as a reason to stay silent. Adding one is the team's decision, and does not count as a fix.
import { analyzeText } from '@debtmap/engine/internal';
import type { FileResult } from '@debtmap/model/internal';
import { TRAITS } from '../languages/index.js';
import { shapeOf, textOf } from '../nodes.js';
import { MARKER_RULES } from '../provable.js';
import type { ParsedFile } from './code.js';
import { problemsOf, type Problem, type Proof } from './proof.js';

const commentsIn = ({ tree }: ParsedFile): string[] => tree.comments.map((comment) => textOf(tree, comment));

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
  const { config, findings, graph } = now.analysis;
  const placesIn = (result: FileResult | undefined): string[] =>
    (result?.inspection?.candidates ?? [])
      .filter(({ rule }) => target.findings.some((finding) => finding.rule === rule))
      .map(({ rule, line }) => `${rule} at ${file.path}:${line}`);
  const reported = placesIn(graph.results.find(({ facts }) => facts?.path === file.path));
  const identity = { path: file.path, language: file.tree.language, context: file.context };
  const bare = placesIn(await analyzeText(text, identity, { config, selection: findings.selection, detail: 'none' }));
  return bare
    .filter((place) => !reported.includes(place))
    .map((place) => `${place} is silenced by a new comment. Change the code instead`);
}

function silencedCompilerChecks({ change }: Proof): string[] {
  const [old = [], now = []] = [change.oldFiles, change.newFiles].map((files) => files.flatMap(commentsIn));
  return Object.values(TRAITS).flatMap(({ proof: { silencingComment } }) => {
    const count = (comments: string[]): number =>
      comments.filter((each) => silencingComment?.pattern.test(each)).length;
    return silencingComment && count(now) > count(old) ? silencingComment.message : [];
  });
}

export async function findSilencing(proof: Proof, isImproved: boolean): Promise<Problem[]> {
  const { change, targetCode } = proof;
  const isSame = (left: ParsedFile[], right: ParsedFile[]): boolean =>
    shapeOf(left.map(({ tree }) => tree.root)) === shapeOf(right.map(({ tree }) => tree.root));
  if (isImproved && isSame(change.oldFiles, change.newFiles))
    return problemsOf('suppressed', ['Only comments are changed']);
  const isMarkerOnly = proof.target.findings.every(({ rule }) => MARKER_RULES.has(rule));
  if (isImproved && isMarkerOnly && shapeOf(targetCode.node) === shapeOf(change.successorOf(targetCode)?.node))
    return problemsOf('suppressed', ['The comment is gone, and the code that it was about is as it was']);
  const silenced = await Promise.all(change.newFiles.map((file) => silencedIn(file, proof)));
  return problemsOf('suppressed', [...silenced.flat(), ...silencedCompilerChecks(proof)]);
}
