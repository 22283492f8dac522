"""A new QGIS profile, and real programs run in it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from .paths import ROOT

CONDA_PROGRAMS = [f"{sys.prefix}/bin"] if Path(sys.prefix, "conda-meta").is_dir() else []
# Debian 12's qgis_process wrapper passes an option that its own binary rejects.
QGIS_PROCESS = (not CONDA_PROGRAMS and shutil.which("qgis_process.bin")) or "qgis_process"
OFFLINE = r"""[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true

[fonts]
downloadMissingFonts=false

[plugin-manager]
automatically-check-for-updates=false
"""


def first_on_path(folder):
    """Return the environment in which this folder's modules hide the real ones."""
    return {"PYTHONPATH": os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))}


class Profile:
    def __init__(self, home, linked=True):
        self.home = home
        self.folder = home / "profiles" / "default"
        self.plugins = self.folder / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        self.environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(home),
            "QT_QPA_PLATFORM": "offscreen",
            "HOME": str(home),
            "PATH": os.pathsep.join([*CONDA_PROGRAMS, os.defpath]),
        }
        (self.folder / "QGIS").mkdir()
        (self.folder / "QGIS" / "QGIS3.ini").write_text(OFFLINE)
        if linked:
            (self.plugins / "diskmc").symlink_to(ROOT, target_is_directory=True)
            self.call(QGIS_PROCESS, "plugins", "enable", "diskmc")

    def call(self, *command, check=True, **environment):
        done = subprocess.run(
            list(map(str, command)),
            env={**self.environment, **environment},
            cwd=self.home,
            capture_output=True,
            text=True,
            timeout=600,
        )
        assert not check or done.returncode == 0, done.stdout + done.stderr
        return done

    def process(self, algorithm, check=True, environment=None, **parameters):
        values = [f"{name}={value}" for name, value in parameters.items()]
        return self.call(QGIS_PROCESS, "--json", "run", algorithm, "--", *values, check=check, **(environment or {}))

    def results(self, algorithm, **parameters):
        return json.loads(self.process(algorithm, **parameters).stdout)["results"]

    def python(self, script, *arguments, **options):
        return self.call(sys.executable, script, *arguments, **options)
