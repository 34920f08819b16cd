function _getopt_long_pack
    set -l program (commandline -opc)[1]
    string match -q -- '~/*' $program; and set program $HOME(string sub -s 2 -- $program)
    command -q -- $program; or set program 'pack'
    type -q -- $program; or return
    set -l line (commandline -cp | string collect)
    set -l fields
    begin
        GETOPT_LONG_SHELL=fish GETOPT_LONG_VERSION=3 GETOPT_LONG_LINE=$line \
            $program --getopt-long-tab 2>/dev/null </dev/null
        # The output of fish's own printf could overtake the program's.
        command printf '%s\0' --getopt-long-end
    end | while read -lz field
        string match -q -- '*--getopt-long-end' $field; and break
        set -a fields $field
    end
    set -e fields[1]
    if contains -- "$fields[1]" file directory
        # For a command that it does not know, fish completes paths.
        set -l paths (complete -C "_getopt_long_pack__unknown $fields[3]")
        test $fields[1] = directory; and set paths (string match -er -- '/(\t|$)' $paths)
        if string match -qr -- '[:=]' $fields[3]
            # fish also starts a new path after these characters. A whole name is the better match.
            set -l whole (for path in $paths; test -e $path; and printf '%s\n' $path; end)
            set -q whole[1]; and set paths $whole
        end
        set fields $fields[2]$paths $fields[4..]
    end
    string join0 -- $fields | string split0
end
complete -c 'pack' -e
complete -c 'pack' -f -a '(_getopt_long_pack)'
