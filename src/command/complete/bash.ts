// The script for bash, and the reply that it reads. The reply's fields are:
//   - if a path may stand here, "file" or "directory" and then the other fields of `pathFields`;
//   - "space" or "nospace", which says what follows a completed word;
//   - the completions, quoted and ready for COMPREPLY.
import { singleQuote } from "../../argv/index.js";
import { endMark, tabWord, variables, type TabQuestion } from "./exchange.js";
import { isFolder, type Offer, type PathRequest } from "./offer.js";
import {
  protectEnds,
  quoteAtCursor,
  quoteForInsertion,
  quoteSeenByReadline,
  replacedPiece,
  typedSource,
} from "./readline.js";
import type { CursorWord } from "./shell-line.js";
import { textOf, type ShellToken } from "./shell-tokens.js";

/**
 * The script must also run in bash 3.2, which macOS ships and which has no `compopt`. Its helper
 * functions read and set their callers' local variables, as bash allows.
 */
export function bashScript(programName: string, id: string): string {
  const name = singleQuote(programName);
  return `${id}() {
  local program=$1 has_folder= field fields=()
  [[ $program == '~/'* ]] && program=$HOME\${program:1}
  type -P -- "$program" >/dev/null || program=${name}
  while IFS= read -r -d '' field && [[ $field != *${endMark} ]]; do
    fields+=("$field")
  done < <(
    ${variables.shell}=bash ${variables.version}=2 ${variables.line}=\${COMP_LINE:0:COMP_POINT} \\
      ${variables.piece}=$2 ${variables.wordBreaks}=\${COMP_WORDBREAKS-} \\
      ${variables.bashOptions}=\${BASHOPTS-hostcomplete} \\
      "$program" ${tabWord} 2>/dev/null </dev/null
    printf '%s\\0' ${endMark}
  )
  COMPREPLY=()
  ((\${#fields[@]} > 1)) || return 0
  set -- "\${fields[@]:1}"
  if [[ $1 == file || $1 == directory ]]; then
    ${id}__paths "$@"
    shift 8
  fi
  [[ $1 == nospace ]] && has_folder=yes
  shift
  for field; do COMPREPLY+=("$field"); done
  [[ $has_folder ]] || return 0
  compopt -o nospace 2>/dev/null && return
  # Without compopt, only a second match keeps bash from putting a space after a folder.
  if ((\${#COMPREPLY[@]} == 1)); then COMPREPLY+=("\${COMPREPLY[0]}."); fi
}
${id}__paths() {
  local kind=$1 method=$2 stem=$3 kept=$4 quote=$5 prefix paths path name
  # These options make bash complete a path by itself if COMPREPLY stays empty.
  local fallback=default
  [[ $kind == directory ]] && fallback=dirnames
  compopt -o bashdefault -o "$fallback" 2>/dev/null && [[ $method == readline ]] && return
  # compgen expands the folder's name, and must not be given a command to run.
  [[ $8 == *'$('* || $8 == *'\`'* ]] && return
  for prefix in "$6" "$7" "$8"; do
    ${id}__expand_prefix
    paths=$(compgen -A "$kind" -- "$prefix") && break
  done
  [[ $paths ]] || return
  while IFS= read -r path; do
    # A name with a newline arrives as two lines, and neither is a path.
    [[ -e $path || -L $path ]] || continue
    name=\${path##*/}
    [[ $name == "$kept"* ]] || continue
    name=\${name#"$kept"}
    ${id}__quote_name
    [[ -d $path ]] && name+=/ has_folder=yes
    # Readline takes a quote at the end of a completion for the closing one.
    [[ $name == *"$quote" ]] && name+=$quote
    COMPREPLY+=("$stem$name")
  done <<<"$paths"
}
${id}__expand_prefix() {
  # This expands a leading ~, ~user, $NAME or \${NAME}. The pattern lets nothing else reach eval.
  local pattern='^(~[[:alnum:]._-]*|[$][[:alnum:]_]+|[$][{][[:alpha:]_][[:alnum:]_]*[}])(/.*)$' start
  [[ $prefix =~ $pattern ]] || return 0
  { start=$(eval "start=\${BASH_REMATCH[1]}"; printf %s "$start"); } 2>/dev/null
  prefix=$start\${BASH_REMATCH[2]}
}
${id}__quote_name() {
  case $quote$name in
    \\'*\\'*) name=$(sed "s/'/'\\\\\\\\''/g" <<<"$name") ;;
    \\"*[\\\\\\$\\\`\\"\\!]*) name=$(sed 's/[\\\\$\`"]/\\\\&/g; s/!/"\\\\!"/g' <<<"$name") ;;
  esac
  if [[ -z $quote && $name ]]; then printf -v name %q "$name"; fi
}
complete -F ${id} -- ${name}
`;
}

