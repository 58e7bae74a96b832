import { InvalidArgumentError } from 'commander';

export const wholeNumber =
  (minimum: number) =>
  (text: string): number => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= minimum) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number, ${minimum} or more.`);
  };

export const isDecimal = (text: string): boolean => /^(?:\d{1,15}\.?\d*|\.\d+)$/.test(text);

export function decimal(text: string): number {
  if (isDecimal(text)) return Number(text);
  throw new InvalidArgumentError('Expected a number, 0 or more.');
}

/** For a flag that takes a comma-separated list and may be repeated. */
export function commaList(text: string, earlier: string[] = []): string[] {
  const entries = text
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
  if (entries.length === 0) throw new InvalidArgumentError('Expected at least one name.');
  return [...earlier, ...entries];
}

export function share(text: string): number {
  if (isDecimal(text) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('Expected a number from 0 to 1.');
}

export const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];
