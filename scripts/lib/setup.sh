# Sourced by every script: installs what is missing and points QGIS at this checkout.
# Sets ROOT (the checkout), STATE (its private folder) and PYTHON. Talks only on stderr,
# because the output of qgis_process must stay clean.

source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/system.sh"
QGIS_PYTHON=${QGIS_PYTHON:-/usr/bin/python3}
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}

digest() { sha256sum | cut -c1-12; }

has_qgis() {
    command -v qgis_process >/dev/null && "$QGIS_PYTHON" -c '
import importlib.util, sys
sys.exit(not all(map(importlib.util.find_spec, ["qgis", "osgeo", "scipy", "ensurepip"])))'
}

install_qgis() {
    local packages=(qgis python3-qgis qgis-providers python3-venv python3-scipy python3-matplotlib
        fonts-dejavu-core)
    if ! command -v apt-get >/dev/null; then
        say "QGIS 3.22 or later, with its Python bindings, SciPy and venv, was not found."
        say "Install it, and set QGIS_PYTHON to its Python if that is not /usr/bin/python3."
        return 1
    fi
    apt_install "QGIS or a part of it" "${packages[@]}"
}

# For the test in QGIS desktop, which is skipped where there is no apt-get.
ensure_xvfb() {
    if ! command -v apt-get >/dev/null || hash xvfb-run xauth 2>/dev/null; then return; fi
    apt_install "A virtual screen" xvfb xauth
}

# install_libraries FILE: pip-installs a requirements file, once for each version of it.
install_libraries() {
    local stamp
    stamp=$VENV/installed-$(digest <"$1")
    [ -e "$stamp" ] && return
    say "Installing the Python libraries of ${1#"$ROOT"/} into $VENV"
    [ -x "$VENV/bin/pip" ] || "$QGIS_PYTHON" -m venv --system-site-packages "$VENV"
    echo "$QGIS_PINS" >"$VENV/constraints.txt"
    # A system pyproj looks for PROJ's data under the prefix of the Python that runs it.
    mkdir -p "$VENV/share"
    ln -sfn "$("$QGIS_PYTHON" -I -c 'import sys; print(sys.prefix)')/share/proj" "$VENV/share/proj"
    # What pip would compile is never read: bytecode is kept under PYTHONPYCACHEPREFIX.
    "$PYTHON" -m pip install --quiet --no-compile --constraint "$VENV/constraints.txt" \
        --requirement "$1"
    touch "$stamp"
}

# The wheels that a test installs into a clean profile, as on a machine with no connection.
fetch_wheels() {
    [ -e "$RELIEF_WHEELS/complete" ] && return
    say "Fetching wheels into $RELIEF_WHEELS"
    env -u PYTHONPATH "$PYTHON" -m pip download --quiet --only-binary=:all: --dest "$RELIEF_WHEELS" \
        --constraint "$VENV/constraints.txt" --requirement "$ROOT/requirements.txt" pip
    touch "$RELIEF_WHEELS/complete"
}

ensure_qgis() { has_qgis || install_qgis; }

make_profile() {
    mkdir -p "$PLUGINS" "$STATE/profiles/default/QGIS"
    [ -e "$PLUGINS/relief_planner" ] || ln -sfn "$ROOT" "$PLUGINS/relief_planner"
    local settings=$STATE/profiles/default/QGIS/QGIS3.ini
    [ -e "$settings" ] || printf '[PythonPlugins]\nrelief_planner=true\n' >"$settings"
}

locked ensure_qgis

# A NumPy or SciPy other than the one QGIS was built with crashes it.
QGIS_PINS=$("$QGIS_PYTHON" -I -c '
import sys
from importlib.metadata import version
print("# Python %d.%d" % sys.version_info[:2])
for name in ("numpy", "scipy"):
    print(f"{name}=={version(name)}")')
VENV=$RELIEF_HOME/python-$(digest <<<"$QGIS_PINS")
PYTHON=$VENV/bin/python
STATE=$RELIEF_HOME/checkout-$(digest <<<"$ROOT")
PLUGINS=$STATE/profiles/default/python/plugins
locked install_libraries "$ROOT/requirements.txt"
locked make_profile

export QGIS_CUSTOM_CONFIG_PATH=$STATE
export PYTHONPYCACHEPREFIX=$RELIEF_HOME/bytecode
PYTHONPATH=$(echo "$VENV"/lib/python*/site-packages):$PLUGINS${PYTHONPATH:+:$PYTHONPATH}
export PYTHONPATH
if [ -z "${XDG_RUNTIME_DIR:-}" ]; then
    export XDG_RUNTIME_DIR=$RELIEF_HOME/run
    mkdir -p -m 700 "$XDG_RUNTIME_DIR"
fi
