/** A mistake on the command line that the SDK never sees. */
export class UsageError extends Error {}

/** Refuses the first of these flags that was given. `why` follows its name. */
export function refuseFlags(flags: Record<string, unknown>, why: string): void {
  const [name] = Object.entries(flags).find(([, value]) => value !== undefined && value !== false) ?? [];
  if (name) throw new UsageError(`--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} ${why}`);
}
