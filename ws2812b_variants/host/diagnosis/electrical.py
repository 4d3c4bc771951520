"""The supply, the logic level and the wiring that a chain needs."""

from __future__ import annotations

from ..._frame import Line
from ..._plan import darkness
from ..._plan.chain import Chain
from ..._settings import first_settings
from .findings import Finding

LOGIC_V = 3.3  # the logic level of every board that the driver runs on


class Needs:
    def __init__(
        self, chain: Chain, supply_v: float, budget_ma: float | None, dither: bool
    ) -> None:
        self._part = part = chain.variant
        self._supply_v = supply_v
        self._budget_ma = budget_ma
        self._line = Line(part, chain.n, chain.order)
        self.idle_ma = self._line.idle_ma
        self._line.use(first_settings(self._line, dither=dither))
        white = bytearray(b"\xff" * chain.size)
        self.full_white_ma = self._line.draw_ma((self._line.weigh or sum)(white))
        self.white_level = 255.0
        if budget_ma is not None:
            self.white_level = darkness.white_level([self._line], budget_ma)
        self.max_brightness = None
        if budget_ma is not None:
            share = (budget_ma - self.idle_ma) / (self.full_white_ma - self.idle_ma)
            self.max_brightness = int(1000 * min(1, max(0, share))) / 1000
        self._high_v = part.logic_high and part.logic_high[0] * supply_v + part.logic_high[1]
        self.needs_level_shifter = self._high_v > LOGIC_V if self._high_v else None

    def findings(self) -> list[Finding]:
        found = [self._current(), self._levels(), self._supply(), self._logic(), self._wiring()]
        return [finding for finding in found if finding]

    def _current(self) -> Finding:
        text = f"{self.full_white_ma:.0f} mA all white, {self.idle_ma:.4g} mA dark."
        if self._budget_ma is not None and self._budget_ma < self.idle_ma:
            return Finding("current", "fault", f"{text} {self._budget_ma:g} mA is not enough.")
        if self._budget_ma is None:
            return Finding("current", "note", f"{text} Try --max-current-ma.")
        allows = f"{self._budget_ma:g} mA allows white at brightness {self.max_brightness:g}."
        return Finding("current", "ok", f"{text} {allows}")

    def _levels(self) -> Finding | None:
        if self._budget_ma is None or self._budget_ma < self.idle_ma:
            return None
        dithers = bool(self._line.settings.dither)
        text = f"Full white on every pixel {darkness.outcome(self.white_level, dithers)}."
        if not darkness.complaint([self._line], self._budget_ma):
            return Finding("levels", "ok", text)
        cures = "Raise the budget if the supply allows, or light fewer pixels at once."
        cures += "" if dithers else " Dither makes up the levels between: try --dither."
        is_black = self.white_level <= darkness.UNSEEN
        return Finding("levels", "fault" if is_black else "note", f"{text} {cures}")

    def _supply(self) -> Finding | None:
        if not self._part.supply_v:
            return None
        least, most = self._part.supply_v
        inside = least <= self._supply_v <= most
        text = f"{self._supply_v:g} V is {'in' if inside else 'out'}side {least:g} to {most:g} V."
        return Finding("supply", "ok" if inside else "fault", text)

    def _logic(self) -> Finding:
        if not self._high_v:
            return Finding("logic", "note", "Not known for this part: a level shifter is safest.")
        needs = f"A high needs {self._high_v:.3g} V"
        if self.needs_level_shifter:
            text = f"{needs}, over the pin's {LOGIC_V}: fit a level shifter."
            return Finding("logic", "note", text)
        return Finding("logic", "ok", f"{needs}: the {LOGIC_V} V pin needs no level shifter.")

    def _wiring(self) -> Finding | None:
        parts = []
        if self._part.resistor_ohms:
            least, advised, most = self._part.resistor_ohms
            parts.append(f"{advised:g} ohms ({least:g}-{most:g}) in series")
        if self._part.needs_capacitor:
            parts.append("a capacitor at each LED")
        if parts:
            return Finding("wiring", "note", f"Fit {', and '.join(parts)}.")
        if self._part.needs_capacitor is None:
            return None
        return Finding("wiring", "ok", "No resistor is needed; capacitors only on long runs.")
