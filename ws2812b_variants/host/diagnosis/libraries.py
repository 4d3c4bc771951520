"""What to do about a library that does not load."""

from __future__ import annotations


def cure(error: ImportError) -> str:
    causes = f"{error} {error.__cause__ or error.__context__ or ''}"
    if "openblas" in causes.lower():
        return (
            "numpy cannot find OpenBLAS, as happens on 32-bit Raspberry Pi OS. The driver works "
            "without it, but `animations` and most commands do not: "
            "run `sudo apt install libopenblas0`."
        )
    reason = (str(error).strip().splitlines() or [""])[-1]
    return f"A library does not load ({reason}): install this project again with pip."
