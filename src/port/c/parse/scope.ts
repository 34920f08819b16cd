// Binds names to their declarations.
import { addTo, cached } from "../code.js";
import type { CDeclaration, CType } from "../tree.js";

/** A name that C++ has no one meaning for is compared with all its declarations, up to this many. */
const mostDeclarations = 200;

export interface Binding {
  declaration: CDeclaration | undefined;
  problem: string | undefined;
}

/** Adds to a global what another declaration of it says. */
function merge(earlier: CDeclaration, later: CDeclaration): CDeclaration {
  const externAt = earlier.externAt ?? later.externAt;
  const isNoreturn = earlier.isNoreturn || later.isNoreturn;
  const addsNothing = later.storage === "elsewhere" && earlier.storage !== "elsewhere";
  if (!addsNothing && !earlier.initialiser) Object.assign(earlier, later);
  return Object.assign(earlier, { externAt, isNoreturn });
}

export class CScope {
  readonly names = new Map<string, CDeclaration>();
  /** The structs, unions and enums by their tags. */
  readonly tags = new Map<string, CType>();
  /** The C++ classes that this one inherits from. */
  readonly bases: CScope[] = [];
  readonly file: CScope;
  /** The C++ namespaces, classes and enums in this scope. */
  readonly #inner = new Map<string, CScope>();
  /** Every declaration outside functions, by its name. All scopes of a file share the map. */
  readonly #everywhere: Map<string, { declaration: CDeclaration; scope: CScope }[]>;

  constructor(
    readonly kind: "file" | "namespace" | "class" | "enum" | "local",
    readonly parent?: CScope,
  ) {
    this.file = parent?.file ?? this;
    this.#everywhere = parent ? parent.#everywhere : new Map();
  }

  /** The namespace, class or enum of this name in this scope. It is made if it is new. */
  inner(kind: CScope["kind"], name: string): CScope {
    if (!name) return new CScope(kind, this);
    return cached(this.#inner, name, () => new CScope(kind, this));
  }

  /** Gives the declaration that stands for the name from now on. */
  declare(declaration: CDeclaration): CDeclaration {
    const { name, storage, kind } = declaration;
    const isGlobal = this.kind === "local" && storage === "elsewhere";
    const earlier = this.kind === "local" ? undefined : this.names.get(name);
    let meaning = declaration;
    if (isGlobal) meaning = this.file.declare({ ...declaration, isLocal: false });
    else if (earlier && kind !== "enumerator") meaning = merge(earlier, declaration);
    this.names.set(name, meaning);
    if (this.kind !== "local") addTo(this.#everywhere, name, { declaration: meaning, scope: this });
    return meaning;
  }

  /** What `ask` finds in this scope, or else in the classes that it inherits from. */
  #inherited<Found>(ask: (scope: CScope) => Found | undefined): Found | undefined {
    const scopes = new Set<CScope>([this]);
    for (const scope of scopes) {
      const found = ask(scope);
      if (found) return found;
      for (const base of scope.bases) scopes.add(base);
    }
    return undefined;
  }

  #nearest<Found>(ask: (scope: CScope) => Found | undefined): Found | undefined {
    const found = this.bases.length > 0 ? this.#inherited(ask) : ask(this);
    return found ?? (this.parent && this.parent.#nearest(ask));
  }

  tagNamed(tag: string): CType | undefined {
    return this.#nearest((scope) => scope.tags.get(tag));
  }

  /** The scope that `A::B::` names. An empty first part stands for the file, as in `::name`. */
  scopeNamed([first, ...others]: string[]): CScope | undefined {
    let scope = first === "" ? this.file : this.#nearest((one) => one.#inner.get(first!));
    for (const name of others) scope = scope && scope.#inner.get(name);
    return scope;
  }

  bind(name: string, qualifiers: string[]): Binding {
    const own = (scope: CScope) => scope.names.get(name);
    const named = qualifiers.length > 0 ? this.scopeNamed(qualifiers) : undefined;
    const declaration = qualifiers.length > 0 ? named && named.#inherited(own) : this.#nearest(own);
    const all = this.#everywhere.get(name) ?? [];
    const needsNoSearch = declaration?.isLocal || declaration?.kind === "function";
    if (!needsNoSearch && all.length > mostDeclarations) {
      return { declaration: undefined, problem: "is declared too many times" };
    }
    if (declaration || qualifiers.length > 0) return { declaration, problem: undefined };

    // `using` is not followed. A name that is not in sight may be from any namespace.
    const inNamespaces = all.filter(({ scope }) => scope.kind === "namespace");
    const [only, another] = new Set(inNamespaces.map((one) => one.declaration));
    if (another) return { declaration: undefined, problem: "is declared in several scopes" };
    return { declaration: only, problem: undefined };
  }
}
