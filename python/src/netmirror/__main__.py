"""The command line: python -m netmirror, and the console script netmirror."""

import os
import signal
import subprocess
import sys

from . import _launcher
from ._errors import NetmirrorError

# A launcher that leads back here, as a shim of pyenv does, finds this set and is not started again.
FORWARDED = "NETMIRROR_FORWARDED"


def main() -> int:
    """Runs the engine on the command line's arguments, and ends with its status."""
    try:
        words = _launcher.command(bundled_only=FORWARDED in os.environ, terminal=os.isatty(2)) + sys.argv[1:]
        variables = {**_launcher.environment(), FORWARDED: "1"}
        if os.name == "posix":
            signal.signal(signal.SIGPIPE, signal.SIG_DFL)
            os.execvpe(words[0], words, variables)
        return subprocess.call(words, env=variables)
    except (NetmirrorError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
