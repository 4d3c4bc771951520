"""Joins the multicast groups of sACN universes."""

from __future__ import annotations

import errno
import socket
from contextlib import suppress

from sacn.messages.data_packet import calculate_multicast_addr


class Groups:
    """The groups of the pixels' universes, and of one sync universe at a time."""

    def __init__(self, udp: socket.socket, universes: range) -> None:
        self._udp = udp
        self._universes = universes
        self._sync = 0
        for universe in universes:
            try:
                self._set(socket.IP_ADD_MEMBERSHIP, universe)
            except OSError as error:
                cure = (
                    "raise the sysctl net.ipv4.igmp_max_memberships"
                    if error.errno == errno.ENOBUFS
                    else "check that the network is up and has a route for multicast"
                )
                raise OSError(
                    f"Cannot join the multicast group of universe {universe} ({error.strerror}): "
                    f"{cure}, or send by unicast"
                ) from None

    def follow_sync(self, universe: int) -> None:
        """Join the sync universe that the data packets name. 0 means none."""
        if universe == self._sync:
            return
        changes = ((socket.IP_DROP_MEMBERSHIP, self._sync), (socket.IP_ADD_MEMBERSHIP, universe))
        for option, number in changes:
            if number and number not in self._universes:
                with suppress(OSError):  # if joining fails, frames are shown without syncs
                    self._set(option, number)
        self._sync = universe

    def _set(self, option: int, universe: int) -> None:
        group = socket.inet_aton(calculate_multicast_addr(universe))
        self._udp.setsockopt(socket.IPPROTO_IP, option, group + socket.inet_aton("0.0.0.0"))
