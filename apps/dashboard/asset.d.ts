export type * from './src/page.js';

/** The page's code and its style sheet. The build writes them. */
export declare const script: string;
export declare const style: string;
