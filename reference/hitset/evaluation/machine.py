"""What a measurement ran on."""

from __future__ import annotations

import os
import platform
import re
import sys
from functools import cache
from pathlib import Path

import hitset
from hitset.evaluation.fingerprints import joined, of_package


@cache
def hardware() -> str:
    """Describe the processor, cores, memory and system, without identifying the machine."""
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.+)", info.read_text()) if info.exists() else None
    parts = [model[1] if model else platform.processor() or platform.machine()]
    parts.append(f"{os.cpu_count()} cores")
    if hasattr(os, "sysconf"):
        parts.append(f"{os.sysconf('SC_PHYS_PAGES') * os.sysconf('SC_PAGE_SIZE') / 2**30:.0f} GiB")
    return ", ".join([*parts, f"{platform.system()} {platform.machine()}"])


@cache
def version() -> str:
    """Return the versions of hitset and of its interpreter, and a digest of hitset's source."""
    python = ".".join(map(str, sys.implementation.version[:3]))
    named = f"hitset {hitset.__version__} on {platform.python_implementation()} {python}"
    return joined([named, of_package(hitset.__path__[0])])
