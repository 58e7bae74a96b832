/** A mistake on the command line that the SDK never sees. */
export class UsageError extends Error {}
