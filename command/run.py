"""Runs one command: read, compute, write, and say what happened."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from ..core import jobs
from ..core.formats import saving
from ..core.formats.load import build_network, open_files
from ..core.model.findings import InputError, NoSolutionError
from .arguments import parser, settings_from


def run(words: Sequence[str]) -> int:
    arguments = parser().parse_args(words)
    try:
        settings = settings_from(arguments)
        network = build_network(open_files(arguments.files, arguments.points, arguments.observations, settings), settings)
        result = jobs.adjust(network, settings)
        files = {}
        if arguments.json:
            files[arguments.json] = saving.json_chunks(result)
        if arguments.out:
            files.update(saving.table_files(result, arguments.out))
        saving.save(files)
        print(result.summary, file=sys.stderr)
        for f in result.findings[:30]:
            print(f.severity, f.code, f.message, file=sys.stderr)
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    except NoSolutionError as error:
        print(error, file=sys.stderr)
        return 3
    return 0
