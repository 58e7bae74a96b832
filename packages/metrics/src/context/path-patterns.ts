type PathKind = 'vendored' | 'minified' | 'generated' | 'testFile' | 'benchmark' | 'testFolder' | 'example';

export type PathPatterns = Partial<Record<PathKind, RegExp[]>>;

export const inFolder = (names: string, extensions = '\\w+'): RegExp =>
  new RegExp(`(?:^|/)(?:${names})/.*\\.(?:${extensions})$`, 'i');

export const named = (names: string): RegExp => new RegExp(`(?:^|/)(?:${names})$`);
