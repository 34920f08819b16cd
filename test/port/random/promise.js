// `--translate` promises that a port does what its C program does, or first says "not ported yet".
// These checks compare one run of the C, `theirs`, with one run of the port, `ours`.

export function isSame(theirs, ours) {
  return ["stdout", "stderr", "status"].every((part) => ours[part] === theirs[part]);
}

/** Says how the port has broken the promise, or gives undefined if it has kept it. */
export function brokenPromise(theirs, ours) {
  const { beforeTodo } = ours;
  if (typeof ours.status !== "number") return "the port crashes or hangs";
  if (!beforeTodo) return isSame(theirs, ours) ? undefined : "the port differs, and says nothing";
  const isRightSoFar = ["stdout", "stderr"].every((name) =>
    theirs[name].startsWith(beforeTodo[name]),
  );
  return isRightSoFar ? undefined : 'the port differs before it says "not ported yet"';
}

/** The run as it would be if the port did not say "not ported yet". */
export function withoutTodos(ours) {
  return { ...ours, stderr: ours.ownStderr };
}

/** The place of each `todo` in a module that does not give its reason. */
export function todosWithoutReason(module) {
  return module.match(/\btodo\("[^"]*"\);(?! \/\/ \S+ \S)/g) ?? [];
}

/**
 * How a translation's warnings are wrong, if they are. There must be none but the one that names
 * the `unknownMacros`. It must name none of the `idleMacros`, which change nothing in the port.
 */
export function wrongWarning({ module, warnings }, { unknownMacros = [], idleMacros = [] }) {
  const isAboutMacros = (text) => text.includes("depends");
  const [warning = "", ...others] = warnings.filter(isAboutMacros);
  const extra = [...others, ...warnings.filter((text) => !isAboutMacros(text))];
  if (warning && unknownMacros.length === 0) extra.push(warning);
  if (extra.length > 0) return `a needless warning: ${extra[0]}`;

  const mentions = (text, macro) => new RegExp(`\\b${macro}\\b`).test(text);
  // The module repeats the warning above its imports, so only the comments below them count.
  const comments = module.slice(module.search(/^import /m)).match(/\/\/.*|\/\*.*/g) ?? [];
  for (const macro of unknownMacros) {
    if (!mentions(warning, macro)) return `no warning names ${macro}`;
    if (!mentions(comments.join("\n"), macro)) return `no comment names ${macro}`;
  }
  const idle = idleMacros.find((macro) => mentions(warning, macro));
  return idle && `${idle} changes nothing, but is named: ${warning}`;
}
