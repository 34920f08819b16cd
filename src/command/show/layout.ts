// Text in columns, measured as a terminal shows it.

/** Colours and other CSI sequences; links and other OSC ones. */
// oxlint-disable-next-line no-control-regex
const sequences = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(\x07|\x1b\\)/g;

// V8 looks up a literal's Unicode properties when it loads the file, so these two wait until needed.
const widePattern = String.raw`[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]|\ufe0f`;

/** A line may break after a run of spaces, and after an ideograph or kana but for punctuation. */
const breakPattern = String.raw`(?<= )(?! )|(?<=[\u3001\u3002\u3041-\u9fff\uff0c])(?![ \u30fc\p{P}\p{M}])`;

let segmenter: Intl.Segmenter | undefined;

export function withoutSequences(text: string): string {
  return text.replace(sequences, "");
}

export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = new RegExp(widePattern, "u");
  let width = 0;
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(withoutSequences(text))) {
    width += wide.test(segment) ? 2 : /^[\p{M}\p{Cf}]+$/u.test(segment) ? 0 : 1;
  }
  return width;
}

/** Keeps the text's own lines and their indents. A word longer than the width stays whole. */
export function wrap(text: string, width: number): string[] {
  const breaks = new RegExp(breakPattern, "u");
  return text.split("\n").flatMap((paragraph) => {
    const [indent] = /^ */.exec(paragraph)!;
    const lines = [indent];
    for (const piece of paragraph.slice(indent.length).split(breaks)) {
      const line = lines.at(-1)!;
      if (line !== indent && widthOf((line + piece).trimEnd()) > width) lines.push(indent + piece);
      else lines[lines.length - 1] += piece;
    }
    return lines.map((line) => line.trimEnd());
  });
}

/** The text from `column` on, starting beside the label if that leaves `gap` spaces. */
export function beside(
  label: string,
  text: string,
  column: number,
  width: number,
  gap = 2,
): string[] {
  const lines = wrap(text, width - column).map((line) => " ".repeat(column) + line);
  const taken = widthOf(label);
  if (text && taken + gap > column) lines.unshift(label);
  else lines[0] = label + lines[0]!.slice(taken);
  return lines.map((line) => line.trimEnd());
}
