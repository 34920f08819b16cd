// The promise of `--translate`, as checks on one run of a port beside one run of its C program.

export function isSame(theirs, ours) {
  return ["stdout", "stderr", "status"].every((part) => ours[part] === theirs[part]);
}

/** How the port fails to do what the C does, or to say first that it is not ported yet, if it does. */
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
  const [warning = "", ...others] = warnings.filter((text) => text.includes("depends"));
  const extra = [...others, ...warnings.filter((text) => !text.includes("depends"))];
  if (warning && unknownMacros.length === 0) extra.push(warning);
  if (extra.length > 0) return `a needless warning: ${extra[0]}`;

  const names = (text, macro) => new RegExp(`\\b${macro}\\b`).test(text);
  // The warning is repeated above the imports.
  const comments = module.slice(module.search(/^import /m)).match(/\/\/.*|\/\*.*/g) ?? [];
  for (const macro of unknownMacros) {
    if (!names(warning, macro)) return `no warning names ${macro}`;
    if (!names(comments.join("\n"), macro)) return `no comment names ${macro}`;
  }
  const idle = idleMacros.find((macro) => names(warning, macro));
  return idle && `${idle} changes nothing, but is named: ${warning}`;
}
