"""The command line's client of the HTTP API. It rides out a restart of the service."""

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

SubmissionState = dict[str, Any]
"""A submission as the API gives it, with its `id`, `status` and `progress`."""

_SHORTEST_POLL_S = 0.05
_LONGEST_POLL_S = 1.0
_WORKER_START_S = 60
# While the service restarts, a request is sent again so often and for so long.
_RESEND_EVERY_S = 0.5
_RESEND_FOR_S = 60.0
_STATUSES_OF_A_RESTART = (502, 503, 504)
# The service reads a design before it answers, which takes long for the largest.
_TIMEOUT = httpx.Timeout(600, connect=10)

_ENDED_WITHOUT_RESULT = {
    "failed": Message("submissions.failed"),
    "cancelled": Message("submissions.cancelled"),
}


class ApiClient:
    """A connection to one service. Every refusal and failure is raised as an InputError."""

    def __init__(self, url: str, language: Language, token: str | None = None) -> None:
        headers: dict[str, str] = {"Accept-Language": language}
        if token:
            headers["Authorization"] = f"Bearer {token.strip()}"
        try:
            address = httpx.URL(url)
            self._http = httpx.Client(
                base_url=address,
                headers=headers,
                timeout=_TIMEOUT,
                # A proxy from the environment cannot reach this machine's own service.
                trust_env=address.host not in ("localhost", "127.0.0.1", "::1"),
            )
        except (httpx.InvalidURL, UnicodeError):
            raise _invalid_url_or_token() from None
        self._place = Place(str(address.copy_with(userinfo=b"")))
        self._has_ever_connected = False

    def close(self) -> None:
        """Closes the connection."""
        self._http.close()

    def submit(
        self,
        design: SourceFile,
        packs: Sequence[str],
        defaults: SourceFile | None = None,
        previous_id: str | None = None,
        filing_number: str | None = None,
    ) -> SubmissionState:
        """Uploads a design, and returns the submission that the service made of it."""
        files = {"design": (Path(design.name).name, design.content)}
        if defaults:
            files["defaults"] = (Path(defaults.name).name, defaults.content)
        fields = {"packs": list(packs), "previous_id": previous_id, "filing_number": filing_number}
        form = {name: value for name, value in fields.items() if value}
        # With this key, an upload that has to be sent again still makes only one submission.
        headers = {"Idempotency-Key": uuid.uuid4().hex}
        response = self._request("POST", "/v1/submissions", files=files, data=form, headers=headers)
        return self._submission_in(response)

    def await_worker(self) -> None:
        """Returns once a service that has just started is ready to check designs."""
        deadline_s = time.monotonic() + _WORKER_START_S
        while not self._http.get("/readyz").is_success:
            if time.monotonic() > deadline_s:
                raise InputError.at(self._place, Message("api.no_worker_started"))
            time.sleep(_SHORTEST_POLL_S)

    def wait(
        self, submission_id: str, on_progress: Callable[[SubmissionState], None]
    ) -> SubmissionState:
        """Returns a submission once it is done. `on_progress` gets each state that is seen."""
        pause_s = _SHORTEST_POLL_S
        while True:
            state = self._submission_in(self._request("GET", f"/v1/submissions/{submission_id}"))
            on_progress(state)
            status = state["status"]
            if status == "done":
                return state
            if status in _ENDED_WITHOUT_RESULT:
                ending = Problem(Place(), _ENDED_WITHOUT_RESULT[status])
                raise InputError([ending, *_problems_from_causes(state["causes"])])
            time.sleep(pause_s)
            pause_s = min(1.3 * pause_s, _LONGEST_POLL_S)

    def download(self, submission_id: str, route: str) -> bytes:
        """The body of one of a submission's routes, once the workers have made it."""
        while True:
            response = self._request("GET", f"/v1/submissions/{submission_id}/{route}")
            if response.status_code != httpx.codes.ACCEPTED:
                return response.content
            time.sleep(_LONGEST_POLL_S)

    def _request(self, method: str, path: str, **options: Any) -> httpx.Response:
        """A successful response. A refusal is raised, with the causes that the service gave."""
        response = self._send_until_answered(method, path, options)
        self._has_ever_connected = True
        if response.is_success:
            return response
        try:
            problems = _problems_from_causes(response.json()["causes"])
        except (ValueError, LookupError, TypeError):
            raise self._not_an_apoyo_service(response) from None
        raise InputError(problems)

    def _send_until_answered(
        self, method: str, path: str, options: dict[str, Any]
    ) -> httpx.Response:
        deadline_s = time.monotonic() + _RESEND_FOR_S
        while True:
            try:
                response = self._http.request(method, path, **options)
            except (httpx.UnsupportedProtocol, httpx.LocalProtocolError):
                raise _invalid_url_or_token() from None
            except httpx.RequestError as error:
                if not isinstance(error, httpx.ConnectError | httpx.ConnectTimeout):
                    self._has_ever_connected = True
                # Where nothing ever listened, the address is wrong and waiting will not help.
                if not self._has_ever_connected or time.monotonic() > deadline_s:
                    cause = Message("api.service_unreachable", why=error)
                    raise InputError.at(self._place, cause) from None
            else:
                is_restarting = response.status_code in _STATUSES_OF_A_RESTART
                if not is_restarting or time.monotonic() > deadline_s:
                    return response
            time.sleep(_RESEND_EVERY_S)

    def _submission_in(self, response: httpx.Response) -> SubmissionState:
        with suppress(ValueError):
            state = response.json()
            if isinstance(state, dict) and {"id", "status", "progress"} <= state.keys():
                return state
        raise self._not_an_apoyo_service(response)

    def _not_an_apoyo_service(self, response: httpx.Response) -> InputError:
        cause = Message("api.not_an_apoyo_service", status=response.status_code)
        return InputError.at(self._place, cause)


def _invalid_url_or_token() -> InputError:
    return InputError.at(Place(element="--url, --token"), Message("api.invalid_url_or_token"))


def _problems_from_causes(causes: list[dict[str, Any]]) -> list[Problem]:
    """The `causes` of a response, which the service has already put in the client's language."""
    problems = []
    for cause in causes:
        place = Place(cause["place"])
        words = LiteralMessage(cause.get("code", UNKNOWN_CODE), verbatim(cause["cause"]))
        problems.append(Problem(place, words))
    return problems
