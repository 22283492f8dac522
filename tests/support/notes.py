"""A monitor that keeps what it is told."""

from diskmc_core.monitor import Monitor


class Notes(Monitor):
    def __init__(self):
        self.lines, self.warnings = [], []

    def info(self, message):
        self.lines.append(message)

    def warn(self, message):
        self.warnings.append(message)
