import { stronglyConnected } from '@debtmap/call-graph/internal';

/** The sets of files that import each other, directly or not. `imports` has each file's targets, type-only ones too. */
export const findCircles = (imports: Map<string, string[]>): string[][] =>
  stronglyConnected([...imports.keys()], (file) => imports.get(file) ?? [])
    .filter(({ length }) => length > 1)
    .map((files) => files.toSorted());
