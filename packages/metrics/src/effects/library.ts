import type { EffectKind, SyntaxNode } from '@debtmap/model';

/** What a language's standard library and best-known packages do. Names are dotted, with imports undone. */
export interface Library {
  /** The first that matches a call is its effect. */
  effects: Partial<Record<EffectKind, RegExp>>;
  /** For a function whose effect depends on what it is given. */
  effectByArguments?: (name: string, given: SyntaxNode[]) => EffectKind | undefined;
  /** Those of the calls with an effect that wait for it. */
  blocking: RegExp;
  pureFunctions: RegExp;
  /** Functions that change their first argument, and nothing else. */
  mutatingFunctions: RegExp;
  /** By their bare names, for a receiver whose type is not known. */
  pureMethods: RegExp;
  mutatingMethods: RegExp;
  /** Functions and methods whose result shares nothing at its top level with what they were given. */
  makers: RegExp;
  /** Those that call an argument. */
  higherOrder: RegExp;
  /** Globals that hold the state of the world. */
  ambient: RegExp;
  /** The receiver, where no parameter declares it. */
  implicitReceiver?: string;
  /** How a parameter says that it is changed, in a language whose signatures have to say so. */
  mutableParameter?: RegExp;
  /** A struct that is not behind a pointer is passed as a copy. */
  copiesStructs?: boolean;
}

/** Matches any of the alternatives whole. They are patterns with spaces between, in which `.` stands for itself, `%` for any dotted name and `~` for one word. */
export const anyOf = (alternatives: string): RegExp =>
  new RegExp(
    `^(?:${alternatives.trim().replaceAll('.', '\\.').replaceAll('%', '[\\w.]*').replaceAll('~', '\\w*').split(/\s+/).join('|')})$`,
  );
