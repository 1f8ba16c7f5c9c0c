"""Observations switched off and control set free by a setting, so that the input itself need not be edited.

An observation is named by what it is and not by its row, as rows move when a layer is edited. Once its
value has been corrected the entry no longer names it, and it takes part again.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.findings import INFO, WARNING, Finding, InputError
from ..model.kinds import HAS_BACKSIGHT, IS_ANGULAR, IS_COORDINATE, KIND_NAMED, Kind
from ..model.lists import parse_lists, point_lists, spell_lists
from ..model.network import FREE, Network
from ..model.settings import Settings
from ..model.text import excerpt, listing, tr
from ..model.units import DEGREE, Ints

_DECIMALS = 7


def entry_for(network: Network, row: int, with_value: bool = True) -> list[str]:
    """How the setting `leave_out` names an observation."""
    observations = network.observations
    kind = Kind(observations.kind[row])
    ends = (observations.backsight[row], observations.station[row], observations.target[row])[_named_ends(kind)]
    value = observations.value[row] / (DEGREE if IS_ANGULAR[kind] else network.unit)
    spelled = [f"{value:.{_DECIMALS}f}".rstrip("0").rstrip(".")] if with_value and np.isfinite(value) else []
    return [kind.word, *network.points.names(ends), *spelled]


def _named_ends(kind: Kind) -> slice:
    """Of backsight, station and target."""
    return slice(0 if HAS_BACKSIGHT[kind] else 1, 2 if IS_COORDINATE[kind] else 3)


def rows_named(network: Network, entries: list[list[str]]) -> list[Ints]:
    """The observations that each entry names."""
    observations, found = network.observations, []
    index = {name: at for at, name in enumerate(network.points.ids)}
    for entry in entries:
        kind = KIND_NAMED.get(entry[0].lower(), Kind.DISTANCE)
        columns = (observations.backsight, observations.station, observations.target)[_named_ends(kind)]
        try:
            values = [float(text) for text in entry[len(columns) + 1 :]]
        except ValueError:
            values = [np.nan] * 2
        if entry[0].lower() not in KIND_NAMED or len(entry) <= len(columns) or len(values) > 1:
            text = tr("“{entry}” names no observation. Write it like distance,A,B or angle,BACK,AT,TO.")
            raise InputError(text.format(entry=excerpt(spell_lists([entry]))))
        rows = np.flatnonzero(observations.kind == kind)
        for column, name in zip(columns, entry[1:]):
            rows = rows[column[rows] == index.get(name, -2)]
        if values:
            measured = observations.value[rows] / (DEGREE if IS_ANGULAR[kind] else network.unit)
            rows = rows[np.abs(measured - values[0]) <= 10.0**-_DECIMALS]
        found.append(rows)
    return found


def with_overrides(network: Network, settings: Settings) -> Network:
    entries = parse_lists(settings.leave_out)
    freed = [
        point for points in point_lists(network, settings.set_free, tr("Control points set free")) for point in points
    ]
    if not entries and not freed:
        return network
    use, role, findings = network.observations.use.copy(), network.points.role.copy(), list(network.findings)
    stale = []
    for entry, rows in zip(entries, rows_named(network, entries)):
        use[rows] = False
        stale += [spell_lists([entry])] * (not len(rows))
    if stale:
        text = tr(
            "These were switched off, but no observation is like that now: {entries}. One that was corrected takes "
            "part again. Remove them from the setting “Observations switched off”."
        )
        findings.append(Finding("override-unmatched", WARNING, text.format(entries=listing([f"“{e}”" for e in stale]))))
    if freed:
        role[freed] = FREE
        names = network.points.names(freed)
        findings.append(
            Finding("set-free", INFO, tr("Set free, whatever their role: {names}.", names=listing(names)), names)
        )
    return replace(network.changed(use=use, role=role), findings=findings)
