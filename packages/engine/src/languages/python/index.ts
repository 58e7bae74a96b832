import type { FileConventions } from '../language.js';

export const python: FileConventions = {
  manifests: /(?:pyproject\.toml|setup\.\w+)$/,
  packageMarkers: ['__init__.py'],
  toolFolders: ['__pycache__', '.tox', '.nox', '.eggs', '.venv'],
  toolMarkers: ['pyvenv.cfg', 'conda-meta'],
  buildOutput: /(?:^|\/)(?:dist|\w*venv|site-packages|build\/lib[^/]*)\//,
  protectedFiles: [
    ['manifest', /\/(?:requirements[\w.-]*\.txt|Pipfile)$/],
    ['settings file', /\/\.coveragerc$/],
  ],
  coverageReports: ['coverage.json', 'coverage.xml'],
  impliedExtension: /^\.(?:py[ixcd]?|(?:[\w-]+\.)?(?:so|pyd)|c|cpp)$/,
  folderEntry: /^__init__\./,
  cost: 3,
};
