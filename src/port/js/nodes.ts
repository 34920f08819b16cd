// The nodes of a port. Every node has a `kind`, and nothing else in the tree has one.

/**
 * Something that the port has only if its code uses it: an import, a helper, a C function, a variable.
 * With no `from` and no `statements` it is only a mark, which a `JsChoice` can ask about.
 */
export interface JsDefinition {
  name: string;
  /** The module that it is imported from. */
  from?: string;
  isType?: boolean;
  /** The part of the port that its statements stand in. */
  section?: string;
  /** The position of its C, which orders it within its section. */
  at?: number;
  /** It is called only once the definition is known to be used. */
  statements?: () => JsStatement[];
}

interface JsNodeBase {
  /** The definitions that this node needs. */
  uses?: JsDefinition[] | undefined;
}

/** A type as TypeScript spells it. JavaScript is printed without these. */
export interface JsType extends JsNodeBase {
  kind: "type";
  text: string;
  isUnion?: boolean;
}

/** Code that depends on whether the finished port uses a definition. link.ts settles it. */
export interface JsChoice<Code> extends JsNodeBase {
  kind: "choice";
  definition: JsDefinition;
  ifUsed: Code;
  ifUnused: Code;
}

/** Each of the `lines` is printed after `//`. `macros` lists the unknown macros that they name. */
export interface JsComment extends JsNodeBase {
  kind: "comment";
  lines: string[];
  macros?: string[];
}

/** With no `name`, it is `...value`. */
interface JsField extends JsNodeBase {
  kind: "field";
  name: string | undefined;
  value: JsExpression;
}

export interface JsParameter extends JsNodeBase {
  kind: "parameter";
  name: string;
  type?: JsType | undefined;
  fallback?: JsExpression;
  isRest?: boolean;
  isOptional?: boolean;
}

/** A bigint is printed as a plain number, with all of its digits. */
export type JsLiteral = string | number | bigint | boolean | null | undefined;

export type JsExpression =
  | JsChoice<JsExpression>
  | (JsNodeBase &
      (
        | { kind: "name"; name: string }
        /** A `remark` follows it as a comment. */
        | { kind: "literal"; value: JsLiteral; remark?: string; radix?: 8 | 16 | undefined }
        | { kind: "template"; parts: (string | JsExpression)[] }
        /** `isTall` forces a line for each item, as comments need. `isFlat` forces one line for all. */
        | { kind: "array"; items: (JsExpression | JsComment)[]; isTall?: boolean }
        | { kind: "object"; fields: JsField[]; isFlat?: boolean }
        | { kind: "member"; object: JsExpression; name: string; isOptional?: boolean }
        | { kind: "index"; object: JsExpression; index: JsExpression }
        | { kind: "call"; callee: JsExpression; args: JsExpression[] }
        | { kind: "new"; callee: JsExpression; args: JsExpression[]; typeArguments?: JsType }
        /** `...` is a prefix too. */
        | { kind: "prefix" | "postfix"; operator: string; operand: JsExpression }
        | { kind: "binary"; operator: string; left: JsExpression; right: JsExpression }
        | { kind: "assignment"; operator: string; target: JsExpression; value: JsExpression }
        | { kind: "conditional"; test: JsExpression; ifTrue: JsExpression; ifFalse: JsExpression }
        | { kind: "arrow"; parameters: JsParameter[]; body: JsExpression }
        | { kind: "cast"; operand: JsExpression; type: JsType }
        /** TypeScript's `operand!`. `type` is the operand's, for the rare place that needs a cast. */
        | { kind: "present"; operand: JsExpression; type?: JsType | undefined }
      ));

/** A label with no `value` is `default`. */
export interface JsLabel extends JsNodeBase {
  kind: "label";
  value: JsExpression | undefined;
  note?: string | undefined;
}

export interface JsCase extends JsNodeBase {
  kind: "case";
  labels: (JsLabel | JsComment)[];
  body: JsStatement[];
}

interface JsStatementBase extends JsNodeBase {
  /** A comment at the end of its line. */
  note?: string | undefined;
  /** Whether it names something, such as `process`, that has a type only with @types/node. */
  needsNodeTypes?: boolean;
}

export type JsStatement =
  | JsChoice<JsStatement[]>
  | JsComment
  | (JsStatementBase &
      (
        | { kind: "blank" }
        /** `neverEnds` is set on a call that TypeScript knows never to return. */
        | { kind: "expression"; expression: JsExpression; neverEnds?: boolean }
        | {
            kind: "variable";
            keyword: "const" | "let";
            name: string;
            type?: JsType | undefined;
            value?: JsExpression | undefined;
            /** TypeScript's `name!`, for one that is assigned where TypeScript cannot see it. */
            isAssignedLater?: boolean;
            isExported?: boolean;
          }
        | { kind: "block"; body: JsStatement[] }
        | { kind: "if"; test: JsExpression; ifTrue: JsStatement[]; ifFalse: JsStatement[] }
        | {
            kind: "loop";
            keyword: "while" | "do" | "for";
            /** A `do` cannot have one. */
            label?: string | undefined;
            /** The first clause of a `for`: a variable or an expression. */
            first?: JsStatement | undefined;
            test: JsExpression;
            step?: JsExpression | undefined;
            body: JsStatement[];
          }
        | { kind: "switch"; subject: JsExpression; cases: JsCase[] }
        | { kind: "return"; value?: JsExpression | undefined }
        | { kind: "break" | "continue"; label?: string }
        | {
            kind: "function";
            name: string;
            typeParameters?: JsType | undefined;
            parameters: JsParameter[];
            returns: JsType;
            body: JsStatement[];
            isExported?: boolean;
          }
        | { kind: "interface"; name: string; fields: JsParameter[] }
        | { kind: "import"; names: { name: string; isType?: boolean }[]; from: string }
        | { kind: "export"; name: string; exportedName: string }
        /** The call of `todo`. `start` and `end` are the position of the C that it stands for. */
        | { kind: "todo"; place: string; start: number; end: number }
        /** A line of a helper. It is the same in both languages, and has no text from the C. */
        | { kind: "verbatim"; line: string }
      ));

export type JsNode = JsExpression | JsStatement | JsType | JsField | JsParameter | JsLabel | JsCase;

/** The nodes of one kind, such as `JsNodeOf<"if">`. */
export type JsNodeOf<Kind extends JsNode["kind"]> = JsNode & { kind: Kind };
