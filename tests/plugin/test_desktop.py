"""The packaged plugin in real QGIS desktop, in a clean profile."""

import json
import os
import shutil
import subprocess

import pytest

from support.profile import Profile
from support.published import ROOT


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs Xvfb")
def test_one_button_installs_a_dialog_runs_styled_layers_appear_and_it_unloads(tmp_path):
    profile = Profile(tmp_path)
    with (profile.path / "QGIS/QGIS3.ini").open("a") as settings:
        # QGIS fetches its news feed at start-up; this keeps all it sends on a closed local port.
        settings.write("[proxy]\nproxyEnabled=true\nproxyType=HttpProxy\n")
        settings.write("proxyHost=127.0.0.1\nproxyPort=9\n")
        settings.write("[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n")
    program = shutil.which("qgis.bin") or shutil.which("qgis")
    command = ["xvfb-run", "-a", "-s", "-screen 0 1500x950x24", program]
    command += ["--nologo", "--noversioncheck", "--profiles-path", tmp_path]
    environment = {
        **profile.environment,
        "QT_QPA_PLATFORM": "xcb",
        "RELIEF_DESKTOP_TEST": str(tmp_path),
        "PIP_FIND_LINKS": os.environ["RELIEF_WHEELS"],
    }
    script = ROOT / "tests/support/desktop_user.py"
    done = subprocess.run(
        [*command, "--code", script],
        env=environment,
        cwd=tmp_path,
        capture_output=True,
        timeout=400,
    )
    assert (tmp_path / "seen.json").exists(), done.stderr
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert "error" not in seen, seen["error"]
    assert "missing" not in seen["offer"] or "are installed" in seen["installed"]
    assert seen["renderers"] == dict.fromkeys(
        ("Centres", "Assignments", "Routes"), "categorizedSymbol"
    )
    assert seen["lowest"] == "Routes"
    assert (seen["unloaded"], seen["left"]) == (True, [])
