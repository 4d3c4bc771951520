"""A diagnosis as plain data, which `--json` prints, and as text."""

from __future__ import annotations

import textwrap
from dataclasses import asdict
from typing import Any

from ..._plan.chain import Chain
from ..._plan.report import Pulse, advice, limits_text, miss, pulses, span_text
from ..._plan.solver import Span
from ..._values import Timing
from .electrical import Needs
from .findings import Diagnosis, Finding

_MARKS = {"ok": "ok", "note": "note", "fault": "FAULT"}


def as_data(chain: Chain, diagnosis: Diagnosis, needs: Needs) -> dict[str, Any]:
    timing = diagnosis.timing
    findings = [*(_waveform(timing) if timing else ()), *diagnosis.findings, *needs.findings()]
    return {
        "ok": all(finding.status != "fault" for finding in findings),
        "variant": chain.variant.name,
        "pixels": chain.n,
        "board": diagnosis.board,
        "pin": diagnosis.pin,
        "transport": timing and timing.transport,
        "clock_hz": timing and timing.clock_hz and round(timing.clock_hz),
        "max_fps": timing and timing.max_fps and round(timing.max_fps, 1),
        "pulses": _pulses(chain, diagnosis.plan)
        if diagnosis.plan and diagnosis.plan.pattern
        else [],
        "idle_ma": needs.idle_ma,
        "full_white_ma": round(needs.full_white_ma, 3),
        "max_brightness": needs.max_brightness,
        "white_level": round(needs.white_level, 2),
        "needs_level_shifter": needs.needs_level_shifter,
        "findings": [asdict(finding) for finding in findings],
    }


def as_text(data: dict[str, Any], width: int) -> str:
    lines = [f"{data['pixels']} × {data['variant']} on {data['board']}"]
    if data["transport"]:
        pin = "any pin" if data["pin"] == "any" else f"board.{data['pin']}"
        clock = f" at {data['clock_hz'] / 1e6:.3f} MHz" if data["clock_hz"] else ""
        rate = f", up to {data['max_fps']:g} frames/s" if data["max_fps"] else ""
        lines[0] += f": {data['transport']} on {pin}{clock}{rate}"
    for pulse in data["pulses"]:
        scale, unit = (1000, "us") if pulse["name"] == "reset" else (1, "ns")
        span = span_text(*(ns / scale for ns in pulse["ns"]))
        least, most = pulse["limits_ns"]
        limits = limits_text(least / scale, most and most / scale)
        mark = "ok" if pulse["ok"] else "off"
        lines.append(f"{mark:<6}{pulse['name']:<11}{span:>9} {unit}  (limits: {limits})")
    for finding in data["findings"]:
        head = f"{_MARKS[finding['status']]:<6}{finding['topic']:<11}"
        # A line to copy must not be broken, so spaces inside backticks are hidden from the wrap.
        pieces = finding["text"].split("`")
        pieces[1::2] = [piece.replace(" ", "\0") for piece in pieces[1::2]]
        wrapped = textwrap.fill(
            "`".join(pieces),
            width,
            initial_indent=head,
            subsequent_indent=" " * len(head),
            break_long_words=False,
            break_on_hyphens=False,
        )
        lines.append(wrapped.replace("\0", " "))
    faults = sum(finding["status"] == "fault" for finding in data["findings"])
    lines.append(f"{faults} fault{'s' * (faults > 1)}." if faults else "No fault found.")
    return "\n".join(lines)


def _waveform(timing: Timing) -> list[Finding]:
    if timing.faults:
        sentences = ["; ".join(timing.faults) + ".", *advice(timing)]
        return [Finding("waveform", "fault", " ".join(sentences))]
    return [Finding("waveform", "note", note) for note in timing.notes]


def _pulses(chain: Chain, plan: Any) -> list[dict[str, Any]]:
    reset_ns = plan.timing.reset_us * 1000
    reset = Pulse("reset", Span(reset_ns, reset_ns), Span(chain.variant.reset_us * 1000, None))
    return [
        {
            "name": pulse.name,
            "ns": [round(ns, 1) for ns in pulse.span],
            "limits_ns": list(pulse.limits),
            "ok": not miss(*pulse),
        }
        for pulse in (*pulses(plan.pattern), reset)
    ]
