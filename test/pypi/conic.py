"""Solves exported conic models at fixed points, with Clarabel. A value is None where the model is infeasible.

MOSEK only reads the CBF files, which takes no licence. The problem that it has read is solved in the same way.
"""

import contextlib
import json
import sys

import cvxpy as cp
import mosek
import numpy as np


def values(model, arguments, value, constraints):
    point = cp.Parameter(len(arguments))
    goal = cp.Maximize if model["isConcave"] else cp.Minimize
    problem = cp.Problem(goal(value), [*constraints, cp.hstack(arguments) == point])
    assert problem.is_dcp() and value.is_affine(), model["label"]

    def solved(where):
        point.value = np.array(where)
        with contextlib.suppress(cp.SolverError):
            problem.solve(solver=cp.CLARABEL)
            if problem.status.startswith("optimal"):
                return float(problem.value)
            if problem.status.startswith("infeasible"):
                return None
        # Off a thin domain the equations contradict each other, which can stall an interior-point method.
        nearest = cp.Problem(cp.Minimize(cp.norm1(cp.hstack(arguments) - where)), constraints)
        distance = nearest.solve(solver=cp.CLARABEL)
        return None if nearest.status == cp.OPTIMAL and distance > 1e-3 else "undecided"

    return [solved(where) for where in model["points"]]


def from_code(model):
    scope = {}
    exec(model["code"], scope)
    arguments = [cp.Variable() for _ in model["points"][0]]
    return values(model, arguments, *scope[model["name"]](*arguments))


def within(expression, bounds):
    low, high = (np.array([bound[k] for bound in bounds]) for k in (1, 2))
    keys = [bound[0] for bound in bounds]
    fixed, above, free = (
        [k for k, key in enumerate(keys) if key == wanted]
        for wanted in (mosek.boundkey.fx, mosek.boundkey.lo, mosek.boundkey.fr)
    )
    assert len(fixed) + len(above) + len(free) == len(keys)
    return [expression[fixed] == high[fixed]] * bool(fixed) + [expression[above] >= low[above]] * bool(above)


def dense(rows, width):
    matrix = np.zeros((len(rows), width))
    for i, (_, columns, entries) in enumerate(rows):
        matrix[i, list(columns)] = entries
    return matrix


def from_cbf(model):
    with open("model.cbf", "w", encoding="ascii") as file:
        file.write(model["cbf"] + "\n")
    with mosek.Task() as task:
        task.readdata("model.cbf")
        assert (task.getobjsense() == mosek.objsense.maximize) == model["isConcave"]
        width, height = task.getnumvar(), task.getnumcon()
        x = cp.Variable(width)
        constraints = within(x, [task.getvarbound(j) for j in range(width)])
        if height:
            rows = dense([task.getarow(i) for i in range(height)], width) @ x
            constraints += within(rows, [task.getconbound(i) for i in range(height)])
        cones = []
        for k in range(task.getnumacc()):
            forms = task.getaccafeidxlist(k)
            matrix = dense([task.getafefrow(i) for i in forms], width)
            shift = np.array([task.getafeg(i) for i in forms]) - task.getaccb(k)
            domain = task.getdomaintype(task.getaccdomain(k))
            if domain == mosek.domaintype.rquadratic_cone:
                cones.append((matrix, shift))
            elif domain == mosek.domaintype.rzero:
                constraints.append(matrix @ x + shift == 0)
            else:
                assert domain == mosek.domaintype.rplus, domain
                constraints.append(matrix @ x + shift >= 0)
        if cones:
            p, q, z = (np.array([m[i] for m, _ in cones]) @ x + np.array([g[i] for _, g in cones]) for i in range(3))
            constraints.append(cp.SOC(p + q, cp.vstack([np.sqrt(2) * z, p - q])))
        value = np.array(task.getc()) @ x + task.getcfix()
    return values(model, [x[k] for k in range(len(model["points"][0]))], value, constraints)


with open(sys.argv[1], encoding="utf-8") as models:
    print(json.dumps([{"cvxpy": from_code(model), "cbf": from_cbf(model)} for model in json.load(models)]))
