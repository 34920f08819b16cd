// The script for bash, and the reply that it reads. The reply's fields are:
//   - if a path may stand here, "file" or "directory" and then the other fields of `pathFields`;
//   - "space" or "nospace", which says what follows a completed word;
//   - the completions, quoted and ready for COMPREPLY.
import { singleQuote } from "../../argv/index.js";
import { endMark, scriptVersion, tabWord, variables, type TabQuestion } from "./exchange.js";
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
 * The script must also run in bash 3.2, which macOS ships and which has no `compopt`. It has no
 * `<(…)` either in POSIX mode, so the reply comes through a pipe that quotes each field for `eval`.
 * The helper functions read and set their callers' local variables, as bash allows.
 */
export function bashScript(programName: string, id: string): string {
  const name = singleQuote(programName);
  return `${id}() {
  local IFS=$' \\t\\n' program=$1 piece=\${2-} line=\${COMP_LINE:0:COMP_POINT} has_folder= field
  # Before bash 4.3, COMP_POINT counts bytes, as printf does.
  if ((BASH_VERSINFO[0] * 10 + BASH_VERSINFO[1] < 43)); then
    printf -v line "%.\${COMP_POINT}s" "$COMP_LINE"
  fi
  [[ $program == '~/'* ]] && program=$HOME\${program:1}
  type -P -- "$program" >/dev/null || program=${name}
  eval "set -- $(${id}__ask | ${id}__quote_fields)"
  COMPREPLY=()
  (($# > 1)) || return 0
  shift
  if [[ $1 == file || $1 == directory ]]; then
    ${id}__paths "$@"
    shift 8
  fi
  [[ $1 == nospace ]] && has_folder=yes
  shift
  for field; do COMPREPLY+=("$field"); done
  if ! type compopt >/dev/null 2>&1; then
    ${id}__add_spaces
  elif [[ $has_folder ]]; then
    compopt -o nospace 2>/dev/null
  fi
}
${id}__ask() {
  ${variables.shell}=bash ${variables.version}=${scriptVersion} ${variables.line}=$line \\
    ${variables.piece}=$piece ${variables.wordBreaks}=\${COMP_WORDBREAKS-} \\
    ${variables.bashOptions}=\${BASHOPTS-hostcomplete} \\
    "$program" ${tabWord} 2>/dev/null </dev/null
  printf '%s\\0' ${endMark}
}
${id}__quote_fields() {
  while IFS= read -r -d '' field && [[ $field != *${endMark} ]]; do
    # bash 3.2 does not quote a leading ~, so an empty string goes before it.
    printf "''%q " "$field"
  done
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
    if [[ -d $path ]]; then
      has_folder=yes
      [[ $COMP_LINE == "$line"/* ]] || name+=/
    fi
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
  [[ -z $quote && $name ]] || return 0
  local quoted
  printf -v quoted %q "$name"
  # bash 3.2 leaves a leading ~ as it is, and writes an accented letter as $'\\303\\251'.
  if [[ $quoted == [\\$~]* && $name != *[^[:print:]]* ]]; then
    quoted=$(sed 's/[][ !"#$&'\\''()*;<>?\\\\^\`{|}~]/\\\\&/g' <<<"$name")
  fi
  name=$quoted
}
${id}__add_spaces() {
  # As readline would, this adds a space only at the end of the line, and not after a folder.
  [[ $line == "$COMP_LINE" ]] || return 0
  local before=\${line%"$piece"} quote index
  quote=\${before: -1}
  if [[ $quote != [\\'\\"] ]]; then
    for index in \${!COMPREPLY[*]}; do
      [[ \${COMPREPLY[index]} == */ ]] || COMPREPLY[index]+=' '
    done
  elif [[ \${#COMPREPLY[@]} == 1 && -z $has_folder ]] && ! bind -q menu-complete >/dev/null 2>&1; then
    # Readline closes the open quote after a lone match, but not after the common start of two.
    # menu-complete would insert each of the two whole, so it gets no space here.
    local closed=\${COMPREPLY[0]%"$quote"}$quote
    COMPREPLY=("$closed " "$closed  ")
  fi
}
if type compopt >/dev/null 2>&1; then
  complete -F ${id} -- ${name}
else
  # The space after a word cannot be turned off at a Tab, so it is always off and the script adds it.
  complete -o nospace -F ${id} -- ${name}
fi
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
