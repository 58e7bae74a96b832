import type { CoverageFormat } from '@debtmap/model';
import type { Layout, Match, WrittenPath } from '../paths/layout.js';
import type { CoverageReport, Recorder } from '../report.js';

export interface TextFormat {
  /** Matches the start of a report. */
  opening: RegExp;
  read: (chunks: AsyncIterable<Buffer>) => Promise<CoverageReport>;
}

export interface JsonFormat {
  name: CoverageFormat;
  /** Each path with its data, or undefined for JSON of another format. */
  filesIn: (json: unknown) => [string, unknown][] | undefined;
  record: (recorder: Recorder, file: unknown) => void;
}

/** How a language's tools report coverage. */
export interface CoverageConventions {
  /** A function's header runs when it is defined, and so says nothing of its being called. */
  runsHeaders?: true;
  /** Matches the paths of dependencies and of the standard library. */
  libraryPath: RegExp;
  /** Where packages are installed. A project may be tested there, beside its libraries. */
  installFolders?: string[];
  textFormat?: TextFormat;
  jsonFormats?: JsonFormat[];
  /** For reports whose paths start with a module's name. `name` finds that in the text of a manifest. */
  modules?: { manifest: string; name: RegExp; match: (path: WrittenPath, layout: Layout) => Match | undefined };
}
