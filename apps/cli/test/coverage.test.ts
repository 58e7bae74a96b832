import { expect, test } from 'vitest';
import { project } from '../../../packages/engine/test/project.js';
import { debtmap } from './cli.js';

const FILES = {
  'a.py': 'def fee(total):\n    if total > 100:\n        return 0\n    return 5\nfee(1)\n',
  'coverage/lcov.info': 'SF:/ci/a.py\nDA:1,1\nDA:2,1\nDA:3,0\nDA:4,1\nend_of_record\n',
  'rest.info': 'SF:a.py\nDA:3,1\nend_of_record\n',
  'other.info': 'SF:/ci/b.py\nDA:3,1\nend_of_record\n',
};

test.each([
  ['', 0, /Coverage: 75% in 1 matched file/, /^coverage: found coverage\/lcov.info \(lcov\): 1 of 1 file matched\n$/],
  ['--no-coverage', 0, /^(?![^]*Coverage)/, /^$/],
  ['--lcov rest.info --coverage-file */*.info', 0, /Coverage: 100%/, /rest.info/],
  ['--lcov rest.info --no-coverage', 2, /^$/, /cannot be used with/],
  ['--lcov missing.info', 2, /^$/, /missing.info does not exist/],
  ['--lcov a.py', 2, /^$/, /a.py:1: It is not LCOV/],
  ['--lcov other.info', 2, /^$/, /\/ci\/b.py.*a.py/],
  ['diagnose-coverage', 0, /1 with \/ci\/ read as \.\n[^]*3 of 4 ran/, /^$/],
  ['diagnose-coverage other.info', 2, /Not in the project\n {2}\/ci\/b.py/, /matches none/],
  ['explain-coverage --function fee', 0, /66%: 2 of 3 ran[^]*Test the branch `if total > 100` \(line 3\)/, /matched/],
  ['explain-coverage --function fee --no-coverage', 0, /unknown\n {2}No coverage report/, /^$/],
  ['explain-coverage --function fea', 2, /^$/, /Did you mean fee/],
])('debtmap %s', (command, status, stdout, stderr) =>
  expect(debtmap(project(FILES), command)).toMatchObject({
    status,
    stdout: expect.stringMatching(stdout),
    stderr: expect.stringMatching(stderr),
  }),
);
