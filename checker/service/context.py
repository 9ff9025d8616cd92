"""The `Service`, which is passed to nearly every function of the API, the desk and the jobs."""

import threading
from dataclasses import dataclass, field

from checker.service.settings import Settings
from checker.service.store.database import Store


@dataclass(frozen=True)
class Service:
    """The settings and the database of a running service, as one process holds them."""

    settings: Settings
    store: Store
    new_jobs: threading.Event = field(default_factory=threading.Event)
    """Set it after storing jobs, so that the dispatcher sends them without delay."""
