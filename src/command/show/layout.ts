// Wraps text and sets it in columns, measured as a terminal shows it.

/** Escape sequences take no room. CSI ones set colours and the like, and OSC ones make links. */
// oxlint-disable-next-line no-control-regex
const escapeSequences = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(\x07|\x1b\\)/g;

// The next three patterns are strings, to be compiled when they are needed. As literals, their
// Unicode properties would be looked up at every start of the program, and not only for its help.

/** East Asian wide characters and emoji take two columns. U+FE0F asks for the emoji form. */
const widePattern = String.raw`[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]|\ufe0f`;

/** Combining marks and formatting characters take no column when they stand alone. */
const invisiblePattern = String.raw`^[\p{M}\p{Cf}]+$`;

/**
 * A line may break after a run of spaces, or after an ideograph or kana unless punctuation follows.
 * A space just inside the quotes of a default, as in `(default: ' ')`, would be lost in a break.
 */
const breakPattern = String.raw`(?<= )(?! |'[,;)])(?<! ' +)|(?<=[\u3001\u3002\u3041-\u9fff\uff0c])(?![ \u30fc\p{P}\p{M}])`;

/** The most room that a tab takes. */
const tabAsSpaces = " ".repeat(8);

let segmenter: Intl.Segmenter | undefined;

export function withoutSequences(text: string): string {
  return text.replace(escapeSequences, "");
}

/** Counts the columns that the text takes on a terminal. */
export function widthOf(text: string): number {
  const isPlainAscii = /^[ -~]*$/.test(text);
  if (isPlainAscii) return text.length;
  const wide = new RegExp(widePattern, "u");
  const invisible = new RegExp(invisiblePattern, "u");
  segmenter ??= new Intl.Segmenter();
  let width = 0;
  for (const { segment } of segmenter.segment(withoutSequences(text))) {
    if (wide.test(segment)) width += 2;
    else if (!invisible.test(segment)) width += 1;
  }
  return width;
}

/** An indented line is taken for an example, which a user must be able to paste as it is. */
export function isIndented(line: string): boolean {
  return /^[ \t]/.test(withoutSequences(line));
}

/** Gives the start of an indented bullet up to its text, such as "  * ", if the line is one. */
export function bulletOf(line: string): string | undefined {
  return /^[ \t]+[*-] +(?=\S)/.exec(withoutSequences(line))?.[0];
}

/** A word that is longer than the width stays whole. */
function wrapLine(line: string, width: number): string[] {
  const lines: string[] = [];
  let current = "";
  for (const piece of line.split(new RegExp(breakPattern, "u"))) {
    const overflows = width !== Infinity && widthOf((current + piece).trimEnd()) > width;
    if (overflows && current !== "") {
      lines.push(current);
      current = "";
    }
    current += piece;
  }
  return [...lines, current];
}

/** Wraps a bullet's text, so that each further line starts under the first one's text. */
function wrapBullet(line: string, bullet: string, width: number): string[] {
  // Colours may stand among the bullet's characters, so its end is found by counting.
  let end = bullet.length;
  while (withoutSequences(line.slice(0, end)) !== bullet) end++;
  const indent = bullet.replace(/[*-]/, " ");
  const lines = wrapLine(line.slice(end), width - indent.replaceAll("\t", tabAsSpaces).length);
  return lines.map((text, nth) => (nth === 0 ? line.slice(0, end) : indent) + text);
}

/** Breaks the lines of a text that are too long, except for indented ones that are not bullets. */
export function wrap(text: string, width: number): string[] {
  return text
    .split("\n")
    .flatMap((line) => {
      const bullet = bulletOf(line);
      if (bullet) return wrapBullet(line, bullet, width);
      return isIndented(line) ? [line] : wrapLine(line, width);
    })
    .map((line) => line.trimEnd());
}

interface TwoColumns {
  /** The column where the text starts. */
  column: number;
  /** The width of the whole line. */
  width: number;
  /** The fewest spaces that must be left between the label and the text. */
  gap: number;
}

/** Sets a text to the right of its label. If the label is too long, the text starts below it. */
export function beside(label: string, text: string, { column, width, gap }: TwoColumns): string[] {
  const lines = wrap(text, width - column).map((line) => " ".repeat(column) + line);
  const labelWidth = widthOf(label);
  if (text !== "" && labelWidth + gap > column) lines.unshift(label);
  else lines[0] = label + lines[0]!.slice(labelWidth);
  return lines.map((line) => line.trimEnd());
}
