/** Something that a framework finds and uses by itself. Every condition that is given must hold. */
export interface Hook {
  /** Tested on the path from the project's manifest. With no other condition, all that the file exports is used. */
  file?: RegExp;
  kind?: 'function' | 'class' | 'method';
  name?: RegExp;
  /** Tested on each decorator as written, with its arguments: `allow(dead_code)`. */
  decorator?: RegExp;
  /** Tested on the names of all the bases of the class, or of the method's class. */
  base?: RegExp;
  /** It is used only if what it is written in is. */
  isDependent?: true;
}

export interface Framework {
  name: string;
  /** Tested on the project's dependencies and imports. A framework with none is always on. */
  enabledBy?: RegExp;
  /** It runs the product, whereas a tool only builds or tests it. */
  isEntry?: true;
  hooks: Hook[];
}
