"""With this folder on PYTHONPATH, a worker obeys files named after the design that it has.

While `$FAULTS/<name>.hold` exists the job stays under way; `<name>.crash` kills its process.
"""

import os
import signal
import sys
import time
from pathlib import Path

if "workers" in sys.orig_argv:
    import workers.attempt

    perform = workers.attempt.perform

    def perform_with_faults(running):
        orders = Path(os.environ["FAULTS"], running.submission.name)
        if orders.with_suffix(".crash").exists():
            os.kill(os.getpid(), signal.SIGKILL)
        while orders.with_suffix(".hold").exists():
            time.sleep(0.02)
        return perform(running)

    workers.attempt.perform = perform_with_faults
