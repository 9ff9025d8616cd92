"""Hashing and checking passwords, with Argon2id."""

import secrets
import threading
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from checker.common.messages import Message
from checker.common.problems import InputError, Place

_SHORTEST_PASSWORD = 10
_LONGEST_PASSWORD = 256

_hasher = PasswordHasher()
# Each hash takes 64 MB, so a crowd at the login page waits its turn.
_hashing_slots = threading.Semaphore(2)


def hash_password(password: str) -> str:
    """The hash to store for a new password. Refuses one that is too short or too long."""
    if not _SHORTEST_PASSWORD <= len(password) <= _LONGEST_PASSWORD:
        cause = Message("access.password_length", least=_SHORTEST_PASSWORD, most=_LONGEST_PASSWORD)
        raise InputError.at(Place(), cause)
    with _hashing_slots:
        return _hasher.hash(_as_bytes(password))


def password_matches(password: str, stored_hash: str | None) -> bool:
    """Whether a password is the one that was hashed.

    With no hash it takes just as long, so that the delay does not tell which accounts exist.
    """
    expected = stored_hash or _hash_of_random_password()
    try:
        with _hashing_slots:
            return _hasher.verify(expected, _as_bytes(password))
    except (VerificationError, InvalidHashError):
        return False


@cache
def _hash_of_random_password() -> str:
    return hash_password(secrets.token_hex())


def _as_bytes(password: str) -> bytes:
    """Keyboards differ in whether they send an ñ as one character or as two, so it normalises."""
    return unicodedata.normalize("NFKC", password).encode(errors="backslashreplace")
