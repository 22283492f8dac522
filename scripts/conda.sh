# Sourced by the scripts that take programs from conda-forge. Sets $cache and $conda.
cache=${DISKMC_CACHE:-/var/cache/diskmc}
conda=$(command -v micromamba || command -v mamba || command -v conda) || {
    echo "This needs micromamba, mamba or conda on the PATH." >&2
    exit 1
}

# conda_environment PREFIX PACKAGE...: build the environment, unless it holds these packages already.
conda_environment() {
    local prefix=$1
    shift
    [ "$(cat "$prefix/.packages" 2>/dev/null)" != "$*" ] || return 0
    rm -rf "$prefix"
    "$conda" create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$@" > /dev/null
    echo "$*" > "$prefix/.packages"
}
