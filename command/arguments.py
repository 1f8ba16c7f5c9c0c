"""The command line, built from the settings."""

from __future__ import annotations

import argparse
from pathlib import Path

from ..core.model.settings import METHOD, OPTIONS, READING, SECTIONS, WEIGHTS, Settings
from ..core.model.text import tr
from ..core.version import VERSION


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="trigpoint",
        description=tr("Adjusts survey networks by least squares."),
        epilog=tr("Exit status: 0 a result, with or without findings; 2 input refused; 3 no solution."),
    )
    top.add_argument("--version", action="version", version=f"trigpoint {VERSION}")
    jobs = top.add_subparsers(dest="job", required=True, metavar="JOB")
    for job, about, sections in (
        ("adjust", tr("Adjust a network"), (READING, WEIGHTS, METHOD, "misclosures", "ground")),
        ("convert", tr("Convert files to tables or to GNU Gama's XML"), (READING, WEIGHTS)),
    ):
        command = jobs.add_parser(job, help=about, description=about)
        _add_files(command, job)
        for section in sections:
            _add_settings(command, section)
    return top


def _add_files(command: argparse.ArgumentParser, job: str) -> None:
    add = command.add_argument
    add("files", nargs="*", type=Path, metavar="FILE", help=tr("tables, GNU Gama files or instrument files"))
    add("--points", action="append", default=[], type=Path, metavar="FILE", help=tr("a table of points"))
    add("--observations", action="append", default=[], type=Path, metavar="FILE", help=tr("a table of observations"))
    add("--out", type=Path, metavar="DIR", help=tr("write a CSV file for each table into this folder"))
    add("--gama", type=Path, metavar="FILE.gkf", help=tr("write the network as GNU Gama's XML"))
    add("--upload", type=Path, metavar="FILE", help=tr("write coordinates for an instrument: .gsi, .sdr or .csv"))
    if job != "convert":
        add("--json", type=Path, metavar="FILE", help=tr("write the whole result as JSON"))
        add("--report", type=Path, metavar="FILE.html", help=tr("write the report"))
    add("--language", choices=("en", "uk", "ru"), default="en", help=tr("of messages and the report"))


def _add_settings(command: argparse.ArgumentParser, section: str) -> None:
    group = command.add_argument_group(tr(SECTIONS[section]))
    for option in OPTIONS.values():
        if option.section != section:
            continue
        about = " ".join([tr(option.label) + ".", tr(option.help) if option.help else ""]).strip()
        if option.default not in (None, "") and option.type is not bool:
            about += " " + tr("Default: {value}.", value=option.default)
        flag, about = "--" + option.name.replace("_", "-"), about.replace("%", "%%")
        if option.type is bool:
            group.add_argument(flag, action="store_true", help=about)
        elif option.choices:
            group.add_argument(flag, choices=list(option.choices), help=about)
        else:
            group.add_argument(flag, metavar="TEXT" if option.type is str else "NUMBER", help=about)


def settings_from(arguments: argparse.Namespace) -> Settings:
    return Settings(**{name: value for name, value in vars(arguments).items() if name in OPTIONS})
