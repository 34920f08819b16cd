// Prints expressions, with as few parentheses as their meaning and their reader need.
import type { JsComment, JsExpression, JsNodeOf, JsParameter, JsType } from "./nodes.js";
import { commentText, remarkText, stringText, templateText } from "./text.js";

/** JavaScript's operators, from the loosest to the tightest. */
const levels = [
  ",",
  "=",
  // `??` may not stand beside `||`, and `as` is easily misread, so both count as looser than they are.
  "?: ?? as",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "=== !==",
  "< > <= >=",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
  "unary",
  "atom",
];
const precedences = new Map(
  levels.flatMap((level, nth) => level.split(" ").map((operator) => [operator, nth] as const)),
);
const precedenceOf = (operator: string) => precedences.get(operator)!;

/** Few readers know how these bind, so an operand of one is enclosed unless it is simple. */
const obscureOperators = ["|", "^", "&", "<<", ">>", ">>>", "??", "**"];

/** A list or an object that is longer than this gets a line for each item. */
const longestFlatList = 80;

/** Text with several lines is written on as many, so that a program's help can be read in its port. */
function keepsLines(parts: (string | JsExpression)[]): boolean {
  const shape = parts.map((part) => (typeof part === "string" ? part : "x")).join("");
  return shape.length > 60 && /[^\n]\n+[^\n]/.test(shape);
}

/** Whether a `<` in it stands outside all brackets. */
function hasOpenLessThan(node: JsExpression): boolean {
  if (node.kind === "conditional") return [node.test, node.ifFalse].some(hasOpenLessThan);
  if (node.kind === "assignment") return hasOpenLessThan(node.value);
  if (node.kind !== "binary") return false;
  return ["<", "<<"].includes(node.operator) || [node.left, node.right].some(hasOpenLessThan);
}

export class ExpressionPrinter {
  /** `indent` is that of the line on which the expression starts. */
  constructor(
    private readonly isTyped: boolean,
    private readonly indent: string,
  ) {}

  annotation(type: JsType | undefined): string {
    return this.isTyped && type ? `: ${type.text}` : "";
  }

  parameter({ name, type, fallback, isRest, isOptional }: JsParameter): string {
    const head = `${isRest ? "..." : ""}${name}${isOptional && this.isTyped ? "?" : ""}`;
    return head + this.annotation(type) + (fallback ? ` = ${this.item(fallback)}` : "");
  }

  /** The expression as it must be in a list of arguments, or after `=`. */
  item(node: JsExpression): string {
    return this.#enclosed(node, precedenceOf("="));
  }

