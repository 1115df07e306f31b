"""Asks z3 whether conditions in the result notation are disjoint, not empty, and cover the assumptions."""

import ast
import json
import operator
from functools import reduce
from itertools import combinations

import z3
from results import RESULTS

OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Eq: operator.eq,
    ast.GtE: operator.ge,
    ast.Gt: operator.gt,
}


def translate(text, names, definitions):
    """A square root becomes a new variable, whose definition is added to the list."""

    def walk(node):
        match node:
            case ast.Constant(value=number):
                return z3.RealVal(number)
            case ast.Name(id=name):
                return names[name]
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return -walk(operand)
            case ast.BinOp(left=left, op=ast.Pow(), right=ast.Constant(value=exponent)):
                return reduce(operator.mul, [walk(left)] * exponent)
            case ast.BinOp(left=left, op=op, right=right):
                return OPERATORS[type(op)](walk(left), walk(right))
            case ast.BoolOp(op=op, values=values):
                return (z3.And if isinstance(op, ast.And) else z3.Or)([walk(value) for value in values])
            case ast.Compare(left=left, ops=ops, comparators=others):
                sides = [walk(side) for side in (left, *others)]
                return z3.And([OPERATORS[type(op)](a, b) for op, a, b in zip(ops, sides, sides[1:])])
            case ast.Call(func=ast.Name(id="sqrt"), args=[operand]):
                root, radicand = z3.FreshReal(), walk(operand)
                definitions.append(z3.Implies(radicand >= 0, z3.And(root >= 0, root * root == radicand)))
                return root
        raise ValueError(f"not a condition on parameters: {ast.unparse(node)}")

    return walk(ast.parse(text.replace("^", "**"), mode="eval").body)


def faults(result):
    names = {name: z3.Real(name) for name in result["parameters"]} | {"true": z3.BoolVal(True)}
    given = []
    whens = [translate(when, names, given) for when in result["whens"]]
    given.append(translate(result["assumptions"], names, given))

    def is_possible(*conditions):
        solver = z3.SolverFor("QF_NRA")
        answer = solver.check(*given, *conditions)
        if answer == z3.unknown:
            raise RuntimeError(f"z3 could not decide {result['name']}")
        return answer == z3.sat

    if is_possible(z3.Not(z3.Or(whens))):
        yield "not covered"
    yield from (f"{k} is empty" for k, when in enumerate(whens, 1) if not is_possible(when))
    for (i, first), (j, second) in combinations(enumerate(whens, 1), 2):
        if is_possible(first, second):
            yield f"{i} and {j} overlap"


print(json.dumps([f"{result['name']}: {fault}" for result in RESULTS for fault in faults(result)]))
