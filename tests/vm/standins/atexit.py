"""Stands in for `atexit`. `hardware.end_program` calls the handlers."""

import hardware

register = hardware.exit_handlers.append