  #precedence(node: JsExpression): number {
    switch (node.kind) {
      case "binary":
        return precedenceOf(node.operator);
      case "assignment":
      case "arrow":
        return precedenceOf("=");
      case "conditional":
        return precedenceOf("?:");
      case "cast":
        return this.isTyped ? precedenceOf("as") : this.#precedence(node.operand);
      case "present":
        return this.isTyped ? precedenceOf("atom") : this.#precedence(node.operand);
      case "prefix":
        return precedenceOf("unary");
      default: {
        const value = node.kind === "literal" ? node.value : undefined;
        return precedenceOf(typeof value !== "string" && Number(value) < 0 ? "unary" : "atom");
      }
    }
  }

  #enclosed(node: JsExpression, loosest: number): string {
    return this.#precedence(node) < loosest ? `(${this.print(node)})` : this.print(node);
  }

  #atom(node: JsExpression): string {
    return this.#enclosed(node, precedenceOf("atom"));
  }

  print(node: JsExpression): string {
    switch (node.kind) {
      case "name":
        return node.name;
      case "literal":
        return this.#literal(node) + (node.remark ? ` ${remarkText(node.remark)}` : "");
      case "template":
        return this.#template(node.parts);
      case "array":
        return this.#array(node);
      case "object":
        return this.#object(node);
      case "member":
        return `${this.#atom(node.object)}${node.isOptional ? "?." : "."}${node.name}`;
      case "index":
        return `${this.#atom(node.object)}[${this.print(node.index)}]`;
      case "call":
        return `${this.#atom(node.callee)}(${this.#arguments(node.args)})`;
      case "new": {
        const types = this.isTyped && node.typeArguments ? `<${node.typeArguments.text}>` : "";
        return `new ${this.#atom(node.callee)}${types}(${this.#arguments(node.args)})`;
      }
      case "prefix": {
        // Two signs in a row would be taken for `--`.
        const loosest = precedenceOf(node.operator === "-" ? "atom" : "unary");
        return node.operator + this.#enclosed(node.operand, loosest);
      }
      case "postfix":
        return this.#atom(node.operand) + node.operator;
      case "binary":
        return this.#binary(node);
      case "assignment":
        return `${this.print(node.target)} ${node.operator} ${this.item(node.value)}`;
      case "conditional": {
        const part = (one: JsExpression) => this.#enclosed(one, precedenceOf("||"));
        const last = node.ifFalse.kind === "conditional" ? this.print(node.ifFalse) : undefined;
        return `${part(node.test)} ? ${part(node.ifTrue)} : ${last ?? part(node.ifFalse)}`;
      }
      case "arrow": {
        const head = node.parameters.map((one) => this.parameter(one)).join(", ");
        const body = this.#enclosed(node.body, precedenceOf("?:"));
        return `(${head}) => ${node.body.kind === "object" ? `(${body})` : body}`;
      }
      case "cast":
        if (!this.isTyped) return this.print(node.operand);
        return `${this.#enclosed(node.operand, precedenceOf("unary"))} as ${node.type.text}`;
      case "present":
        return this.isTyped ? `${this.#atom(node.operand)}!` : this.print(node.operand);
      case "choice":
        throw new Error("a port must be linked before it is printed");
    }
  }

  #literal({ value, radix }: JsNodeOf<"literal">): string {
    if (typeof value === "string")
      return keepsLines([value]) ? this.#template([value]) : stringText(value);
    if (!radix) return String(value);
    return `0${radix === 8 ? "o" : "x"}${(value as bigint).toString(radix)}`;
  }

  #template(parts: (string | JsExpression)[]): string {
    const isTall = keepsLines(parts);
    const inside = parts.map((part) =>
      typeof part === "string" ? templateText(part, isTall) : `\${${this.print(part)}}`,
    );
    return `\`${isTall ? "\\\n" : ""}${inside.join("")}\``;
  }

  #binary({ left, operator, right }: JsNodeOf<"binary">): string {
    const own = precedenceOf(operator);
    const side = (node: JsExpression, loosest: number) => {
      const inner = node.kind === "binary" ? node.operator : undefined;
      if (obscureOperators.includes(operator) && inner !== operator)
        return this.#enclosed(node, precedenceOf("unary"));
      // An `&&` inside an `||` is enclosed too, though it need not be.
      // TypeScript would take the brackets in `a << 4 > (b)` for those of type arguments.
      const isEnclosed =
        (operator === "||" && inner === "&&") ||
        (operator.startsWith(">") && hasOpenLessThan(node));
      return this.#enclosed(node, isEnclosed ? Infinity : loosest);
    };
    return `${side(left, own)}${operator === "," ? "" : " "}${operator} ${side(right, own + 1)}`;
  }

  #arguments(args: JsExpression[]): string {
    const last = args.length - 1;
    return args.map((arg, nth) => (nth < last ? this.#listItem(arg) : this.item(arg))).join(", ");
  }

  get #inner(): ExpressionPrinter {
    return new ExpressionPrinter(this.isTyped, `${this.indent}  `);
  }

  /** An item before a comma. TypeScript would see type arguments in `f(a < b, c > (d))`. */
  #listItem(node: JsExpression): string {
    return hasOpenLessThan(node) ? this.#atom(node) : this.item(node);
  }

  #tall(open: string, lines: string[], close: string): string {
    return [open, ...lines.map((line) => `  ${line}`), close].join(`\n${this.indent}`);
  }

  #array({ items, isTall }: JsNodeOf<"array">): string {
    const inner = this.#inner;
    const texts = items.map((one) => (one.kind === "comment" ? "" : inner.#listItem(one)));
    const flat = texts.join(", ");
    if (!isTall && flat.length <= longestFlatList) return `[${flat}]`;
    const linesOf = (one: JsExpression | JsComment, nth: number) =>
      one.kind === "comment" ? one.lines.map(commentText) : [`${texts[nth]},`];
    return this.#tall("[", items.flatMap(linesOf), "]");
  }

  #object({ fields, isFlat }: JsNodeOf<"object">): string {
    const inner = this.#inner;
    const texts = fields.map(({ name, value }) =>
      name === undefined ? `...${inner.item(value)}` : `${name}: ${inner.#listItem(value)}`,
    );
    const flat = texts.join(", ");
    if (isFlat || flat.length <= longestFlatList) return flat ? `{ ${flat} }` : "{}";
    const lines = texts.map((text) => `${text},`);
    return this.#tall("{", lines, "}");
  }
}
