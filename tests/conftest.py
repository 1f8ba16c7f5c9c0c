"""Makes the checkout importable as `trigpoint`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path.insert(0, str(ROOT / "tests"))
sys.path.append(str(ROOT))  # for tools

spec = importlib.util.spec_from_file_location("trigpoint", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules["trigpoint"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["trigpoint"])
