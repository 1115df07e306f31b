"""Runs exported proximal maps beside pyproximal and skglm, and lets a search on a grid judge both.

The argument is a JSON list of cases. For each the output has, for every package that offers the penalty, the points at
which the two proximal points differ, and how much each is above the least value that the search found.
"""

import importlib
import json
import os
import sys

os.environ["NUMBA_DISABLE_JIT"] = "1"

import numpy as np
import pyproximal
from skglm import penalties


def from_pyproximal(operator):
    return lambda p: float(operator(np.array([p]))), lambda x, step: operator.prox(x.copy(), step)


def from_skglm(penalty):
    return lambda p: float(penalty.value(np.array([p]))), lambda x, step: np.array([penalty.prox_1d(v, step, 0) for v in x])


PEERS = {
    "l1": lambda a, b: {"pyproximal": from_pyproximal(pyproximal.L1(a)), "skglm": from_skglm(penalties.L1(a))},
    "huber": lambda a, b: {"pyproximal": from_pyproximal(pyproximal.Huber(a))},
    "elastic": lambda a, b: {"skglm": from_skglm(penalties.L1_plus_L2(a, b))},
    "mcp": lambda a, b: {"skglm": from_skglm(penalties.MCPenalty(a, b))},
    "scad": lambda a, b: {"pyproximal": from_pyproximal(pyproximal.SCAD(a, b)), "skglm": from_skglm(penalties.SCAD(a, b))},
    "l0": lambda a, b: {"pyproximal": from_pyproximal(pyproximal.L0(a))},
}

# No point is a threshold, at which either answer would be right.
POINTS = np.linspace(-9, 9, 181) + 0.0123
GRID = np.arange(-10_000, 10_001) / 1000


def compare(case):
    penalty = getattr(importlib.import_module(case["value"]), "f_value")
    ours = getattr(importlib.import_module(case["prox"]), "f_prox")(POINTS)
    step = case["step"]

    def cost(p, x):
        return penalty(p) + (p - x) ** 2 / (2 * step)

    heights = penalty(GRID)
    least = np.array([np.min(heights + (GRID - x) ** 2 / (2 * step)) for x in POINTS])
    report = {"ours": float(np.max(cost(ours, POINTS) - least)), "peers": {}}
    for name, (value, prox) in PEERS[case["penalty"]](*case["numbers"]).items():
        theirs = prox(POINTS, step)
        differ = ~np.isclose(ours, theirs, rtol=0, atol=1e-9)
        excess = np.nan_to_num(cost(theirs, POINTS) - cost(ours, POINTS), nan=np.inf, posinf=1e300)
        worst = int(np.argmax(np.where(differ, excess, -np.inf)))
        report["peers"][name] = {
            "isSamePenalty": bool(np.allclose([value(x) for x in POINTS], penalty(POINTS))),
            "differing": int(differ.sum()),
            "isWorseThere": bool(np.all(excess[differ] > 0)),
            "example": f"at {POINTS[worst]:.4f} it gives {theirs[worst]:.4f}, not {ours[worst]:.4f}",
        }
    return report


print(json.dumps([compare(case) for case in json.loads(sys.argv[1])]))
