import type { CoverageConventions } from '../language.js';

export const rust: CoverageConventions = { libraryPath: /(?:^|\/)\.(?:cargo|rustup)\/|^\/rustc\// };
