# Bash completion for tmap. Each command's flags and algorithms come from its own --help, and
# those for opening files from that of import.
_tmap() {
    local program=$1 word=$2 before=$3 commands='lesson route draw exercise mark assign matrix check import bench generate export'
    local command='' choices='' files='' typed
    for typed in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ -z $command && " $commands " == *" $typed "* ]] && command=$typed
    done
    case $command:$before in
    *:--by) choices='time distance changes' ;;
    *:--algorithm) choices=$("$program" $command --help 2>/dev/null | sed -n '/^Algorithms:/,/^$/s/^  \([a-z-]*\).*/\1/p') ;;
    *:--heuristic) choices='euclidean manhattan octile' ;;
    *:--heap) choices='binary fibonacci bucket' ;;
    *:--ties) choices='file name fifo lifo' ;;
    *:--search) choices='reopen graph tree' ;;
    *:--waits) choices='boarding shared every-stop' ;;
    *:--method) choices='shortest strategies equilibrium' ;;
    *:--travel) choices='car bike foot' ;;
    *:--as) choices='edges matrix adjacency weighted-adjacency grid inverted-grid maze python prolog yaml
        dot graphml dimacs tntp movingai matrix-market' ;;
    *:--charset) choices='braille blocks ascii' ;;
    *:--theme) choices='dark light' ;;
    *:--avoid | *:--modes) choices='bus tram metro rail ferry cable' ;;
    route:--format) choices='text json geojson table markdown latex csv' ;;
    draw:--format) choices='svg html tikz' ;;
    assign:--format) choices='text json csv geojson' ;;
    matrix:--format) choices='csv geojson' ;;
    lesson:--format) choices='text json' ;;
    bench:--format) choices='text json csv' ;;
    export:--format) choices='dimacs dot' ;;
    *:--demand) choices=gravity files=$(compgen -f -- "$word") ;;
    *)
        if [[ $word == -* ]]; then
            choices=$({
                "$program" $command --help
                [[ $command == generate || $command == lesson ]] || "$program" import --help | grep -v -- --output
            } 2>/dev/null | sed -n 's/^  \(--[a-z-]*\).*/\1/p' | sort -u)
        elif [[ $before == lesson ]]; then
            choices=$("$program" lesson --list 2>/dev/null | cut -d' ' -f1) files=$(compgen -f -- "$word")
        elif [[ $before == "${command:-$program}" && $command != import && $command != generate ]]; then
            choices='porto porto-metro lisbon-metro mexico-city porto-centre monaco town romania braess lecture maze'
            [[ -n $command ]] || choices+=" $commands"
            files=$(compgen -f -- "$word")
        fi
        ;;
    esac
    COMPREPLY=()
    while IFS= read -r typed; do
        [[ -z $typed ]] || COMPREPLY+=("$typed")
    done <<<"$(compgen -W "$choices" -- "$word")
$files"
}
complete -o default -o filenames -F _tmap tmap
