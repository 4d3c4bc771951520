"""A folder that fills up as a FAT drive does, and that tells of each operation that changes it."""

import os
import shutil
from pathlib import Path
from types import SimpleNamespace

CLUSTER = 512
_OPERATIONS = (
    *((Path, name) for name in ("mkdir", "rename", "replace", "unlink", "write_bytes")),
    *((os, name) for name in ("unlink", "rmdir")),  # for shutil.rmtree
)


class FatDrive:
    def __init__(self, root, monkeypatch):
        self.root, self.capacity = root, 1 << 24
        self.on_operation = None
        root.mkdir()
        for owner, name in _OPERATIONS:
            monkeypatch.setattr(owner, name, self._announced(getattr(owner, name)))
        monkeypatch.setattr(os, "fsync", self._half_written)
        monkeypatch.setattr(os, "sync", lambda: None)
        monkeypatch.setattr(os, "statvfs", lambda path: SimpleNamespace(f_frsize=CLUSTER))
        monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=self.free))

    @property
    def free(self):
        sizes = []
        for folder, folders, files in os.walk(self.root):
            slots = 2 + sum(2 + (len(name) - 1) // 13 for name in folders + files)
            sizes += [32 * slots, *(os.path.getsize(f"{folder}/{name}") for name in files)]
        return self.capacity - sum(size + -size % CLUSTER for size in sizes)

    def snapshot(self):
        """Each file's bytes by its path, and None for each folder."""
        return {
            path.relative_to(self.root).as_posix(): path.read_bytes() if path.is_file() else None
            for path in sorted(self.root.rglob("*"))
        }

    def restore(self, snapshot):
        shutil.rmtree(self.root)
        for name, data in snapshot.items():
            path = self.root / name
            (path if data is None else path.parent).mkdir(parents=True, exist_ok=True)
            if data is not None:
                path.write_bytes(data)

    def _announced(self, operation):
        def announce_and_do(*arguments, **options):
            self._announce()
            return operation(*arguments, **options)

        return announce_and_do

    def _half_written(self, handle):
        size = os.fstat(handle).st_size
        if self.on_operation and size:
            with open(f"/proc/self/fd/{handle}", "r+b", buffering=0) as file:
                data = file.read()
                file.truncate(size // 2)
                self._announce()
                file.seek(0)
                file.write(data)

    def _announce(self):
        if self.on_operation:
            assert self.free >= 0, "the drive has overflowed"
            self.on_operation()
