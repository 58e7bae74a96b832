import { copyFile, mkdir } from 'node:fs/promises';
import { join } from 'node:path';

/** Ships three grammars with their licences, so that users do not install the 22 MB package they come from. */
export async function copyGrammars(parserPackage: string, destination: string): Promise<void> {
  const source = join(parserPackage, 'node_modules', '@vscode', 'tree-sitter-wasm');
  await mkdir(destination, { recursive: true });
  await copyFile(join(source, 'LICENSE'), join(destination, 'LICENSE'));
  await copyFile(join(parserPackage, 'build', 'NOTICE'), join(destination, 'NOTICE'));
  for (const language of ['go', 'python', 'rust']) {
    await copyFile(join(source, 'wasm', `tree-sitter-${language}.wasm`), join(destination, `${language}.wasm`));
  }
}
