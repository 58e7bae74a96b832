import { everyPart, partsOf } from '../search/parts.js';
import { isRefusal, type Cut, type Region } from '../steps.js';
import type { Subject } from '../subject.js';
import { cutOf } from './cut.js';
import { regionOf, runsIn } from './regions.js';

/** Every region that the search tries. */
export const regionsOf = (subject: Subject): Region[] =>
  everyPart(partsOf(subject)).flatMap((part) =>
    part.kind === 'list' ? runsIn(subject, part.list).map((run) => regionOf(part.list, run)) : (part.region ?? []),
  );

/** Every cut that the search chooses from. */
export const cutsOf = (subject: Subject): Cut[] =>
  regionsOf(subject).flatMap((region) => {
    const cut = cutOf(subject, region);
    return isRefusal(cut) ? [] : cut;
  });
