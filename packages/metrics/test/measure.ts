import { languagesOf, parse } from '@debtmap/parser';
import { measureFile } from '../src/index.js';

export async function measure(path, source) {
  return measureFile(await parse(source, { language: languagesOf(path)[0], path }), { path }).facts;
}
