# shellcheck shell=bash disable=SC2034,SC2154
# What the portable, Windows and web builds share: the libraries' sources, and their licences. Source it after packages.sh.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/gasket
sources=$cache/sources
# Our name for each library that is compiled, and its source package's.
declare -A source_packages=([fribidi]=fribidi [gif]=giflib [glfw]=glfw3 [gmp]=gmp [harfbuzz]=harfbuzz [imgui]=imgui [jpeg]=libjpeg-turbo [mpfr]=mpfr4 [png]=libpng1.6 [portaudio]=portaudio19 [pugixml]=pugixml [zlib]=zlib)
header_packages=(libcli11-dev libfmt-dev libglm-dev libmpfrc++-dev libstb-dev libtomlplusplus-dev libutfcpp-dev)

# The address and release of the archive that the system's own packages come from.
main_archive() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI) $(RELEASE) $(COMPONENT) $(ORIGIN)' |
        awk '$3 == "main" && $4 ~ /^(Debian|Ubuntu)$/ && $2 !~ /-/ { print $1, $2; exit }'
}

# fetch_sources [RELEASE], by default the system's. With lists of its own, so that the system's need not name source packages.
# shellcheck disable=SC2120
fetch_sources() {
    local name apt=$cache/apt options address release
    options=(-qq -o "Dir::Etc::SourceList=$apt/sources.list" -o "Dir::Etc::SourceParts=$apt/none"
        -o "Dir::State::Lists=$apt/lists" -o "Dir::Cache=$apt" -o "APT::Sandbox::User=$(id -un)")
    for name in "${!source_packages[@]}"; do
        [[ -d $sources/$name ]] && continue
        if [[ ! -f $apt/updated ]]; then
            mkdir -p "$apt/lists/partial" "$apt/none" "$sources"
            [[ -n $(main_archive) ]] || update_apt "${as_root[@]}"
            read -r address release < <(main_archive)
            echo "deb-src $address ${1-$release} main $(grep -qi ubuntu /etc/os-release && echo universe)" >"$apt/sources.list"
            apt-get "${options[@]}" update >&2
            touch "$apt/updated"
        fi
        rm -rf "$apt/new" && mkdir "$apt/new"
        (cd "$apt/new" && apt-get "${options[@]}" source "${source_packages[$name]}" >"$apt/log" 2>&1) ||
            { cat "$apt/log" >&2 && exit 1; }
        mv "$apt"/new/*/ "$sources/$name"
    done
    rm -f "$apt/updated"
}

# Sets cross_options, for CMake.
prepare_libraries() {
    if ! command -v apt-get >/dev/null; then
        echo "This build takes its libraries from source packages, so it needs Debian or a relative." >&2
        exit 1
    fi
    install_missing cmake ninja-build pkgconf python3-glad fonts-inter fonts-lmodern g++ make m4 dpkg-dev "${header_packages[@]}"
    fetch_sources
    local name header
    mkdir -p "$cache/headers"
    for header in CLI fmt glm mpreal.h stb toml++ utf8cpp; do
        ln -sfn "/usr/include/$header" "$cache/headers/$header"
    done
    cross_options=(-G Ninja --log-level=WARNING -DGASKET_HEADERS="$cache/headers" -DCMAKE_UNITY_BUILD=ON -DGASKET_WERROR=ON)
    for name in "${!source_packages[@]}"; do
        cross_options+=("-DFETCHCONTENT_SOURCE_DIR_${name^^}=$sources/$name")
    done
}

# shellcheck source=packaging/licences.sh
source "$(dirname "${BASH_SOURCE[0]}")/licences.sh"

# copy_licences FOLDER [PACKAGE...]
copy_licences() {
    local folder=$1 name
    shift
    begin_licences "$folder" licences.txt
    for name in "${!source_packages[@]}"; do
        add_licence "$folder" "$name" "$sources/$name"
    done
    for name in "${header_packages[@]}" python3-glad fonts-inter fonts-lmodern "$@"; do
        add_licence "$folder" "$name" "/usr/share/doc/$name"
    done
    add_cited_licences "$folder"
}

# The LGPL asks for the source of GMP, MPFR and FriBidi, and for all that is needed to link the program again with others.
pack_sources() {
    tar -caf "$1" --exclude node_modules -C "$sources" fribidi gmp mpfr -C "$root" --transform 's|^\./|gasket/|' \
        ./CMakeLists.txt ./LICENSE ./README.md ./run ./assets ./cmake ./packaging ./shaders ./src ./third_party ./web
}

# Sets up the least Debian 13 in a folder, if it is not there yet.
set_up_debian_13() {
    install_missing debootstrap debian-archive-keyring
    mkdir -p "$1"
    [[ -f $1/etc/debian_version && ! -d $1/debootstrap ]] ||
        "${as_root[@]}" debootstrap --variant=minbase trixie "$1" "$(main_archive | cut -d' ' -f1)" >&2
    # The system can be made again, so dpkg need not wait for the disk after each file.
    echo force-unsafe-io | "${as_root[@]}" tee "$1/etc/dpkg/dpkg.cfg.d/unsafe-io" >/dev/null
}

# within SYSTEM COMMAND... The program finds itself through /proc, and one test needs a terminal. The mounts end with the command.
within() {
    # shellcheck disable=SC2016
    "${as_root[@]}" unshare --mount sh -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"; exec chroot "$0" "$@"' "$@"
}

# Sets mesa_system to a Debian 13 that has Mesa and nothing else: no EGL loader, and no libGL.
set_up_bare_mesa() {
    mesa_system=$cache/trixie-mesa
    [[ ! -f $mesa_system/ready ]] || return 0
    set_up_debian_13 "$mesa_system"
    within "$mesa_system" env DEBIAN_FRONTEND=noninteractive \
        sh -ec 'apt-get update -qq; apt-get install -y -qq --no-install-recommends libegl-mesa0 mesa-drm-shim; touch /ready' >&2
}

# Sets up Debian 13 in a folder, with a copy of the project in /gasket.
copy_into_debian_13() {
    set_up_debian_13 "$1"
    install_missing rsync
    # By content, and without their times, so that the build there redoes just what differs, whichever checkout was there before.
    "${as_root[@]}" rsync -rlpc --delete --exclude /build --exclude '/build-*' --exclude .git "$root/" "$1/gasket"
}