/**
 * Prepares for the paths that `compgen` finds. The script completes each as `stem` and then the
 * file's name without its start `kept`. So the typed start of the name is replaced, since its case
 * may be wrong. That cannot reach back past a quote or the piece's start, and `kept` is the part of
 * the name that lies before those.
 *
 * For `-odir/fi`, the stem is `-odir/` and nothing is kept. For `dir/a:b`, where the piece is only
 * `b`, the stem is empty and `a:` is kept.
 */
function splitBeforeName(piece: ShellToken[], path: string): { stem: string; kept: string } {
  const stem = [...piece];
  let kept = path.slice(path.lastIndexOf("/") + 1);
  while (kept !== "" && stem.length > 0 && stem.at(-1)!.kind !== "quote") {
    const { text } = stem.pop()!;
    kept = kept.slice(0, Math.max(0, kept.length - text.length));
  }
  return { stem: typedSource(stem), kept };
}

function escapeQuotes(text: string): string {
  return text.replace(/['"\\]/g, "\\$&");
}

/**
 * Tells the script how to complete a path. Readline does it best, but it can only take its whole
 * piece for the path, and cannot add other words. So `-ofile`, for one, is left to `compgen`.
 * The piece is the end of the word that readline replaces, as readline.ts explains.
 *
 * The eight fields are the arguments of the script's `__paths` function, and it shifts them by number.
 */
function pathFields(
  { kind, prefix }: PathRequest,
  word: CursorWord,
  piece: ShellToken[],
  hasCandidates: boolean,
): string[] {
  const isWholePiece = textOf(piece) === prefix;
  // bash 4.4 would find no folder at all for `$HOME/`, so the script expands the variable first.
  const isFolderBehindVariable = kind === "directory" && prefix.startsWith("$");
  const method = isWholePiece && !hasCandidates && !isFolderBehindVariable ? "readline" : "compgen";
  // compgen removes up to two levels of quoting from a path, depending on bash's version and on the
  // rest of the line. The script tries each form, from the most quoted one, until a file matches.
  const prefixes = [escapeQuotes(escapeQuotes(prefix)), escapeQuotes(prefix), prefix];
  const { stem, kept } = splitBeforeName(piece, prefix);
  return [kind, method, stem, kept, quoteAtCursor(word), ...prefixes];
}

export function bashReply(
  { candidates, paths }: Offer,
  word: CursorWord,
  question: TabQuestion,
): string[] {
  // If readline is wrong about which quote is open, any completion would spoil the line, so the
  // reply has none.
  if (quoteSeenByReadline(question.line) !== quoteAtCursor(word)) return ["space"];

  const piece = replacedPiece(word, question);
  const typed = typedSource(piece);
  const completions = candidates.map((candidate) => {
    const rest = quoteForInsertion(candidate.word.slice(word.text.length), word);
    return protectEnds(typed + rest, quoteAtCursor(word));
  });
  return [
    ...(paths ? pathFields(paths, word, piece, candidates.length > 0) : []),
    candidates.some(isFolder) ? "nospace" : "space",
    ...completions,
  ];
}
