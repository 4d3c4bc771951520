"""Leaves mpy-cross out on a Linux without glibc, such as Alpine, where it has no wheel.

No marker in pyproject.toml can name the C library. All else is set there.
"""

import platform
import sys
from typing import Any

from setuptools import Distribution, setup


class WithoutCompiler(Distribution):
    def parse_config_files(self, *arguments: Any, **options: Any) -> None:
        super().parse_config_files(*arguments, **options)
        kept = [each for each in self.install_requires if not each.startswith("mpy-cross")]
        self.install_requires = self.metadata.install_requires = kept


lacks_glibc = sys.platform == "linux" and platform.libc_ver()[0] != "glibc"
setup(distclass=WithoutCompiler if lacks_glibc else Distribution)
