// How unlike a person's cut a cut is: a weighted sum of its features, fitted to extractions that maintainers made.
import type { Cut } from '../steps.js';
import type { Subject } from '../subject.js';
import { FEATURES, type Feature } from './features.js';
import { viewOf } from './view.js';
import { TYPICAL_SUM, WEIGHTS } from './weights.js';

/** Even the most natural step is a change that somebody has to read. */
const PER_STEP = 0.3;

/** More parameters than this are a finding of their own, by default. */
const MOST_PARAMETERS = 6;
const PER_PARAMETER_OVER = 2.5;

/** A run that does several things, and has to be cut again, only moves the problem. Set by hand. */
const GRAB_BAG = 1.5;

const TERMS = (Object.keys(FEATURES) as Feature[]).map((name) => ({ weight: WEIGHTS[name], valueOf: FEATURES[name] }));

/** About 1 for a typical cut. It nears `PER_STEP` for better ones, and grows with the sum for worse ones. */
export function penaltyOf(subject: Subject, cut: Cut): number {
  const view = viewOf(subject, cut);
  let excess = PER_PARAMETER_OVER * Math.max(cut.inputs.length - MOST_PARAMETERS, 0) - TYPICAL_SUM;
  if (FEATURES.stillTooComplex(view) && FEATURES.furtherSteps(view) > 0) excess += GRAB_BAG;
  for (const { weight, valueOf } of TERMS) excess += weight * Number(valueOf(view));
  return PER_STEP + Math.max(excess, 0) + Math.log1p(Math.exp(-Math.abs(excess)));
}
