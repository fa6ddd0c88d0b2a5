# shellcheck shell=bash
# Bash completion for pasc. Commands, options and their values come from `pasc --help`, so none is listed here.
# The helpers see the locals of _pasc: `word` is being completed, and `help` describes the command so far.

_pasc_offer() {
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" -- "$word")
}

# Offers folders, and the files whose names in lower case match a regular expression.
_pasc_offer_files() {
  local path
  compopt -o filenames
  while IFS= read -r path; do
    if [[ -d ${path/#\~/$HOME} || ${path,,} =~ $1 ]]; then COMPREPLY+=("$path"); fi
  done < <(compgen -f -- "$word")
}

_pasc_commands() {
  sed -nE '/^Commands:/,/^$/ s/^  ([a-z]+) .*/\1/p' <<<"$help"
}

# Prints a line for each option: its names, and what it takes, as in "-j,--jobs N" or "--std fpc|iso7185".
_pasc_options() {
  sed -nE 's/^  (-[^ ]+( [^ ]+)?).*/\1/p' <<<"$help"
}

# Prints what an option takes, and fails if it takes nothing.
_pasc_value_of() {
  local names value
  while read -r names value; do
    if [[ $value && ,$names, == *,"$1",* ]]; then echo "$value" && return; fi
  done < <(_pasc_options)
  return 1
}

# Prints the choices in "a|b|NAME", each after a prefix. Capitals stand for what only the user knows.
_pasc_choices() {
  tr '|' '\n' <<<"$1" | sed -E "s/[A-Z]+//; /^$/d; s/^/${2-}/"
}

_pasc_offer_options() {
  local names value
  while read -r names value; do
    if [[ $names == -? && $value == *'|'* ]]; then names=$(_pasc_choices "$value" "$names"); fi # -O2, -Werror
    _pasc_offer -W "${names//,/ }"
  done < <(_pasc_options)
}

_pasc_offer_values() {
  case $1 in
    DIR) _pasc_offer_files '^$' ;;
    FILE | OUT) _pasc_offer_files . ;;
    *) _pasc_offer -W "$(_pasc_choices "$1")" ;;
  esac
}

_pasc_offer_operands() {
  _pasc_offer -W "$(_pasc_commands)"
  case ${command[*]} in
    sdd) ;;
    help) _pasc_offer -W "$("${COMP_WORDS[0]/#\~/$HOME}" help 2>/dev/null | sed -nE 's/^  ([a-z-]+) .*/\1/p')" ;;
    'sdd '*) _pasc_offer_files '\.sdd$' ;;
    # `pasc b` must become the command `build`, even beside a folder of that name.
    '') ((${#COMPREPLY[@]} > 0)) || _pasc_offer_files '\.(pas|pp|dpr)$' ;;
    *) _pasc_offer_files '\.(pas|pp|dpr)$' ;;
  esac
}

# Follows the words before the cursor from command to subcommand, and sets `command` and `help`.
_pasc_read_command() {
  local program=${COMP_WORDS[0]/#\~/$HOME} next
  help=$("$program" --help 2>/dev/null)
  for next in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if ! _pasc_commands | grep -qxF -- "$next"; then
      ((${#command[@]} == 0)) || return 0
      next=build # As in `pasc FILE`.
    fi
    command+=("$next")
    help=$("$program" "${command[@]}" --help 2>/dev/null)
  done
}

_pasc() {
  local word=$2 previous=$3 command=() help value
  COMPREPLY=()
  _pasc_read_command
  # Bash splits --std=fpc into three words.
  if [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi
  if [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *' -- '* ]]; then
    _pasc_offer_files . # The program's own arguments.
  elif value=$(_pasc_value_of "$previous"); then
    _pasc_offer_values "$value"
  elif [[ $word == -* ]]; then
    _pasc_offer_options
  else
    _pasc_offer_operands
  fi
  if [[ ${COMPREPLY[*]} == *- ]]; then compopt -o nospace; fi # A code follows -Wno-.
}

complete -F _pasc pasc
