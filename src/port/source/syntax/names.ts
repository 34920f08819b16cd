// Finds every scope and declaration in one pass, and then answers what a name means at a place.
import { Unreadable } from "../unreadable.js";
import { addTo, type CCode, type Span } from "./code.js";
import { readDeclaration, readEnumerators, type CDeclaration } from "./declarations.js";
import { newScope, qualifiersOf, readBraces, type CScope } from "./scopes.js";
import { labelEnd, statementEnd } from "./statements.js";
import { controlWords } from "./words.js";

/** Each use of a name looks at all its declarations, so this bound keeps the time linear. */
const mostDeclarations = 200;

export class Names {
  /** The innermost scope at each position. */
  readonly #scopes: CScope[] = [];
  /** What each function and block declares. */
  readonly #locals = new Map<CScope, Map<string, CDeclaration[]>>();
  /** What the file, its namespaces and its classes declare. */
  readonly #outer = new Map<string, CDeclaration[]>();
  readonly #enumerators = new Map<CScope, CDeclaration[]>();
  readonly #enumClasses = new Set<CScope>();
  /** The names of the functions that are defined outside all classes and namespaces. */
  readonly #functions = new Set<string>();
  /** The declarations by the positions of their names. */
  readonly #declared = new Map<number, CDeclaration>();
  /** The declarations by the positions at which their initialisers start. */
  readonly #initialised = new Map<number, CDeclaration>();

  constructor(private readonly code: CCode) {
    let scope = newScope("file", code.whole);
    /** The positions ahead at which a statement, and so a declaration, may start. */
    const starts = new Set([0]);
    /** How far each scope's declarations have been read. */
    const readUpTo = new Map<CScope, number>();
    for (let at = 0; at < code.tokens.length; at++) {
      while (scope.parent && at >= scope.span.end) scope = scope.parent;
      this.#scopes.push(scope);
      const holdsStatements = scope.kind !== "list" && scope.kind !== "enum";
      const isStart = starts.has(at);
      starts.delete(at);
      if (isStart && holdsStatements && at >= (readUpTo.get(scope) ?? 0)) {
        const afterLabel = labelEnd(code, at);
        if (afterLabel) starts.add(afterLabel);
        else readUpTo.set(scope, this.#declareStatement(at, scope));
      }
      const text = code.text(at);
      const opensCondition = text === "(" && controlWords.has(code.text(at - 1));
      if (text === "{") scope = this.#enterBraces(at, scope);
      if (opensCondition) scope = this.#enterCondition(at, scope);
      if (opensCondition || code.is(at, ";", "{", "}")) starts.add(at + 1);
    }
  }

  #declareStatement(start: number, scope: CScope): number {
    const { declarations, end } = readDeclaration(this.code, start, scope);
    for (const declaration of declarations) {
      this.#declare(declaration);
      const { initialiser } = declaration;
      if (initialiser) this.#initialised.set(initialiser.start, declaration);
    }
    return end;
  }

