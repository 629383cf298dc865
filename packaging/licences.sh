# shellcheck shell=bash disable=SC2154
# Gathers the licences that go with a download. It keeps to Bash 3, which macOS has.

# begin_licences FOLDER README, where README is a file here that says how the download holds its libraries.
begin_licences() {
    mkdir -p "$1"
    cp "$root/LICENSE" "$1/gasket.txt"
    cp "$root/packaging/$2" "$1/README.txt"
}

# Lists the files that hold the licence of a library's source, of a Homebrew keg, or of a folder in /usr/share/doc.
licence_files_in() {
    compgen -G "$1/debian/copyright" && return
    find -L "$1" -maxdepth 2 -type f \( -iname '*licen[cs]e*' -o -iname 'copy[ir]*' -o -name '*GPL*' \) | sort | grep . && return
    compgen -G "$1/README*"
}

# add_licence FOLDER NAME PLACE
add_licence() {
    local files file
    if ! files=$(licence_files_in "$3"); then
        echo "The licence of $2 is not in $3." >&2
        return 1
    fi
    while read -r file; do
        cat "$file"
    done <<<"$files" >"$1/$2.txt"
}

# Debian's copyright files leave the long licences to a folder that only Debian has.
add_cited_licences() {
    local file
    for file in /usr/share/common-licenses/*; do
        if grep -qE "$file([^-.0-9]|\.[^0-9]|\.?$)" "$1"/*.txt; then
            cp "$file" "$1/${file##*/}.txt"
        fi
    done
}
