import type { FileConventions } from '../language.js';

export const go: FileConventions = {
  manifests: /go\.(?:mod|work)$/,
  protectedFiles: [['lock file', /\/go(?:\.work)?\.sum$/]],
  coverageReports: ['coverage.out', 'cover.out', 'coverage.txt', 'c.out'],
  cost: 3,
};