  #enterBraces(brace: number, parent: CScope): CScope {
    const { scope, parameters, isEnumClass } = readBraces(this.code, brace, parent);
    for (const at of parameters) this.#declare({ kind: "parameter", at, scope, type: [] });
    if (scope.kind === "function" && scope.owners.length === 0) this.#functions.add(scope.name);
    // The braces in `App::table[] = {...}` see the members of App.
    const variable = this.#initialised.get(brace);
    if (variable) scope.owners.push(...qualifiersOf(this.code, variable.at));
    if (scope.kind === "enum") {
      if (isEnumClass) this.#enumClasses.add(scope);
      this.#enumerators.set(scope, readEnumerators(this.code, scope));
      for (const enumerator of this.enumerators(scope)) this.#declare(enumerator);
    }
    return scope;
  }

  /** What `for (int i = 0; ...)` declares lasts to the end of its statement. */
  #enterCondition(opener: number, parent: CScope): CScope {
    const { code } = this;
    const declares = readDeclaration(code, opener + 1, parent).declarations.length > 0;
    if (!declares || !parent.function) return parent;
    return newScope("block", { start: opener + 1, end: statementEnd(code, opener - 1) }, parent);
  }

  /** The scope in which a declaration's name can be used with no qualifier. */
  #homeOf({ kind, scope }: CDeclaration): CScope {
    if (kind !== "enumerator" || this.#enumClasses.has(scope)) return scope;
    let home = scope.parent!;
    // In C, an enum inside a struct declares its names outside the struct.
    while (home.kind === "class" && !this.code.isCpp) home = home.parent!;
    return home;
  }

  #declare(declaration: CDeclaration): void {
    const name = this.code.text(declaration.at);
    const home = this.#homeOf(declaration);
    if (declaration.kind !== "parameter") this.#declared.set(declaration.at, declaration);
    if (home.kind === "function" || home.kind === "block") {
      if (!this.#locals.has(home)) this.#locals.set(home, new Map());
      addTo(this.#locals.get(home)!, name, declaration);
    } else if (home.kind !== "class" || this.code.isCpp) {
      addTo(this.#outer, name, declaration);
    }
  }

  scopeAt(at: number): CScope {
    return this.#scopes[at]!;
  }

  enumerators(scope: CScope): CDeclaration[] {
    return this.#enumerators.get(scope)!;
  }

  definesFunction(name: string): boolean {
    return this.#functions.has(name);
  }

  /** Whether the name at this position is being declared there. */
  isDeclaring(at: number): boolean {
    return this.#declared.has(at);
  }

  /** The declarations of a name outside all functions. */
  outerDeclarations(name: string): CDeclaration[] {
    return this.#outer.get(name) ?? [];
  }

  /** The part of the code in which a declared name may be used. */
  reachOf({ scope }: CDeclaration): Span {
    return scope.function ? scope.span : this.code.whole;
  }

  /** What the name at this position stands for. It throws if C++ offers several meanings. */
  lookUp(at: number): CDeclaration | undefined {
    if (this.code.is(at - 1, "::")) return this.#lookUpOuter(at);
    for (let scope = this.scopeAt(at); scope.function; scope = scope.parent!) {
      const local = this.#locals
        .get(scope)
        ?.get(this.code.text(at))
        ?.findLast((one) => one.at <= at);
      if (local) return local;
    }
    return this.#lookUpOuter(at);
  }

  #ownersOf(declaration: CDeclaration): string[] {
    const home = this.#homeOf(declaration);
    const enumClass = home.kind === "enum" ? [home.name] : [];
    return [...home.owners, ...enumClass, ...qualifiersOf(this.code, declaration.at)];
  }

  #isVisible(declaration: CDeclaration, at: number): boolean {
    const { start, end } = declaration.scope.function?.span ?? this.code.whole;
    if (at < start || at >= end) return false;
    const home = this.#homeOf(declaration);
    const owners = this.#ownersOf(declaration);
    if (this.code.is(at - 1, "::")) {
      const qualifiers = qualifiersOf(this.code, at);
      if (qualifiers.length === 0) return owners.length === 0;
      // A plain enum's name may be given or left out.
      const paths = [owners, [...owners, declaration.scope.name]];
      return paths.some((path) => path.slice(-qualifiers.length).join() === qualifiers.join());
    }
    if (home.kind === "enum") return this.scopeAt(at) === home;
    // A class's member may be inherited, so it counts in the code of any class.
    return home.kind !== "class" || this.scopeAt(at).owners.length > 0;
  }

  #lookUpOuter(at: number): CDeclaration | undefined {
    const name = this.code.text(at);
    const all = this.outerDeclarations(name);
    if (all.length > mostDeclarations) {
      throw new Unreadable(this.code.token(at), `${name} is declared too many times`);
    }
    const visible = all.filter((one) => this.#isVisible(one, at));
    const pathOf = (declaration: CDeclaration) => this.#ownersOf(declaration).join("::");
    const here = [...this.scopeAt(at).owners, ...qualifiersOf(this.code, at)].join("::");
    const nearest = visible.filter((one) => pathOf(one) === here);
    const candidates = nearest.length > 0 ? nearest : visible;
    // One variable may be declared several times, but has one initialiser at most.
    const definitions = candidates.filter((one) => one.initialiser || one.kind === "enumerator");
    if (definitions.length > 1 || new Set(candidates.map(pathOf)).size > 1) {
      throw new Unreadable(this.code.token(at), `${name} is declared in several scopes`);
    }
    return definitions[0] ?? candidates.at(-1);
  }
}
