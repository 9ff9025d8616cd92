"""A client of the HTTP API that rides out a restart of the service."""

import time
import uuid
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import httpx

from checker.common.language import Language, verbatim
from checker.common.messages import LiteralMessage, Message
from checker.common.problems import UNKNOWN_CODE, InputError, Place, Problem
from checker.common.source_file import SourceFile

_POLL_S = (0.05, 1.0)
_PATIENCE_S = 60.0
_TRY_AGAIN = (502, 503, 504)
# The service reads a design before it answers, which takes long for the largest.
_TIMEOUT = httpx.Timeout(600, connect=10)
_WORKER_START_S = 60
_ENDED = {
    "failed": Message("submissions.failed"),
    "cancelled": Message("submissions.cancelled"),
}


class ApiClient:
    """Raises InputError for every refusal and failure."""

    def __init__(self, url: str, language: Language, token: str | None = None) -> None:
        headers = {"Authorization": f"Bearer {token.strip()}"} if token else {}
        try:
            address = httpx.URL(url)
            self._http = httpx.Client(
                base_url=address,
                headers=headers | {"Accept-Language": language},
                timeout=_TIMEOUT,
                # A proxy from the environment cannot reach this machine's own service.
                trust_env=address.host not in ("localhost", "127.0.0.1", "::1"),
            )
        except (httpx.InvalidURL, UnicodeError):
            raise InputError.at(
                Place(element="--url, --token"), Message("api.invalid_url_or_token")
            ) from None
        self._place = Place(str(address.copy_with(userinfo=b"")))
        self._has_answered = False

    def close(self) -> None:
        self._http.close()

    def submit(
        self,
        design: SourceFile,
        packs: Sequence[str],
        defaults: SourceFile | None = None,
        previous_id: str | None = None,
        filing_number: str | None = None,
    ) -> dict[str, Any]:
        files = {
            field: (Path(source.name).name, source.content)
            for field, source in (("design", design), ("defaults", defaults))
            if source
        }
        told = {"packs": list(packs), "previous_id": previous_id, "filing_number": filing_number}
        form = {field: value for field, value in told.items() if value}
        key = {"Idempotency-Key": uuid.uuid4().hex}
        return self._state(
            self._ask("POST", "/v1/submissions", files=files, data=form, headers=key)
        )

    def await_worker(self) -> None:
        deadline = time.monotonic() + _WORKER_START_S
        while not self._http.get("/readyz").is_success:
            if time.monotonic() > deadline:
                raise InputError.at(self._place, Message("api.no_worker_started"))
            time.sleep(_POLL_S[0])

    def wait(self, submission_id: str, tell: Callable[[dict[str, Any]], None]) -> dict[str, Any]:
        """Tells each state that the submission is seen in, and gives the last when it is done."""
        pause_s, longest_s = _POLL_S
        while True:
            state = self._state(self._ask("GET", f"/v1/submissions/{submission_id}"))
            tell(state)
            if state["status"] == "done":
                return state
            if cause := _ENDED.get(state["status"]):
                raise InputError([Problem(Place(), cause), *_problems(state["causes"])])
            time.sleep(pause_s)
            pause_s = min(1.3 * pause_s, longest_s)

    def download(self, submission_id: str, route: str) -> bytes:
        """A result, or something that the workers may first have to make."""
        path = f"/v1/submissions/{submission_id}/{route}"
        while (response := self._ask("GET", path)).status_code == 202:
            time.sleep(_POLL_S[1])
        return response.content

    def _ask(self, method: str, path: str, **content: Any) -> httpx.Response:
        response = self._send_patiently(method, path, content)
        self._has_answered = True
        if response.is_success:
            return response
        try:
            problems = _problems(response.json()["causes"])
        except (ValueError, LookupError, TypeError):
            raise self._foreign(response) from None
        raise InputError(problems)

    def _send_patiently(self, method: str, path: str, content: dict[str, Any]) -> httpx.Response:
        deadline = time.monotonic() + _PATIENCE_S
        while True:
            try:
                response = self._http.request(method, path, **content)
                if response.status_code not in _TRY_AGAIN or time.monotonic() > deadline:
                    return response
            except (httpx.UnsupportedProtocol, httpx.LocalProtocolError):
                raise InputError.at(
                    Place(element="--url, --token"), Message("api.invalid_url_or_token")
                ) from None
            except httpx.RequestError as error:
                # Where nothing ever listened, the address is wrong and waiting will not help.
                self._has_answered |= not isinstance(
                    error, httpx.ConnectError | httpx.ConnectTimeout
                )
                if not self._has_answered or time.monotonic() > deadline:
                    raise InputError.at(
                        self._place, Message("api.service_unreachable", why=error)
                    ) from None
            time.sleep(0.5)

    def _state(self, response: httpx.Response) -> dict[str, Any]:
        with suppress(ValueError):
            state = response.json()
            if isinstance(state, dict) and {"id", "status", "progress"} <= state.keys():
                return state
        raise self._foreign(response)

    def _foreign(self, response: httpx.Response) -> InputError:
        return InputError.at(
            self._place, Message("api.not_an_apoyo_service", status=response.status_code)
        )


def _problems(causes: list[dict[str, Any]]) -> list[Problem]:
    problems = []
    for cause in causes:
        words = LiteralMessage(cause.get("code", UNKNOWN_CODE), verbatim(cause["cause"]))
        problems.append(Problem(Place(cause["place"]), words))
    return problems
