"""Total-station files as point and observation tables: Leica GSI, Sokkia SDR and Carlson/TDS RW5."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from ...model.findings import InputError
from ...model.text import tr

if TYPE_CHECKING:
    from .fieldbook import FieldBook

_HEAD = 4096
_SIGNATURES = {
    "gsi": re.compile(r"^\*?(?:11|41)[0-9.]{4}[+-][^\s,;]{8}(?:[^\s,;]{8})? +[0-9]{2}[0-9.]{4}[+-]", re.MULTILINE),
    "sdr": re.compile(r"^00[A-Z]{2}SDR ?[23]", re.MULTILINE),
    "rw5": re.compile(
        r"^(?:(?:--)?(?:JB,NM[^,\n]*,DT|MO,AD[01],UN)|(?:OC|BK|SS|TR),OP[^,\n]*,(?:N |BP|FP)|SP,PN[^,\n]*,N )",
        re.MULTILINE,
    ),
}


def instrument_format(name: str, text: str) -> str | None:
    """The file's format, by its first lines or else by its extension; None if it is no instrument file."""
    head = re.sub("[\r\x02\ufeff]", "\n", text[:_HEAD])
    if head.lstrip().startswith("<"):
        return None
    for form, signature in _SIGNATURES.items():
        if signature.search(head):
            return form
    _, dot, extension = name.lower().rpartition(".")
    return extension if dot and extension in _SIGNATURES else None


def read_instrument(name: str, text: str) -> FieldBook:
    """Read a file and mean its pointings. One with only coordinates gives a `no-observations` finding."""
    from .fieldbook import field_book  # most runs read no instrument file, and start quicker without these
    from .gsi import GsiReader
    from .rw5 import Rw5Reader
    from .sdr import SdrReader

    form = instrument_format(name, text)
    if form == "gsi":
        return field_book(GsiReader(name).read(text))
    if form == "sdr":
        return field_book(SdrReader(name).read(text))
    if form == "rw5":
        return field_book(Rw5Reader(name).read(text))
    raise InputError(tr("{name} is not a Leica GSI, Sokkia SDR or Carlson/TDS RW5 file.", name=name))
