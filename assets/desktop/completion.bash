# Bash completion for gasket. Options and presets come from the program, so they cannot go stale.
_gasket() {
    local program=$1 word=$2 previous=$3 command=() words=
    local commands='render record list show bench selftest report'
    if ((COMP_CWORD > 1)) && [[ " $commands " == *" ${COMP_WORDS[1]} "* ]]; then
        command=("${COMP_WORDS[1]}")
    fi
    if [[ $word == -* ]]; then
        words=$("$program" "${command[@]}" --help | grep -oE '^  (-.,)?--[a-z-]+' | grep -oE -- '--.*')
    elif [[ ${command-} == bench ]]; then
        words=$("$program" "${command[@]}" --help | grep -oE '\{[a-z,]+\}' | tr '{},' ' ')
    elif [[ $previous != -* && ${command-} != list ]]; then
        words=$("$program" list | cut -d ' ' -f 1)
        ((COMP_CWORD == 1)) && words+=" $commands"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _gasket gasket
