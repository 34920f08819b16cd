// The syntax tree: declarations, their types, statements and expressions. Parentheses leave no node,
// and only widen the span of what they hold.
import type { Span } from "./code.js";
import type { IntegerType } from "./integers.js";

/** A struct, a union or a class. */
export interface CRecord {
  tag: string;
  isUnion: boolean;
  /** They are undefined if the definition has not been seen. */
  fields: CDeclaration[] | undefined;
  /** The definition's braces, with any C++ bases before them. */
  body?: Span;
  /** Whether it is C's, and has nothing but these fields: no bit-field, attribute or unknown macro. */
  isPlain?: boolean;
}

export type CType = {
  isConst?: boolean;
  /** Whether an attribute has changed its alignment. */
  isRealigned?: boolean;
} & (
  | { kind: "void" | "double" }
  | { kind: "integer"; integer: IntegerType; isPlainChar?: boolean }
  | { kind: "enum"; members: CDeclaration[] }
  | { kind: "pointer" | "reference"; to: CType }
  | { kind: "array"; of: CType; length: CExpression | undefined }
  | { kind: "struct"; record: CRecord }
  | { kind: "function"; returns: CType; parameters: CDeclaration[]; isVariadic: boolean }
  /** A type from a missing header, or one that is not read. `words` are a template's arguments. */
  | { kind: "unknown"; name: string; words: string[] }
);

/** One variable, function or other named thing. All declarations of a global share one of these. */
export interface CDeclaration {
  kind: "variable" | "parameter" | "field" | "function" | "enumerator" | "type";
  name: string;
  /** The position of the name, in the definition if there is one. */
  at: number;
  type: CType;
  /** Whether only a function or a block sees it. */
  isLocal: boolean;
  /** A "static" variable lasts as long as the program. An "elsewhere" one is in another file. */
  storage: "automatic" | "static" | "elsewhere";
  /** The position of an `extern` declaration, which shows that other files know the name. */
  externAt?: number | undefined;
  /** Whether it is a global without `static`, which other files could declare too. */
  isExported?: boolean;
  initialiser?: CExpression | undefined;
  /** The width of a bit-field. */
  width?: CExpression | undefined;
  /** Whether an enumerator is written as `NAME(...)` or `NAME OTHER`, and so may stand for several. */
  mayBeMacro?: boolean;
  /** Whether a function is declared never to return. */
  isNoreturn?: boolean | undefined;
  /** Whether a function is called when this variable goes out of scope. */
  hasCleanup?: boolean;
  /** Whether it is from a header of the system, which only `--cc` reads. */
  isSystem?: boolean;
  definition?: CFunction | undefined;
}

/** A function's definition. Its span is that of the body. */
export interface CFunction extends Span {
  declaration: CDeclaration;
  parameters: CDeclaration[];
  /** The body is parsed when it is first asked for. */
  body(): CBlock;
}

/** One value in braces. Its path holds the designators: `[1].val` gives the `1`, and `"val"`. */
export interface CListItem extends Span {
  path: (string | CExpression)[];
  value: CExpression;
}

interface NodeBase extends Span {
  parent?: CNode;
}

export type CExpression = NodeBase &
  (
    | {
        kind: "name";
        name: string;
        /** The position of the name itself, without any qualifiers and parentheses. */
        at: number;
        /** It is undefined if nothing that was read declares the name, or if there is a `problem`. */
        declaration: CDeclaration | undefined;
        /** Why no one declaration can be chosen, in words that follow the name. */
        problem: string | undefined;
        /** Whether it follows a C++ namespace or class, as in `A::name`. */
        isQualified: boolean;
      }
    /** `at` is the position of the literal's token. */
    | { kind: "number" | "character"; at: number }
    /** `pieces` are the literals that C joins. */
    | { kind: "string"; pieces: Span }
    | { kind: "unary"; operator: string; operand: CExpression }
    | { kind: "increment"; operator: string; isPrefix: boolean; target: CExpression }
    /** The comma is a binary operator too. */
    | { kind: "binary"; operator: string; left: CExpression; right: CExpression }
    | { kind: "assignment"; operator: string; target: CExpression; value: CExpression }
    | { kind: "conditional"; condition: CExpression; ifTrue: CExpression; ifFalse: CExpression }
    | { kind: "cast"; type: CType; typeSpan: Span; operand: CExpression }
    | { kind: "call"; callee: CExpression; args: CExpression[] }
    | { kind: "member"; object: CExpression; field: string; isArrow: boolean }
    | { kind: "index"; object: CExpression; index: CExpression }
    /** The operand is never run, so it is no child. `alignof` has neither an operand nor a type. */
    | { kind: "sizeof"; operand: CExpression | undefined; type: CType | undefined }
    /** An initialiser in braces, or with a `type` a compound literal. */
    | { kind: "list"; type: CType | undefined; items: CListItem[] }
    /** GNU's `({ ... })`. */
    | { kind: "statements"; body: CBlock }
    /** What could not be read, with those pieces of it that could. */
    | { kind: "opaque"; parts: CNode[] }
  );

/** One name in a declaration. Unlike the `declaration`, it stands for this place in the code. */
export type CDeclarator = NodeBase & {
  kind: "declarator";
  declaration: CDeclaration;
  initialiser: CExpression | undefined;
};

/** A label is a statement of its own, and does not hold the statement that follows it. */
export type CStatement = NodeBase &
  (
    | { kind: "block"; statements: CStatement[] }
    | { kind: "expression"; expression: CExpression }
    | { kind: "declaration"; declarators: CDeclarator[] }
    | { kind: "if"; condition: CExpression; ifTrue: CStatement; ifFalse: CStatement | undefined }
    | {
        kind: "loop";
        keyword: "while" | "for" | "do";
        first: CStatement | undefined;
        condition: CExpression | undefined;
        step: CExpression | undefined;
        body: CStatement;
      }
    | { kind: "switch"; subject: CExpression; body: CBlock }
    /** `high` is the end of GNU's `case '0' ... '9':`. */
    | { kind: "case"; value: CExpression; high: CExpression | undefined }
    | { kind: "default" }
    | { kind: "label" | "goto"; label: string }
    | { kind: "return" | "throw"; value: CExpression | undefined }
    | { kind: "break" | "continue" | "empty" }
  );

export type CNode = CExpression | CStatement | CDeclarator;

/** The nodes of one kind, such as `NodeOf<"call">`. */
export type NodeOf<Kind extends CNode["kind"]> = CNode & { kind: Kind };

export type CBlock = NodeBase & { kind: "block"; statements: CStatement[] };
export type CLabel = NodeOf<"case" | "default">;
