# What ./packwright and releng/test share. Both set $root, the checkout, before they read this file.

# Carries the time at which the last complete build began.
build_stamp=$root/target/built

tell() {
    printf 'packwright: %s\n' "$*" >&2
}

has_display() {
    [[ $OSTYPE != linux* || -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]
}

has_gtk() {
    local libraries
    [[ $OSTYPE == linux* ]] && libraries=$(/sbin/ldconfig -p 2>/dev/null) || return 0
    [[ $libraries == *libgtk-3.so* ]]
}

# Installs Debian packages if that takes no password; otherwise prints the line that does it, and exits.
install_packages() {
    (($# > 0)) || return 0
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
    ((EUID == 0)) || apt=(sudo --non-interactive "${apt[@]}")
    if "${apt[@]}" --version &>/dev/null; then
        tell "installing missing system packages: $*"
        "${apt[@]}" update </dev/null >&2 || true
        "${apt[@]}" install --yes --no-install-recommends "$@" </dev/null >/dev/null && return 0
    fi
    tell "system packages are missing. On Debian or Ubuntu: sudo apt-get install $*"
    exit 1
}

# Runs a build command, and stamps the build if it succeeds.
stamped() {
    local began status=0
    began=$(mktemp)
    "$@" || status=$?
    if ((status == 0)); then
        mkdir -p "${build_stamp%/*}"
        touch -r "$began" "$build_stamp"
    fi
    rm -f "$began"
    return "$status"
}
