# shellcheck shell=bash disable=SC2034
# The packages behind ./run and .ci/run, by their Debian names.

product_packages=(
    g++ cmake ninja-build pkgconf python3-glad
    libglfw3-dev libglm-dev libimgui-dev libstb-dev libegl-dev
    libmpfr-dev libmpfrc++-dev libgmp-dev libcli11-dev libtomlplusplus-dev libfmt-dev libpng-dev libjpeg-dev libgif-dev libutfcpp-dev libpugixml-dev
    libharfbuzz-dev libfribidi-dev libminizip-dev portaudio19-dev fonts-lmodern xclip libgl1 libglx-mesa0 libegl-mesa0 libgl1-mesa-dri fonts-inter ffmpeg
)
test_packages=(libgtest-dev libgmock-dev librapidcheck-dev xvfb xdotool x11-xkb-utils flam3-utils parallel libxml2-utils librsvg2-bin locales fonts-dejavu-core)
lint_packages=(clang-format clang-tidy glslang-tools)
packaging_packages=(dpkg-dev file desktop-file-utils)
fuzz_packages=(clang libclang-rt-dev)

as_root=()
((EUID == 0)) || as_root=(sudo)

# What Fedora, Arch and Homebrew call them. CMake fetches any library that is left out, such as Dear ImGui.
other_names='
g++                 gcc-c++             gcc             -
cmake               cmake               cmake           cmake
ninja-build         ninja-build         ninja           ninja
pkgconf             pkgconf-pkg-config  pkgconf         pkgconf
python3-glad        python3-jinja2      python-jinja    jinja2-cli
libglfw3-dev        glfw-devel          glfw            glfw
libglm-dev          glm-devel           glm             glm
libegl-dev          libglvnd-devel      libglvnd        -
libmpfr-dev         mpfr-devel          mpfr            mpfr
libgmp-dev          gmp-devel           gmp             gmp
libcli11-dev        cli11-devel         cli11           cli11
libtomlplusplus-dev tomlplusplus-devel  tomlplusplus    tomlplusplus
libfmt-dev          fmt-devel           fmt             fmt
libpng-dev          libpng-devel        libpng          libpng
libjpeg-dev         libjpeg-turbo-devel libjpeg-turbo   jpeg-turbo
libgif-dev          giflib-devel        giflib          giflib
libutfcpp-dev       utf8cpp-devel       utf8cpp         utf8cpp
libpugixml-dev      pugixml-devel       pugixml         pugixml
libharfbuzz-dev     harfbuzz-devel      harfbuzz        harfbuzz
libfribidi-dev      fribidi-devel       fribidi         fribidi
libminizip-dev      -                   minizip         minizip
portaudio19-dev     portaudio-devel     portaudio       portaudio
xclip               xclip               xclip           -
fonts-lmodern       texlive-lm-math     otf-latinmodern-math -
libegl-mesa0        mesa-libEGL         mesa            -
libgl1-mesa-dri     mesa-dri-drivers    -               -
ffmpeg              /usr/bin/ffmpeg     ffmpeg          ffmpeg
libgtest-dev        gtest-devel         gtest           googletest
libgmock-dev        gmock-devel         -               -
xvfb                xorg-x11-server-Xvfb xorg-server-xvfb -
xdotool             xdotool             xdotool         -
x11-xkb-utils       setxkbmap           xorg-setxkbmap  -
parallel            parallel            parallel        parallel
libxml2-utils       libxml2             libxml2         -
librsvg2-bin        librsvg2-tools      librsvg         librsvg
'

package_manager() {
    local tool
    for tool in apt-get dnf pacman brew; do
        command -v $tool >/dev/null && break || tool=
    done
    echo "$tool"
}

# local_name MANAGER PACKAGE, which is empty if that manager has no such package.
local_name() {
    local column
    case $1 in dnf) column=2 ;; pacman) column=3 ;; brew) column=4 ;; *) echo "$2" && return ;; esac
    awk -v wanted="$2" -v column=$column '$1 == wanted && $column != "-" { print $column }' <<<"$other_names"
}

# The local name of one of the packages, if it is missing.
missing_name() {
    local name
    name=$(local_name "$1" "$2")
    [[ -n $name ]] || return 0
    case $1 in
    apt-get) [[ $(dpkg-query -W -f '${db:Status-Status} ' "$name" 2>/dev/null) =~ (^| )installed ]] ;;
    dnf) rpm -q --whatprovides "$name" ;;
    pacman) pacman -Q "$name" ;;
    brew) brew list --versions "$name" ;;
    esac >/dev/null 2>&1 || echo "$name"
}

install_missing() {
    local manager package missing=()
    manager=$(package_manager)
    if [[ -z $manager ]]; then
        echo "No package manager is known here. If the build fails, install the equivalents of: $*" >&2
        return
    fi
    for package; do
        package=$(missing_name "$manager" "$package")
        [[ -z $package ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing: ${missing[*]}"
    case $manager in
    apt-get)
        update_apt "${as_root[@]}"
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get -o DPkg::Lock::Timeout=900 install -y -qq --no-install-recommends "${missing[@]}"
        ;;
    dnf) "${as_root[@]}" dnf install -y "${missing[@]}" ;;
    pacman) "${as_root[@]}" pacman -S --needed --noconfirm "${missing[@]}" ;;
    brew) brew install "${missing[@]}" ;;
    esac
} >&2

# A machine that has just booted is often running apt itself, and `update` has no option to wait for it.
update_apt() {
    local said try
    for try in {1..450}; do
        said=$("$@" env LC_ALL=C apt-get update -qq 2>&1) && return
        [[ $said == *"Could not get lock"* ]] || break
        ((try > 1)) || echo "Waiting for another apt to finish." >&2
        sleep 2
    done
    printf '%s\nThe package lists could not be updated; trying the old ones.\n' "$said" >&2
}
