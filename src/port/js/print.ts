// Prints a port's statements, as TypeScript or as JavaScript.
import type { JsCase, JsNodeOf, JsStatement } from "./nodes.js";
import { ExpressionPrinter } from "./print-expressions.js";
import { commentText, stringText } from "./text.js";

const longestShortIf = 80;
const shortKinds = ["expression", "return", "break", "continue", "todo"];

const noted = (line: string, note: string | undefined) =>
  note === undefined ? line : `${line} ${commentText(note)}`;

/** Prints the statements at one depth. All of them add to one list of lines. */
class StatementPrinter {
  readonly #code: ExpressionPrinter;

  constructor(
    private readonly lines: string[],
    private readonly isTyped: boolean,
    private readonly indent: string,
  ) {
    this.#code = new ExpressionPrinter(isTyped, indent);
  }

  get #inner(): StatementPrinter {
    return new StatementPrinter(this.lines, this.isTyped, `${this.indent}  `);
  }

  #add(line: string): void {
    this.lines.push(this.indent + line);
  }

  #braces(head: string, body: JsStatement[], tail = ""): void {
    this.#add(head ? `${head} {` : "{");
    this.#inner.print(body);
    this.#add(`}${tail}`);
  }

  print(statements: JsStatement[]): void {
    for (const statement of statements) {
      if (this.isTyped && "needsNodeTypes" in statement && statement.needsNodeTypes)
        this.#add("// @ts-ignore: this has a type only where @types/node is installed.");
      this.#printOne(statement);
    }
  }

  #printOne(node: JsStatement): void {
    const code = this.#code;
    switch (node.kind) {
      case "blank":
        return void this.lines.push("");
      case "comment":
        return node.lines.forEach((line) => this.#add(commentText(line)));
      case "verbatim":
        return this.#add(node.line);
      case "block":
        return this.#braces("", node.body);
      case "if":
        return this.#if(node);
      case "loop":
        return this.#loop(node);
      case "switch":
        this.#add(`switch (${code.print(node.subject)}) {`);
        for (const one of node.cases) this.#inner.#case(one);
        return this.#add("}");
      case "function": {
        const types = this.isTyped && node.typeParameters ? `<${node.typeParameters.text}>` : "";
        const list = node.parameters.map((one) => code.parameter(one)).join(", ");
        const head = `function ${node.name}${types}(${list})${code.annotation(node.returns)}`;
        return this.#braces(node.isExported ? `export ${head}` : head, node.body);
      }
      case "interface":
        this.#add(`interface ${node.name} {`);
        for (const field of node.fields) this.#add(`  ${code.parameter(field)};`);
        return this.#add("}");
      default:
        return this.#add(this.#line(node));
    }
  }

  #line(node: JsStatement): string {
    return noted(`${this.#simple(node)};`, "note" in node ? node.note : undefined);
  }

  /** A statement that has no braces, without its semicolon. */
  #simple(node: JsStatement): string {
    const code = this.#code;
    switch (node.kind) {
      case "expression":
        return code.print(node.expression);
      case "variable": {
        const head = `${node.isExported ? "export " : ""}${node.keyword} ${node.name}`;
        const type = (node.isAssignedLater && this.isTyped ? "!" : "") + code.annotation(node.type);
        return head + type + (node.value ? ` = ${code.item(node.value)}` : "");
      }
      case "return":
        return node.value ? `return ${code.item(node.value)}` : "return";
      case "break":
      case "continue":
        return node.label ? `${node.kind} ${node.label}` : node.kind;
      case "import": {
        const names = node.names.map(({ name, isType }) => (isType ? `type ${name}` : name));
        return `import { ${names.join(", ")} } from ${stringText(node.from)}`;
      }
      case "export":
        return `export { ${node.name} as ${node.exportedName} }`;
      case "todo":
        return `todo(${stringText(node.place)})`;
      default:
        throw new Error(`a ${node.kind} is not a simple statement`);
    }
  }

  /** The `if` on one line, where it is short and holds one simple statement. */
  #shortIf({ test, ifTrue, ifFalse }: JsNodeOf<"if">): string | undefined {
    const [only, another] = ifTrue.filter((one) => one.kind !== "comment" || one.lines.length > 0);
    if (!only || another || ifFalse.length > 0 || !shortKinds.includes(only.kind)) return undefined;
    const line = `if (${this.#code.print(test)}) ${this.#line(only)}`;
    return line.length <= longestShortIf && !line.includes("\n") ? line : undefined;
  }

  #if(first: JsNodeOf<"if">): void {
    const short = this.#shortIf(first);
    if (short) return this.#add(short);
    let rest: JsStatement[] = [first];
    for (let node = rest[0]; node?.kind === "if" && rest.length === 1; node = rest[0]) {
      this.#add(`${node === first ? "" : "} else "}if (${this.#code.print(node.test)}) {`);
      this.#inner.print(node.ifTrue);
      rest = node.ifFalse;
    }
    if (rest.length > 0) this.#braces("} else", rest);
    else this.#add("}");
  }

  #loop({ keyword, label, first, test, step, body }: JsNodeOf<"loop">): void {
    const condition = this.#code.print(test);
    if (keyword === "do") return this.#braces("do", body, ` while (${condition});`);
    const parts = [first ? this.#simple(first) : "", condition, step ? this.#code.print(step) : ""];
    const head = keyword === "for" ? `for (${parts.join("; ").trimEnd()})` : `while (${condition})`;
    this.#braces(label ? `${label}: ${head}` : head, body);
  }

  #case({ labels, body }: JsCase): void {
    for (const one of labels) {
      if (one.kind === "comment") this.#printOne(one);
      else
        this.#add(noted(one.value ? `case ${this.#code.print(one.value)}:` : "default:", one.note));
    }
    this.#inner.print(body);
  }
}

export function printModule(statements: JsStatement[], isTyped: boolean): string {
  const lines: string[] = [];
  new StatementPrinter(lines, isTyped, "").print(statements);
  return `${lines.join("\n")}\n`;
}
