// Code that is neither the product nor a test of it.

const TOOL_FOLDER = /^(?:scripts|hack|xtask|playground|www|website|docs)$/;
const SOURCE_FOLDER = /^(?:src|lib|internal|pkg)$/;
/** One numbered step, which runs once and is then never edited. */
const MIGRATION = /(?:^|\/)(?:migrations|alembic)\/(?:versions\/|\d)/;

/** A folder of such a name inside the source, as in `src/docs`, is part of the product. */
export function isTooling(path: string): boolean {
  const folder = path
    .split('/')
    .slice(0, -1)
    .find((name) => TOOL_FOLDER.test(name) || SOURCE_FOLDER.test(name));
  return TOOL_FOLDER.test(folder ?? '') || MIGRATION.test(path);
}
