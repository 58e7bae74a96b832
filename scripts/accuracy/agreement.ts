import type { Report } from '@debtmap/core';

/** A tree, and what debtmap says of it. */
export interface Subject {
  name: string;
  folder: string;
  report: Report & Required<Pick<Report, 'functions' | 'files'>>;
}

export interface Agreement {
  check: string;
  measured: string;
  isOnTarget: boolean;
  disagreements: string[];
}

export const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

/** Nothing compared is a failure, not a perfect score. */
export function agreementOf(check: string, compared: number, disagreements: string[], target: number): Agreement {
  const share = 1 - disagreements.length / compared;
  const measured = `${percent(share)} (${compared - disagreements.length} of ${compared})`;
  return { check, measured, isOnTarget: compared > 0 && share >= target, disagreements };
}
