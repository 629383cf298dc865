# shellcheck shell=bash disable=SC2034
# The Debian packages behind ./run and .ci/run.

product_packages=(
    g++ cmake ninja-build pkgconf python3-glad
    libglfw3-dev libglm-dev libimgui-dev libstb-dev libegl-dev
    libmpfr-dev libmpfrc++-dev libgmp-dev libcli11-dev libtomlplusplus-dev libfmt-dev libpng-dev libgif-dev libutfcpp-dev
    libgl1 libglx-mesa0 libegl-mesa0 libgl1-mesa-dri fonts-inter ffmpeg
)
test_packages=(libgtest-dev libgmock-dev librapidcheck-dev xvfb xdotool x11-xkb-utils flam3-utils parallel libxml2-utils librsvg2-bin locales)
lint_packages=(clang-format clang-tidy glslang-tools)
packaging_packages=(dpkg-dev file desktop-file-utils)
fuzz_packages=(clang libclang-rt-dev)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This system has no apt. If the build fails, install its equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    update_apt "${as_root[@]}"
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=900 install -y -qq --no-install-recommends "${missing[@]}" >&2
}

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
