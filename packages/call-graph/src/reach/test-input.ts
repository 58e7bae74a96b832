// Code that tests take as input, such as sample projects and expected output. What is unused in it may be the point.
import { posix } from 'node:path';
import { contextOfPath } from '@debtmap/metrics/internal';
import { remember } from '../collections.js';
import { Use } from '../encoding.js';
import { isTestCode, type Module } from '../graph/node.js';
import { doubt, type Doubt } from '../link/ecosystem.js';
import type { Program } from '../link/program.js';
import { foldersUp, isBelow } from '../paths.js';

/** Names that input has, but that a product may also use. */
const INPUT_FOLDER =
  /^_*(?:[\w.]+[_-])?(?:snapshots?|goldens?|expected|expectations|baselines?|inputs|outputs|cases|corpus|corpora|samples?|templates?|scaffolds?|skeletons?|boilerplates?)_*$|^template[_-]|^(?:test|example|sample|dummy|fake|mock)[_-]?(?:projects?|apps?|repos?|packages?|crates?|sites?|workspaces?|scripts|programs|sources?|suites?|inputs?|assets|resources)$|^testing$/i;
const INPUT_FILE =
  /(?:^|[._-])(?:input|output|expected|expanded|actual|before|after|fixture|golden|snap|snapshot)\.\w+$/;

/** Among the tests, these hold input even where that looks like a test itself. */
const SAMPLES =
  /\/(?:_*(?:snapshots?|goldens?|expected|baselines?|corpus|samples?|examples?|projects|repos|templates|(?:test|example|sample|dummy)[_-]?(?:projects?|apps?|repos?|scripts))_*\/)|[./](?:input|output|expected|expanded)\.(?:test\.|spec\.)?\w+$/i;

/** Code that the tests share, by its path from the test folder. Deeper down, a sample project may have such names too. */
const HELPER =
  /^(?:test[_-]?)?_*(?:helpers?|utils?|utilities|support|common|harness|setup)_*(?:\.\w+$|\/)|(?:^|\/)test[_-]?(?:helpers?|utils?)[./]/i;

const isSample = ({ conventions }: Module, path: string): boolean =>
  SAMPLES.test(`/${path}`) || !!conventions.testInput?.test(`/${path}`);

export const isNamedLikeTest = (path: string): boolean => contextOfPath(posix.basename(path)) !== 'production';

/** The outermost folder of tests or benchmarks that a file is in, from the analyzed root. */
function testFolderOf(path: string): string | undefined {
  const extension = posix.extname(path);
  return foldersUp(posix.dirname(path))
    .reverse()
    .find((folder) => /^(?:test|benchmark)$/.test(contextOfPath(`${folder}/a${extension}`)));
}

/** The parts of the paths that a file's strings spell. */
const pathPartsIn = (module: Module): string[] =>
  module.usesOf(Use.Text).flatMap(({ operand }) => module.name(operand).split('/'));

export class TestInput {
  private readonly doubts = new Map<Module, Doubt | null>();
  private readonly namedByTests: Set<string>;
  /** For each folder with code that an entry point reaches, whether any of that belongs to a project not inside it. */
  private readonly productFolders = new Map<string, boolean>();

  /** `entered` are the files that the entry points reach. */
  constructor(
    programs: Program[],
    private readonly entered: Set<Module | null>,
  ) {
    const modules = programs.flatMap((program) => program.files);
    this.namedByTests = new Set(modules.filter(({ node }) => isTestCode(node)).flatMap(pathPartsIn));
    for (const program of programs) {
      const folders = program.files.filter((each) => entered.has(each)).map(({ folder }) => folder);
      for (const folder of new Set(folders)) this.addProductFolder(folder, program.ecosystem.projectOf(folder) ?? '');
    }
  }

  private addProductFolder(folder: string, project: string): void {
    for (const each of foldersUp(folder))
      this.productFolders.set(each, this.productFolders.get(each) === true || !isBelow(each, project));
  }

  /** In a test folder, only the tests and their helpers are code like any other. */
  private amongTests(program: Program, module: Module, testFolder: string): Doubt | null {
    const { path } = module.facts;
    const inner = path.slice(testFolder.length + 1);
    const isTest = isNamedLikeTest(path) || program.ecosystem.holdsTests?.(module, inner);
    if (!isTest && !HELPER.test(inner) && !HELPER.test(`${posix.basename(testFolder)}/`))
      return doubt(0.45, 'Its file is among the tests but holds none, so it may be their input');
    const isInSample = isBelow(program.absolute(testFolder), program.ecosystem.projectOf(module.folder) ?? '');
    return isInSample || isSample(module, inner)
      ? doubt(0.6, 'It may be part of a sample or of expected output, which tests take as input')
      : null;
  }

  /** Elsewhere, input is what the product does not reach, and that is named like input or is named by a test. */
  private elsewhere({ root }: Program, module: Module): Doubt | null {
    const name = posix.basename(module.path);
    const isInputFolder = (folder: string): boolean =>
      INPUT_FOLDER.test(posix.basename(folder))
        ? !this.productFolders.get(folder)
        : !this.productFolders.has(folder) && this.namedByTests.has(posix.basename(folder));
    const isInput =
      (!this.entered.has(module) && (INPUT_FILE.test(name) || this.namedByTests.has(name))) ||
      foldersUp(module.folder).some((folder) => isBelow(root, folder) && isInputFolder(folder));
    return isInput ? doubt(0.6, 'Its name or its folder suggests that it is test input or a template') : null;
  }

  doubtOn(program: Program, module: Module): Doubt | null {
    return remember(this.doubts, module, () => {
      const testFolder = testFolderOf(module.facts.path);
      if (testFolder) return this.amongTests(program, module, testFolder);
      const isTest = isTestCode(module.node);
      // A test beside the code is input only by where it lies.
      return isTest && !isSample(module, module.facts.path) ? null : this.elsewhere(program, module);
    });
  }
}
