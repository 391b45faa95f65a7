// Where names are looked up: a body's own bindings, the bodies around it, and at the outside a file's includes.
// Tests: tests/lang/resolve.test.ts

import type { Body, Fn, Name } from "./ast.ts";

/** One `let` or parameter. Binding a name again makes another. */
export interface Binding {
  readonly name: Name;
  /** The function that it is bound directly to, whose argument count is then known. */
  readonly fn: Fn | null;
  /** How many `fn`s stand around it. */
  readonly depth: number;
  /** Each name that reads it, in the order that the resolver met them. */
  uses: Name[];
  /** How far its `let` has come, as the resolver walks the program in the order that it runs. */
  state: "waiting" | "running" | "done";
  /** Whether a function that is made before the `let` has run reads the binding. Each such read needs a check. */
  isReadEarly: boolean;
  /** Whether the function is used as a value, or called by a function that is made before it is complete. See lower/passes/lift.ts. */
  needsClosure: boolean;
}

export function newBinding(name: Name, fn: Fn | null, depth: number): Binding {
  return { name, fn, depth, uses: [], state: "waiting", isReadEarly: false, needsClosure: false };
}

export class Scope {
  /** What each name means at the point that the resolver has reached. */
  readonly names = new Map<string, Binding>();

  constructor(
    readonly outer: Scope | null,
    readonly depth: number,
    /** A `block` is a `do`, a `when` or a clause. */
    readonly kind: "file" | "fn" | "block",
  ) {}

  /** Makes the first binding of each name visible in the whole body. */
  declare(body: Body): void {
    for (const form of body) {
      if (form.kind !== "let" || this.names.has(form.name.name)) continue;
      this.names.set(
        form.name.name,
        newBinding(form.name, form.value.kind === "fn" ? form.value : null, this.depth),
      );
    }
  }

  /** This scope and those around it, from the inside out. */
  chain(): Scope[] {
    const scopes: Scope[] = [this];
    for (let scope = this.outer; scope; scope = scope.outer) scopes.push(scope);
    return scopes;
  }

  /** What the name means here: nothing, one binding, or several when includes disagree. */
  find(name: string): readonly Binding[] {
    const own = this.names.get(name);
    return own ? [own] : (this.outer?.find(name) ?? []);
  }
}

export class FileScope extends Scope {
  includes: readonly FileScope[] = [];
  private readonly found = new Map<string, readonly Binding[]>();
  /** The number of the last file that was first opened through this one's includes. Those in between were too. */
  private lastOpened: number;

  constructor(
    readonly path: string,
    /** Files are numbered as they are opened. */
    private readonly number: number,
    /** For each name, the files that bind it. All the files share this map. */
    private readonly binders: Map<string, FileScope[]>,
  ) {
    super(null, 0, "file");
    this.lastOpened = number;
  }

  /** Declares the file's top-level names. Assumes that the files which were opened later are filled already. */
  fill(body: Body, includes: readonly FileScope[]): void {
    this.declare(body);
    this.includes = includes;
    for (const file of includes)
      if (file.number > this.number) this.lastOpened = Math.max(this.lastOpened, file.lastOpened);
    for (const name of this.names.keys()) {
      if (!this.binders.get(name)?.push(this)) this.binders.set(name, [this]);
    }
  }

  override find(name: string): readonly Binding[] {
    const own = this.names.get(name);
    return own ? [own] : this.findInIncludes(name);
  }

  /** Walking a long chain of includes for every name would take quadratic time, so the usual cases need no walk. */
  findInIncludes(name: string): readonly Binding[] {
    const [binder, conflicting] = this.binders.get(name) ?? [];
    if (!binder) return [];
    if (!conflicting && binder.number > this.number && binder.number <= this.lastOpened)
      return binder.find(name);
    let bindings = this.found.get(name);
    if (!bindings) {
      const knows = (file: FileScope): boolean => file.names.has(name) || file.found.has(name);
      const sources = this.reach((file) => !knows(file)).filter(knows);
      bindings = [...new Set(sources.flatMap((file) => file.find(name)))];
      this.found.set(name, bindings);
    }
    return bindings;
  }

  /** The files that this one includes, and theirs in turn for each that `seesThrough`. */
  reach(seesThrough: (file: FileScope) => boolean = () => true): FileScope[] {
    const files = new Set(this.includes);
    for (const file of files)
      if (seesThrough(file)) for (const included of file.includes) files.add(included);
    return [...files];
  }
}
