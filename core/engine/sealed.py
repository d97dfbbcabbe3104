"""Numba's cache files with a checksum at the end.

Numba does not sync them, so a power cut can leave holes, and machine code with a hole in it crashes the program.
"""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import Any

from numba.core.caching import IndexDataCacheFile

_SEAL_BYTES = hashlib.sha256().digest_size


def enable_sealed_caching(dispatcher: Any) -> None:
    dispatcher.enable_caching()
    cache = dispatcher._cache
    cache._cache_file = _SealedFiles(
        cache.cache_path, cache._impl.filename_base, cache._impl.locator.get_source_stamp()
    )


class _SealedFiles(IndexDataCacheFile):  # type: ignore[misc]
    """A file that is not whole counts as missing, so its kernel is compiled and stored again."""

    def _load_index(self) -> Any:
        return super()._load_index() if _is_whole(self._index_path) else {}

    def _load_data(self, name: str) -> Any:
        return super()._load_data(name) if _is_whole(self._data_path(name)) else None

    @contextmanager
    def _open_for_write(self, path: str) -> Iterator[BytesIO]:
        yield (content := BytesIO())
        with super()._open_for_write(path) as file:
            file.write(content.getvalue() + hashlib.sha256(content.getvalue()).digest())


def _is_whole(path: str) -> bool:
    try:
        data = Path(path).read_bytes()
    except OSError:
        return False
    return hashlib.sha256(data[:-_SEAL_BYTES]).digest() == data[-_SEAL_BYTES:]
