# Where things are kept, and installing system packages. Sourcing it installs nothing.

ROOT=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)
RELIEF_HOME=${RELIEF_HOME:-${XDG_CACHE_HOME:-$HOME/.cache}/relief-planner}
mkdir -p "$RELIEF_HOME"

say() { echo "relief-planner: $*" >&2; }

# apt_install WHAT PACKAGE...
apt_install() {
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
    say "$1 is missing. Installing with apt-get: ${*:2}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${@:2}"
}

# Two scripts may start at once; only one may install. LOCK names a lock other than the usual one.
locked() { (flock 9 && "$@") 9>"$RELIEF_HOME/${LOCK:-lock}" </dev/null >&2; }
