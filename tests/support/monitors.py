from diskmc_core.monitor import Monitor


class Impatient(Monitor):
    """Cancels once it has been asked so many times."""

    def __init__(self, calls):
        self.calls, self.asked = calls, 0

    def cancelled(self):
        self.asked += 1
        return self.asked >= self.calls
