"""Passwords, hashed by Argon2id."""

import secrets
import threading
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from checker.common.messages import Message
from checker.common.problems import InputError, Place

SHORTEST, LONGEST = 10, 256

_LENGTH = Message("access.password_length", least=SHORTEST, most=LONGEST)
_hasher = PasswordHasher()
# Each hash takes 64 MB, so a crowd at the login page waits its turn.
_hashing = threading.Semaphore(2)


def hash_password(password: str) -> str:
    if not SHORTEST <= len(password) <= LONGEST:
        raise InputError.at(Place(), _LENGTH)
    with _hashing:
        return _hasher.hash(_as_bytes(password))


def is_password(password: str, stored_hash: str | None) -> bool:
    """With no hash it takes as long, so that the delay does not tell which accounts exist."""
    against = stored_hash or _decoy()
    try:
        with _hashing:
            return _hasher.verify(against, _as_bytes(password))
    except (VerificationError, InvalidHashError):
        return False


@cache
def _decoy() -> str:
    return hash_password(secrets.token_hex())


def _as_bytes(password: str) -> bytes:
    """Keyboards differ in whether they send an ñ as one character or as two."""
    return unicodedata.normalize("NFKC", password).encode(errors="backslashreplace")
