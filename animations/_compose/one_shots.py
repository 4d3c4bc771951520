"""The animations that a scene plays for one cycle at a time."""

from __future__ import annotations

from .. import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class OneShots:
    def __init__(self) -> None:
        self.players: dict[Any, Any] = {}  # each has its cycle count at its start, and its `then`

    def check(self, animation: Any, then: Any) -> None:
        if then is not None and not callable(then):
            raise TypeError(
                f"then must be a function, such as lambda: ..., not {checks.brief(then)}"
            )
        is_sequence = hasattr(animation, "advance_on_cycle_complete")
        if not (is_sequence or getattr(animation, "on_cycle_complete_supported", True)):
            raise ValueError(f"this {type(animation).__name__} has no cycles to play: add() it")

    def start(self, player: Any, then: Any) -> None:
        self.players[player] = player.animation.cycle_count, then

    def forget(self, players: list[Any]) -> None:
        for player in players:
            self.players.pop(player, None)

    def step(self, player: Any, frame_us: int) -> None:
        playing = self.players[player]
        if not playing:
            return
        cycles, then = playing
        player.step(frame_us)
        # A receiver of its cycle may have played it again.
        if player.animation.cycle_count > cycles and self.players.get(player) is playing:
            self.players[player] = None
            for layer in player.layers:
                layer._clear()
            if then:
                then()
                if self.players.get(player):  # `then` has played it again, so it leaves no gap
                    player.step(frame_us)
