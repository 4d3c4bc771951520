"""Stands in for `ulab`, with numpy. Where the two differ most, it does as ulab does."""

from __future__ import annotations

from types import ModuleType, SimpleNamespace
from typing import Any

import numpy as np


def _array(values: Any, dtype: Any = float) -> Any:
    """Floats unless told otherwise, and whole numbers wrap round."""
    return np.array(values).astype(dtype)


def _spectrogram(samples: Any) -> Any:
    return np.abs(np.fft.fft(samples))


def _fft(real: Any, imaginary: Any = 0) -> tuple[Any, Any]:
    """Boards have no complex numbers."""
    result = np.fft.fft(real + 1j * imaginary)
    return result.real, result.imag


def _module(name: str, **members: Any) -> ModuleType:
    module = ModuleType(name)
    vars(module).update(members)
    return module


_SAME = {name: getattr(np, name) for name in vars(np) if name[0] != "_"}
numpy = _module("ulab.numpy", **_SAME | {"array": _array, "float": np.float64, "bool": np.bool_})
vars(numpy).update(fft=SimpleNamespace(fft=_fft), linalg=np.linalg)
utils = _module("ulab.utils", spectrogram=_spectrogram)
MODULES = {
    "ulab": _module("ulab", numpy=numpy, utils=utils, __path__=[]),
    "ulab.numpy": numpy,
    "ulab.utils": utils,
}
