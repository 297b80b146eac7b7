"""The user's functions as plugins, which the engine calls back during a run."""

import os
import re
import threading
from collections.abc import Callable, Mapping
from typing import Any

from ._engine import Answer
from ._errors import NetmirrorError
from ._fingerprint import fingerprint
from ._options import FUNCTIONAL
from ._protocol import answer

STAGES = (*FUNCTIONAL, "model", "views")
OTHER_STAGES = ("embedding", "reducer", "statistic", "sampler")


class Functions:
    """The functions of one call."""

    # Random states and filters of warnings belong to the process, so functions run one at a time.
    turn = threading.RLock()

    def __init__(self, counting: bool = False) -> None:
        self._named: dict[str, Callable[..., Any]] = {}
        self._counting = counting

    def replaced(self, value: Any, stage: str = "") -> Any:
        """Returns a tree of options with a plugin for each function, or each dict whose name is one."""
        if callable(value):
            return self._plugin(value, stage)
        if isinstance(value, Mapping):
            plugin = self._plugin(value["name"], stage) if callable(value.get("name")) else {}
            own = {
                key: self.replaced(each, key if key in STAGES + OTHER_STAGES else stage)
                for key, each in value.items() if not (plugin and key == "name")
            }
            return {**plugin, **own}
        return [self.replaced(each, stage) for each in value] if isinstance(value, (list, tuple)) else value

    def _plugin(self, function: Callable[..., Any], stage: str) -> dict[str, Any]:
        name = re.sub(r"[^A-Za-z0-9_]", "", getattr(function, "__name__", "")) or "function"
        if stage not in STAGES:
            raise NetmirrorError(
                f"the function {name} is given as {stage or 'an option'}, but a function can only be a localizer,"
                " a test, a model, a dissimilarity or a view"
            )
        while self._named.setdefault(name, function) is not function:
            name += "_"
        plugin = {"name": "external", "command": ["@caller", name, fingerprint(function)]}
        return {**plugin, "choosesCount": True} if self._counting and stage == "localizer" else plugin

    @property
    def answer(self) -> Answer | None:
        return self._answer if self._named else None

    def _answer(self, name: str, file: str) -> str:
        if name not in self._named:
            return '{"error": "the study names a function that this call was not given"}'
        with Functions.turn, open(file, "rb") as request:
            return answer(self._named[name], request) or '{"error": "the request is empty"}'


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=lambda: setattr(Functions, "turn", threading.RLock()))
