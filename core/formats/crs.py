"""What the engine needs to know about a coordinate reference system."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from ..model.findings import InputError
from ..model.text import excerpt, tr

if TYPE_CHECKING:
    from pyproj import CRS


@lru_cache(maxsize=16)
def parse_crs(text: str) -> CRS:
    """The horizontal part of a CRS."""
    import pyproj  # slow to load, and a local plane never needs it

    try:
        crs = pyproj.CRS.from_user_input(text)
    except pyproj.exceptions.CRSError as error:
        raise InputError(tr("The CRS “{name}” is not known. Give it like EPSG:32636.", name=excerpt(text))) from error
    return crs.sub_crs_list[0] if crs.is_compound else crs


def plane_unit(text: str) -> float:
    """Metres in the CRS's unit. Refuses a CRS in which measurements cannot be adjusted."""
    crs = parse_crs(text)
    method = crs.coordinate_operation.method_name if crs.coordinate_operation else ""
    if crs.is_geographic or crs.is_geocentric or "Pseudo Mercator" in method:
        message = tr(
            "{name} does not keep distances and angles, so a network cannot be adjusted in it. Choose a projected CRS "
            "for the area, such as the national grid or the UTM zone."
        )
        raise InputError(message.format(name=crs.name))
    return float(crs.axis_info[0].unit_conversion_factor) if crs.axis_info else 1.0
