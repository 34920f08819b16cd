// Text from the C program reaches the module only through this file, so none of it can become code.

/** The text with nothing in it that ends a line, or that an editor or a terminal would not show. */
export function visible(text: string): string {
  return text.replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`,
  );
}

/** The `@` of a directive such as `@ts-nocheck` is escaped, since TypeScript would obey it. */
export function commentText(text: string): string {
  return `// ${visible(text).replace(/@(?=ts-)/gi, "\\u{40}")}`;
}

/** A comment inside a line. */
export function remarkText(text: string): string {
  return `/*${commentText(text).slice(2).replaceAll("*/", "* /")} */`;
}

export function stringText(value: string | number): string {
  return visible(JSON.stringify(value));
}

/** Text as it stands in a template literal. A last `$` is escaped too, since `{` may follow. */
export function templateText(text: string, keepsLines: boolean): string {
  const lines = text.split("\n").map((line) => {
    return visible(line.replace(/[\\`]|\$(?=\{|$)/g, "\\$&").replaceAll("\t", "\\t"));
  });
  return lines.join(keepsLines ? "\n" : "\\n");
}
