export const andMore = ([first = '', ...rest]: string[]): string =>
  rest.length > 0 ? `${first} and ${rest.length} more` : first;
