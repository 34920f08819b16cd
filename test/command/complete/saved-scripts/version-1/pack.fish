function _getopt_long_pack
    set -l program (commandline -opc)[1]
    string match -q -- '~/*' $program; and set program $HOME(string sub -s 2 -- $program)
    command -q -- $program; or set program 'pack'
    type -q -- $program; or return
    set -lx GETOPT_LONG_SHELL fish
    set -lx GETOPT_LONG_LINE (commandline -cp | string collect)
    set -l fields ($program --getopt-long-tab 2>/dev/null </dev/null | string split0)
    string join0 -- $fields[2..-1] | string split0
end
complete -c 'pack' -e
complete -c 'pack' -f -a '(_getopt_long_pack)'
