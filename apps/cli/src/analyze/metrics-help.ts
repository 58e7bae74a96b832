export const METRICS_HELP = `Measured: exact counts from the syntax tree, fit for thresholds

  cyclomatic    1, plus each if, else-if, ternary, loop, catch clause,
                non-default case (Rust: arms minus one), guard, &&, ||, ??,
                and, or, Rust ? and let-else, and comprehension for or if.
                else, ?. and default parameters are free.
  cognitive     SonarSource's measure of how hard code is to follow: 1 for
                each break in the flow, plus 1 for each level it is nested.
                A whole switch costs 1, as does a run of && or of ||.
                Recursion, ?? and Rust ? are free.
  nesting       The deepest level of control structures.
  length        Physical lines from a function's header to its end.
  parameters    Declared parameters, without self or a receiver.
  lines         physical = code + comment + blank. Docstrings are comments.

  Anything with a name is a function of its own and adds nothing to its
  parent. An anonymous callback belongs to the function around it, one
  level deeper.

Estimated: a rule of thumb, not a count

  est_branches  max(nesting, 1) x cyclomatic / 3: about how many tests
                it would take to cover the branches.

Score

  The sum of named points (cognitive, nesting, cyclomatic, length,
  repetition, god object, dead code, testing gap, findings) times
  context and coverage is the base score. Role, purity, callers, git
  history and other context turn it into the score. -v shows them all.
  Critical is 100 and over, high 50, medium 20, and low the rest.

  Debt density is the total base score per 1,000 physical lines: up to 50
  is clean, 100 moderate, 150 high, and more is critical.
`;
